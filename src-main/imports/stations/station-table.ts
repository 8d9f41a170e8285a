import { InputError } from '../../domain/errors';
import { formatNumber, listOf } from '../../domain/text/format';
import type { StationListOptions, StationListPreview } from '../../domain/files/import-previews';
import { DEFAULT_STATION_COST } from '../../domain/scenario/presets';
import { accountFor } from '../places/accounting';
import { findPlaces, type FoundPlaces } from '../places/find-places';
import type { PlaceColumns } from '../places/place-columns';
import { previewColumns } from '../places/preview';
import { firstFew, shiftedCells } from '../tables/faults';
import { attempt, isComment, isTotal, layoutOf, type Layout } from '../tables/layout';
import { filledCells, isBlank, type Row, type Table } from '../tables/table';
import { findFieldColumns, type FieldColumns } from './columns';
import { stationReading } from './preview';
import { PriceColumn } from './prices';
import { RegionBuilder, TooManyError } from './regions';

/** Prices all under this were probably meant in thousands or millions. */
const SUSPICIOUSLY_CHEAP = 1000;

class StationTable {
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  readonly builder = new RegionBuilder();
  readonly places: PlaceColumns;
  readonly fields: FieldColumns;
  readonly prices?: PriceColumn;
  tooMany?: number;
  private regionAbove = '';
  private stationCount = 0;
  private readonly read: Row[] = [];
  private readonly filledDown: string[] = [];

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    private readonly found: FoundPlaces,
    private readonly options: StationListOptions,
  ) {
    this.places = found.places;
    this.fields = findFieldColumns(layout, [...this.places.used, ...found.setAside.keys()], options.columns ?? []);
    if (this.fields.cost !== undefined) {
      this.prices = new PriceColumn(layout, this.fields.cost, this.places.used, options.decimalMark);
    }
    if (found.problem) this.problems.push(found.problem);
    this.problems.push(...this.fields.problems, ...(this.prices?.problems ?? []));
    if (!this.problems.length) this.readRows();
  }

  private textOf({ cells }: Row, field: 'region' | 'name'): string {
    return String(cells[this.fields[field] ?? -1] ?? '');
  }

  private readRows(): void {
    const { body, header, above } = this.layout;
    const last = body.findLastIndex((row) => !this.places.isEmpty(row) && filledCells(row).length > 1);
    // Merged cells and grouped lists name each region once. Elsewhere an empty cell may as well be an oversight.
    const named = body.map((row) => this.textOf(row, 'region')).filter(Boolean);
    const mayFillDown = new Set(named).size === named.length;
    const leftOut = header ? [] : [...above];
    for (const [i, row] of body.entries()) {
      const [isLone, region] = [filledCells(row).length === 1, this.textOf(row, 'region')];
      if (isTotal(row) || (isLone && i > last)) leftOut.push(row);
      else if (isLone && region && !this.textOf(body[i + 1], 'region')) this.regionAbove = region;
      else {
        const fault = attempt(() => this.readRow(row, mayFillDown));
        if (fault) this.problems.push(`${row.label}: ${fault.message}`);
        if (fault instanceof TooManyError) {
          // Most later rows would only say the same.
          this.tooMany = body.filter((each) => !this.places.isEmpty(each)).length;
          return;
        }
      }
    }
    if (!this.stationCount && !this.problems.length) this.problems.push('The list has no stations.');
    const notes = leftOut.map(
      (row) => `${row.label} is left out, as it is no station: "${row.cells.join(' ').trim().slice(0, 60)}".`,
    );
    if (!this.problems.length) this.warnings.push(...this.fields.warnings, ...firstFew(notes), ...this.assumptions());
  }

  private readRow(row: Row, mayFillDown: boolean): void {
    const { cost: costColumn, region: regionColumn, name: nameColumn } = this.fields;
    const used = [...this.places.used, costColumn ?? 0, regionColumn ?? 0, nameColumn ?? 0];
    const shifted = shiftedCells(this.table, this.layout, used, row);
    if (shifted) throw new InputError(shifted);
    if (isComment(row))
      throw new InputError('It has a position but starts like a comment. Remove the row or its mark.');
    const [written, name] = [this.textOf(row, 'region'), this.textOf(row, 'name')];
    this.regionAbove = written || this.regionAbove;
    this.stationCount++;
    const [lon, lat] = this.places.read(row);
    this.read.push(row);
    if (regionColumn !== undefined && !written) {
      if (!mayFillDown || !this.regionAbove) throw new InputError('The region is missing. Fill it in.');
      this.filledDown.push(`${name || row.label} in ${this.regionAbove}`);
    }
    const region = regionColumn === undefined ? name || `Station ${this.stationCount}` : this.regionAbove;
    this.builder.add(region, { name, lon, lat, cost: this.costOf(row) });
  }

  private costOf({ cells }: Row): number {
    const { defaultCost } = this.options;
    if (!this.prices) return defaultCost ?? DEFAULT_STATION_COST;
    const [cell, next] = cells.slice(this.fields.cost);
    if (isBlank(cell)) {
      if (defaultCost !== undefined) return defaultCost;
      throw new InputError('The price is missing. Fill it in, or give a price for stations that have none.');
    }
    if (
      this.table.separator === ',' &&
      /^\D*\d{1,3}$/.test(String(cell)) &&
      /^\d\d0\D*$/.test(String(next)) &&
      !this.places.used.includes(this.fields.cost! + 1)
    ) {
      throw new InputError(`"${cell},${next}" looks like one price split at its comma. Put quotes round it.`);
    }
    return this.prices.read(cell);
  }

  private *assumptions(): Generator<string> {
    const { region, name, cost } = this.fields;
    const { titles } = this.layout;
    const unused = titles.filter((_, c) => ![region, name, cost, ...this.places.used].includes(c));
    const ignored = unused.length ? ` Not used: ${listOf(unused.slice(0, 8).map((title) => `"${title}"`))}.` : '';
    if (region === undefined) yield `No column names a region, so each station is a region of its own.${ignored}`;
    if (cost === undefined && this.options.defaultCost === undefined) {
      yield `No column gives a price, so each station costs ${formatNumber(DEFAULT_STATION_COST)}.${ignored}`;
    }
    if (this.filledDown.length)
      yield `An empty region was taken from the row above: ${listOf(this.filledDown.slice(0, 20))}.`;
    const { table, layout, found, read } = this;
    yield* found.warnings;
    yield* accountFor({ table, layout, found, read, given: this.options.columns });
    const dearest = Math.max(
      ...this.builder.regions.map(({ stations = [] }) => Math.max(...stations.map((one) => one.cost))),
    );
    if (cost !== undefined && dearest > 0 && dearest < SUSPICIOUSLY_CHEAP) {
      yield `No station costs more than ${dearest}. If the prices are in millions, head the column "${titles[cost]} (M)".`;
    }
  }
}

export async function readStationTable(
  table: Table,
  fileName: string,
  options: StationListOptions,
): Promise<StationListPreview> {
  const layout = layoutOf(table, fileName);
  const found = await findPlaces(layout, options);
  const { problems, warnings, tooMany, builder, fields, prices } = new StationTable(table, layout, found, options);
  return {
    format: table.format,
    columns: previewColumns(layout, found, options.columns, (column) => stationReading(column, fields, prices)),
    regions: problems.length ? [] : builder.regions,
    problems: firstFew(problems),
    ...(tooMany && { tooMany }),
    warnings,
  };
}
