// A route position list: each row with a place is a position, and the legs between them are rhumb lines.
import type { ColumnPreview, DistanceCheck, ListOptions } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { densifyRhumb, RHUMB_STEP_KM } from '../../domain/geo/rhumb';
import type { GivenLine, GivenPosition, GivenRoute } from '../../domain/route/given-route';
import { formatNumber } from '../../domain/text/format';
import { accountFor } from '../places/accounting';
import { findPlaces, type FoundPlaces } from '../places/find-places';
import { previewColumns, type Reading } from '../places/preview';
import { hasWord } from '../tables/header';
import { layoutOf, sampleOf, type Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { mostly, textAt, type Row, type Table } from '../tables/table';
import { splitAtBreaks } from './breaks';
import { checkBearings, checkDistances, findDistances, legsOf } from './distance-check';
import { eventsIn, isOnlyEvents } from './events';
import { burialIn, givenLegs } from './leg-values';
import { listedRows, type ListedPosition } from './listed-rows';
import { settleRepeatedPlaces } from './repeated-places';
import { findRouteColumns, ROUTE_FIELDS, type RouteColumns, type RouteField } from './route-columns';
import { splitIntoRuns, type Run } from './segments';

const METRES_PER_FOOT = 0.3048;
const METRES_PER_FATHOM = 1.8288;

/** Its lines may be used only when there are no problems. */
export interface PositionList extends Required<Pick<GivenRoute, 'lines' | 'points'>> {
  columns: ColumnPreview[];
  distances?: DistanceCheck;
  problems: string[];
  warnings: string[];
}

/** Metres down for each unit in a column of depths. */
function depthScale(layout: Layout, column: number | undefined): number {
  if (column === undefined) return NaN;
  const title = layout.titles[column];
  const isUp = hasWord(title, /^elevation$/) || mostly(sampleOf(layout, column), (text) => text.startsWith('-'));
  const metres = hasWord(title, /^(ft|feet)$/)
    ? METRES_PER_FOOT
    : hasWord(title, /^(fm|fathoms?)$/)
      ? METRES_PER_FATHOM
      : 1;
  return isUp ? -metres : metres;
}

class ListReader {
  readonly problems: string[] = [];
  readonly warnings: string[];
  readonly columns: RouteColumns;
  lines: GivenLine[] = [];
  points: PositionList['points'] = [];
  distances?: DistanceCheck;
  private readonly depthScale: number;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    private readonly found: FoundPlaces,
    private readonly options: ListOptions,
  ) {
    const taken = [...found.places.used, ...(found.ends?.used ?? []), ...found.setAside.keys()];
    this.columns = findRouteColumns(layout, taken, options.columns ?? []);
    this.depthScale = depthScale(layout, this.columns.depth[0]);
    this.warnings = [...found.warnings];
    if (found.problem) this.problems.push(found.problem);
    const runs = found.problem ? [] : this.readRuns(taken);
    if (!this.problems.length) this.readLines(runs, taken);
  }

  private readRuns(taken: number[]): Run[] {
    const { table, layout, columns, found, options } = this;
    const { positions, problems, warnings } = listedRows(table, layout, found, columns);
    problems.forEach((problem) => this.problems.push(problem));
    this.warnings.push(...warnings);
    settleRepeatedPlaces(positions, layout, columns.kp[0], this);
    if (!positions.length && !problems.length) this.problems.push('The list has no positions.');
    if (table.doubt && !problems.length) this.problems.push(table.doubt);
    if (this.problems.length) return [];
    this.warnings.push(
      ...accountFor({ table, layout, found, read: positions.map(({ row }) => row), given: options.columns }),
    );
    const context = {
      table,
      layout,
      columns,
      taken,
      answer: options.breaks,
      problems: this.problems,
      warnings: this.warnings,
    };
    const runs = splitAtBreaks(splitIntoRuns(positions, context), context);
    for (const { name, positions: own } of runs.filter((run) => run.positions.length < 2)) {
      this.problems.push(
        `${own[0].row.label}: ${name ? `Segment "${name}"` : 'The route'} has only this one position.`,
      );
    }
    return runs;
  }

  private readLines(runs: Run[], taken: number[]): void {
    const { layout, columns, problems, warnings } = this;
    const legsByRun = runs.map(({ positions }) => legsOf(positions));
    const legs = legsByRun.flat();
    if (!(legs.reduce((vertices, { line }) => vertices + 1 + line.distanceKm / RHUMB_STEP_KM, 0) <= LIMITS.vertices)) {
      problems.push(`The route needs more than ${formatNumber(LIMITS.vertices)} vertices, the limit.`);
      return;
    }
    const meant = [...taken, ...Object.values(columns).flat()];
    const free = [...layout.titles.keys()].filter(
      (c) => !meant.includes(c) && !this.options.columns?.[c] && !hasWord(layout.titles[c], /^cable$/),
    );
    const reading = findDistances(legs, layout, columns, free);
    this.distances = reading && checkDistances(legs, reading, layout, warnings);
    if (reading && free.includes(reading.column))
      columns[reading.placing.startsWith('running') ? 'kp' : 'distance'].push(reading.column);
    if (columns.bearing.length) checkBearings(legs, layout, columns.bearing[0], warnings);
    // A list may have both: its KP is checked, and its legs' lengths show on which row a leg's figures stand.
    const { placing } = findDistances(legs, layout, { ...columns, kp: [] }, free) ?? {};
    const context = { layout, columns, placing, labelOf: (row: Row) => this.labelOf(row), problems, warnings };
    this.lines = runs.map(({ name, positions }, i) => ({
      ...(name && { name }),
      points: densifyRhumb(positions.map(({ at }) => at)),
      positions: positions.map((position) => this.givenPosition(position)),
      legs: givenLegs(legsByRun[i], context),
    }));
    const ends = runs
      .flatMap(({ positions }) => [positions[0], positions.at(-1)!])
      .map((end) => ({ name: this.nameOf(end), at: end.at }));
    this.points = [...new Map(ends.filter(({ name }) => name).map((end) => [`${end.name} ${end.at}`, end])).values()];
  }

  private labelOf({ label }: Row): string {
    return this.table.sheet === undefined ? label : `Sheet "${this.table.sheet}", ${label.toLowerCase()}`;
  }

  private textOf({ row, isFarEnd }: ListedPosition, field: RouteField): string {
    const columns = field === 'remarks' ? this.columns.remarks : this.columns[field].slice(0, 1);
    return isFarEnd
      ? ''
      : columns
          .map((c) => textAt(row, c))
          .filter(Boolean)
          .join('; ');
  }

  private nameOf(end: ListedPosition): string {
    const event = this.textOf(end, 'event');
    return this.textOf(end, 'name') || (isOnlyEvents(event) ? '' : event) || this.textOf(end, 'remarks');
  }

  private givenPosition(position: ListedPosition): GivenPosition {
    const [event = '', ...more] = (['event', 'name'] as const)
      .map((field) => this.textOf(position, field))
      .filter(Boolean);
    const remarks = [...more, this.textOf(position, 'remarks')].filter(Boolean).join('; ');
    const events = eventsIn(event);
    const depthM =
      this.depthScale *
      numberIn(position.isFarEnd ? '' : position.row.cells[this.columns.depth[0]], this.layout.decimalMark);
    return {
      at: position.at,
      row: this.labelOf(position.row),
      ...(event && { event }),
      ...(events.length > 0 && { events }),
      ...(remarks && { remarks }),
      ...(Number.isFinite(depthM) && { depthM: depthM + 0 }),
    };
  }

  readingOf(column: number): Reading | undefined {
    const isChecked = (field: RouteField): boolean => ['kp', 'distance', 'bearing'].includes(field);
    const field = (Object.keys(ROUTE_FIELDS) as RouteField[]).find((one) =>
      (one === 'remarks' || isChecked(one) ? this.columns[one] : this.columns[one].slice(0, 1)).includes(column),
    );
    if (!field) return undefined;
    const read = (row: Row): string | number | null => {
      const text = textAt(row, column);
      if (field === 'burial') {
        const burial = burialIn(text);
        return burial ? (burial.onLand ? 'On land' : burial.buried ? 'Buried' : 'Surface') : null;
      }
      if (!isChecked(field) && field !== 'slack' && field !== 'depth') return text;
      const number =
        field === 'slack'
          ? numberIn(text.replace(',', '.'), '.')
          : numberIn(row.cells[column], this.layout.decimalMark);
      return Number.isNaN(number) ? null : number;
    };
    return [
      field,
      `${ROUTE_FIELDS[field]}${isChecked(field) ? ' (only checked)' : field === 'slack' ? ', in percent' : ''}`,
      read,
    ];
  }
}

export async function readPositionList(table: Table, fileName: string, options: ListOptions): Promise<PositionList> {
  const layout = layoutOf(table, fileName);
  const found = await findPlaces(layout, options, true);
  const reader = new ListReader(table, layout, found, options);
  const { lines, points, distances } = reader;
  const columns = previewColumns(layout, found, options.columns, (column) => reader.readingOf(column));
  return {
    lines,
    points,
    distances,
    columns,
    problems: [...new Set(reader.problems)],
    warnings: [...new Set(reader.warnings)],
  };
}
