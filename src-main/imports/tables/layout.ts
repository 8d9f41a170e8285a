import { parseCoordinate, type Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import { namedHeaderIndex } from './header';
import { headerBlock } from './header-block';
import { decimalMarkIn, LONGEST_FIGURE } from './numbers';
import { splitPosition } from './position-cell';
import { columnLetters, filledCells, isBlank, isNumberLike, type Cell, type Row, type Table } from './table';

const MOST_COLUMNS = 1000;
const ROWS_SEARCHED = 100;
export const ROWS_SAMPLED = 200;

/** A table taken apart. */
export interface Layout {
  above: Row[];
  /** Its rows joined into one. Absent where the data begins at once. */
  header?: Row;
  body: Row[];
  /** The comments among its rows. */
  notes: Row[];
  /** One for each column; "Column B" where it has none. */
  titles: string[];
  /** The one that most of its numbers have. */
  decimalMark: '.' | ',';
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

/** As a GPS writes it, with nothing between degrees and minutes. */
const isPacked = (cell: Cell): boolean =>
  /^(\d{4,5}[.,]\d+ ?[NSEW]|[NSEW] ?\d{4,5}[.,]\d+|\d{6}[NS]|\d{7}[EW])$/.test(String(cell));

export const holdsPlace = ({ cells }: Row): boolean =>
  cells.filter((cell) => isCoordinate(cell) || isPacked(cell)).length > 1 || cells.some(isPosition);

export const isComment = ({ cells }: Row): boolean => /^(#(?!\d)|\/\/)/.test(String(cells[0]));

const hasHemispheres = ({ cells }: Row): boolean =>
  [/^[NS]\b|^[NS]\d|[\d'"° ][NS]$/, /^[EW]\b|^[EW]\d|[\d'"° ][EW]$/].every((mark) =>
    cells.some((cell) => mark.test(String(cell))),
  );

/** The main row of the header, or -1 and the first row of the data. */
function headerIndexOf(rows: Row[]): { header: number; body?: number } {
  const named = namedHeaderIndex(rows);
  if (named >= 0) return { header: named };
  const first = rows.slice(0, ROWS_SEARCHED);
  const body = first.findIndex(holdsPlace);
  // The lines of a title block may hold two numbers, but hardly two hemispheres.
  const marked = first.findIndex((row) => holdsPlace(row) && hasHemispheres(row));
  const start = marked > body && first[body].cells.length < first[marked].cells.length - 1 ? marked : body;
  if (start < 0) {
    const header = rows.findIndex((row) => filledCells(row).length > 1);
    return header >= 0 && rows[header].cells.every(isNumberLike)
      ? { header: -1, body: header }
      : { header: Math.max(0, header) };
  }
  const before = rows[start - 1];
  const isHeader =
    before && filledCells(before).length > 1 && !before.cells.some(isCoordinate) && !/:$/.test(String(before.cells[0]));
  return isHeader ? { header: start - 1 } : { header: -1, body: start };
}

/** A spreadsheet's row of sums, which may even add up the coordinates. */
export const isTotal = (row: Row): boolean =>
  /^(grand |sub-?)?(totals?|sum|summe):?$/i.test(String(filledCells(row)[0]));

export function layoutOf({ rows, separator }: Table, fileName: string): Layout {
  const at = headerIndexOf(rows);
  const block = rows[at.header] && headerBlock(rows, at.header);
  const [first, start] = block ? [block.first, block.end] : [at.body ?? 0, at.body ?? 0];
  const header = block?.header;
  // Each page of a printed list has the header again.
  const repeated = new Set(rows.slice(first, start).map(({ cells }) => cells.join()));
  const body = rows
    .slice(start)
    .filter((row) => !repeated.has(row.cells.join()) && !(isComment(row) && !holdsPlace(row)));
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
  if (width > MOST_COLUMNS) throw new InputError(`${fileName} has ${width} columns; the limit is ${MOST_COLUMNS}.`);
  const titles = Array.from({ length: width }, (_, c) =>
    isBlank(header?.cells[c]) ? `Column ${columnLetters(c)}` : String(header!.cells[c]),
  );
  const notes = rows.slice(start).filter((row) => isComment(row) && !holdsPlace(row));
  return { above: rows.slice(0, first), header, body, notes, titles, decimalMark: decimalMarkIn(body, separator) };
}

/** The filled cells at the top of a column, by which it is judged. A note across the table says nothing of it. */
export const sampleOf = ({ body }: Layout, column: number): Cell[] =>
  body.slice(0, ROWS_SAMPLED).flatMap((row) => {
    const whole = row.cells[column];
    const cell = typeof whole === 'string' ? whole.slice(0, LONGEST_FIGURE) : whole;
    return isBlank(cell) || (/\p{L}{3}.* /u.test(String(cell)) && filledCells(row).length === 1) ? [] : cell;
  });
