/** A workbook's numbers stay numbers, so that no decimal mark has to be guessed for them. Text is trimmed. */
export type Cell = string | number;

export interface Row {
  /** For messages: "Row 7", as a spreadsheet numbers it, or "Point 3". */
  label: string;
  cells: Cell[];
  /** How many cells it had with the empty ones at its end. */
  width: number;
  /** The empty rows and ruled lines between it and the row before. */
  emptyAbove?: number;
}

/** Has no empty rows or ruled lines, and no empty cells at the end of a row. */
export interface Table {
  /** For people, such as "Text separated by semicolons". */
  format: string;
  rows: Row[];
  separator?: string;
  sheet?: string;
  /** Its sheet does not show in a spreadsheet. */
  hidden?: boolean;
  /** Why its rows may not be in the order of a route. */
  doubt?: string;
}

/** Over all the sheets of a workbook. */
export const MOST_CELLS = 30e6;
/** A spreadsheet turns 44:24:25 into a time, whose degrees cannot be trusted. */
export const A_DATE = '(a date or time)';

export const isBlank = (cell: Cell | undefined): boolean => cell === undefined || cell === '';

export const filledCells = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));

export const textAt = ({ cells }: Row, column: number | undefined): string => String(cells[column ?? -1] ?? '');

/** A number, or something that begins as one, such as "N50°01'" or "70.5 km". */
export const isNumberLike = (cell: Cell | undefined): boolean => /^[NSEW]? ?[-+−]?[.,]?\d/.test(String(cell ?? ''));

/** Whether more than half of the cells pass. */
export const mostly = (cells: Cell[], test: (text: string) => boolean): boolean =>
  cells.filter((cell) => test(String(cell))).length > cells.length / 2;

/** Also undoes the two ways in which CSV keeps a spreadsheet from calculating a text: '=A and ="007". */
export const tidyText = (text: string): string =>
  text
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@])/, '')
    .normalize();

export function toRows(records: Cell[][], label = (index: number) => `Row ${index + 1}`): Row[] {
  let last = -1;
  return records.flatMap((record, index) => {
    const cells = record.map((cell) => (typeof cell === 'string' ? tidyText(cell) : cell));
    const length = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    const isRule = cells.every((cell) => /^[-=_:+ ]*$/.test(String(cell)));
    if (isRule) return [];
    const emptyAbove = index - last - 1;
    last = index;
    return [{ label: label(index), cells: cells.slice(0, length), width: cells.length, emptyAbove }];
  });
}

/** A, B, ... Z, AA. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
