// A list of places as a layer: each row is a point, and its other cells are its attributes.
import { InputError } from '../domain/errors';
import type { ColumnPreview, FeatureProperties, ListOptions } from '../domain/files/import-previews';
import { countOf } from '../domain/text/format';
import { accountFor } from './places/accounting';
import { findPlaces } from './places/find-places';
import { previewColumns, type Reading } from './places/preview';
import { meaningOf } from './stations/columns';
import { firstFew, shiftedCells } from './tables/faults';
import { attempt, isTotal, layoutOf, sampleOf, type Layout } from './tables/layout';
import { numberIn } from './tables/numbers';
import { filledCells, isBlank, isNumberLike, mostly, textAt, type Cell, type Table } from './tables/table';
import { nameKeyAmong } from './vectors/properties';
import type { Shape } from './vectors/shapes';

export interface PointList {
  features: Shape[];
  columns: ColumnPreview[];
  problems: string[];
  warnings: string[];
}

function nameColumn(layout: Layout, free: number[]): number | undefined {
  const { titles, header } = layout;
  const key = nameKeyAmong(free.map((c) => titles[c]).filter((title) => !/^id$/i.test(title)));
  return (
    free.find((c) => titles[c] === key) ??
    free.find((c) => meaningOf(header?.cells[c])?.[0] === 'name') ??
    free.find((c) => mostly(sampleOf(layout, c), (text) => /\p{L}/u.test(text)))
  );
}

/** A column of plain numbers becomes numbers. Codes with zeros in front stay as they are written. */
function valueReader({ body, decimalMark }: Layout, column: number): (cell: Cell) => Cell {
  const isPlain = (cell: Cell): boolean =>
    typeof cell === 'number' ||
    (/^-?(?!0\d)(?:[\d.,]| \d{3}){1,15}$/.test(cell) && Number.isFinite(numberIn(cell, decimalMark)));
  const isNumeric = body.every(({ cells }) => isBlank(cells[column]) || isPlain(cells[column]));
  return (cell) => (isNumeric ? numberIn(cell, decimalMark) : cell);
}

export async function readPointList(table: Table, fileName: string, options: ListOptions): Promise<PointList> {
  const layout = layoutOf(table, fileName);
  const found = await findPlaces(layout, options);
  const { places } = found;
  const given = options.columns ?? [];
  const free = [...layout.titles.keys()].filter((c) => !places.used.includes(c) && given[c] !== 'ignored');
  const name = given.includes('name')
    ? given.indexOf('name')
    : nameColumn(
        layout,
        free.filter((c) => !given[c]),
      );
  const rows = found.problem
    ? []
    : layout.body.filter((row) => !isTotal(row) && (filledCells(row).length > 1 || isNumberLike(filledCells(row)[0])));
  const placed = rows.filter((row) => !places.isEmpty(row));
  const attributes = free.map((column) => ({
    column,
    key:
      layout.titles.indexOf(layout.titles[column]) < column
        ? `${layout.titles[column]} ${column + 1}`
        : layout.titles[column],
    read: valueReader({ ...layout, body: placed }, column),
  }));
  const features: Shape[] = [];
  const problems = found.problem ? [found.problem] : [];
  for (const row of placed) {
    const shifted = shiftedCells(table, layout, places.used, row);
    const at = shifted ? new InputError(shifted) : attempt(() => places.read(row));
    if (at instanceof InputError) {
      problems.push(`${row.label}: ${at.message}`);
      continue;
    }
    const filled = attributes.filter(({ column, key }) => !isBlank(row.cells[column]) && key !== '__proto__');
    const properties: FeatureProperties = Object.fromEntries(
      filled.map(({ column, key, read }) => [key, read(row.cells[column])]),
    );
    features.push({
      name: textAt(row, name).slice(0, 200) || undefined,
      properties,
      geometry: { type: 'Point', coordinates: at },
    });
  }
  if (!features.length && !problems.length) problems.push('The list has no places.');
  const unplaced = rows.filter((row) => places.isEmpty(row));
  const leftOut = unplaced.length
    ? [`Left out: ${countOf(unplaced.length, 'row')} with no place, from ${unplaced[0].label.toLowerCase()}.`]
    : [];
  const readingOf = (column: number): Reading | undefined => {
    const text: Reading[2] = (row) => textAt(row, column);
    if (column === name) return ['name', 'Name', text];
    return free.includes(column) ? ['attribute', 'Attribute', text] : undefined;
  };
  return {
    features: problems.length ? [] : features,
    columns: previewColumns(layout, found, options.columns, readingOf),
    problems: firstFew(problems),
    warnings: [
      ...found.warnings,
      ...leftOut,
      ...(problems.length ? [] : accountFor({ table, layout, found, read: placed, given })),
    ],
  };
}
