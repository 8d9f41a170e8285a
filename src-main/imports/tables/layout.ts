import { parseCoordinate, type Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import { listOf } from '../../domain/text/format';
import type { Source } from '../source';
import { delimitedTable } from './delimited';
import { namedHeaderIndex } from './header';
import { splitPosition } from './position-cell';
import { columnLetters, filledCells, isBlank, type Cell, type Row, type Table } from './table';

const MOST_COLUMNS = 1000;

/** A table taken apart. */
export interface Layout {
  above: Row[];
  /** Absent where the data begins at once. */
  header?: Row;
  body: Row[];
  /** One for each column; "Column B" where it has none. */
  titles: string[];
}

/** The value of `read`, or its `InputError`. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export const readsAs = (cell: Cell, axis: Axis): boolean =>
  typeof attempt(() => parseCoordinate(String(cell), axis)) === 'number';

export const isCoordinate = (cell: Cell): boolean =>
  /\d/.test(String(cell)) && (readsAs(cell, 'lat') || readsAs(cell, 'lon'));

export const isPosition = (cell: Cell): boolean => splitPosition(String(cell))?.parts.every(isCoordinate) ?? false;

const holdsPlace = ({ cells }: Row): boolean => cells.filter(isCoordinate).length > 1 || cells.some(isPosition);

export const isComment = ({ cells }: Row): boolean => /^(#(?!\d)|\/\/)/.test(String(cells[0]));

function headerIndexOf(rows: Row[]): { header: number; body: number } {
  const named = namedHeaderIndex(rows);
  if (named >= 0) return { header: named, body: named + 1 };
  const body = rows.slice(0, 100).findIndex(holdsPlace);
  if (body < 0)
    return {
      header: Math.max(
        0,
        rows.findIndex((row) => filledCells(row).length > 1),
      ),
      body: -1,
    };
  const before = rows[body - 1];
  const isHeader = before && filledCells(before).length > 1 && !before.cells.some(isCoordinate);
  return { header: isHeader ? body - 1 : -1, body };
}

const UNIT =
  /^(-|°|'|"|[NSEW/ ]+|d|dd|deg|degrees?|decimal( degrees)?|m|mins?|minutes|secs?|seconds|hem|hemisphere|text|units?|km|%|WGS ?84|[kM]? ?([A-Z]{3}|\p{Sc}) ?([kM]|millions?)?)$/iu;

/** A second header row, of units or as under a merged "Latitude": its words join those above. */
const isSubheader = (row: Row | undefined): boolean =>
  !!row &&
  filledCells(row).length > 1 &&
  filledCells(row).every((cell) => UNIT.test(String(cell).replace(/^[([]|[.)\]]$/g, '')));

/** A spreadsheet's row of sums, which may even add up the coordinates. */
export const isTotal = (row: Row): boolean =>
  /^(grand |sub-?)?(totals?|sum|summe):?$/i.test(String(filledCells(row)[0]));

export function layoutOf({ rows }: Table, fileName: string): Layout {
  const at = headerIndexOf(rows);
  let header: Row | undefined = rows[at.header];
  let start = at.body < 0 ? at.header + 1 : at.body;
  if (header && isSubheader(rows[start])) {
    const [upper, lower] = [header.cells, rows[start++].cells];
    const length = Math.max(upper.length, lower.length);
    header = {
      ...header,
      cells: Array.from({ length }, (_, c) => `${upper[c] ?? ''} ${lower[c] === '-' ? '' : (lower[c] ?? '')}`.trim()),
    };
  }
  const repeated = rows[at.header]?.cells.join();
  const body = rows
    .slice(start)
    .filter((row) => row.cells.join() !== repeated && !(isComment(row) && !holdsPlace(row)));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  if (width > MOST_COLUMNS) throw new InputError(`${fileName} has ${width} columns; the limit is ${MOST_COLUMNS}.`);
  const titles = Array.from({ length: width }, (_, c) =>
    isBlank(header?.cells[c]) ? `Column ${columnLetters(c)}` : String(header!.cells[c]),
  );
  return { above: rows.slice(0, header ? at.header : start), header, body, titles };
}

export interface ChosenTable {
  table: Table;
  sheets?: string[];
  /** Further sheets that have columns of coordinates. */
  passedOver: Table[];
}

/** The text itself, or the sheet of a workbook that is asked for or that first has coordinates. */
export async function chooseTable(source: Source, sheet?: string): Promise<ChosenTable> {
  if ('text' in source) return { table: delimitedTable(source.text, source.name), passedOver: [] };
  const tables = await (await import('./workbook')).workbookTables(source.entries, source.name);
  const sheets = tables.map((table) => table.sheet!);
  const named = tables.filter(({ rows }) => namedHeaderIndex(rows) >= 0);
  const table =
    sheet === undefined
      ? (named[0] ?? tables.find(({ rows }) => rows.slice(0, 100).some(holdsPlace)) ?? tables[0])
      : tables[sheets.indexOf(sheet)];
  if (!table) throw new InputError(`${source.name} has no sheet "${sheet ?? ''}". It has ${listOf(sheets) || 'none'}.`);
  return { table, sheets, passedOver: sheet === undefined ? named.slice(1) : [] };
}
