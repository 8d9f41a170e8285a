// Plain numbers in a list, with either decimal mark, with thousands grouped, and with a unit after them.
import type { Cell, Row } from './table';

const ROWS_SAMPLED = 200;
/** No number or coordinate is longer, and patterns grow slow on a cell that is. */
export const LONGEST_FIGURE = 140;
const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+$/ };

/** A mark before exactly three digits may group thousands, so such marks count only where no other shows. */
export function decimalMarkIn(rows: Row[], separator?: string): '.' | ',' {
  const texts = rows.slice(0, ROWS_SAMPLED).flatMap(({ cells }) => cells.filter((cell) => typeof cell === 'string'));
  const commasOverPoints = (pattern: RegExp): number =>
    texts.reduce((sum, text) => sum + ({ ',': 1, '.': -1 }[pattern.exec(text.slice(0, 40))?.[1] ?? ''] ?? 0), 0);
  const sure = commasOverPoints(/^\D{0,2}[\d °']*\d([.,])(?:\d{1,2}|\d{4,})(?![\d.,])/);
  const isWritten = rows.slice(0, ROWS_SAMPLED).every(({ cells }) => cells.every((cell) => typeof cell === 'string'));
  const likely = separator === ',' || !isWritten ? 0 : commasOverPoints(/^\D{0,2}[\d °']*\d([.,])\d+(?![\d.,])/);
  return (sure || likely) > 0 ? ',' : '.';
}

/** NaN for what is no number. `mark` settles only such as "1,234". */
export function numberIn(cell: Cell | undefined, mark: '.' | ','): number {
  if (typeof cell === 'number') return cell;
  if (cell && cell.length > LONGEST_FIGURE) return NaN;
  const text = (cell ?? '')
    .normalize('NFKC')
    .replace(/ ?(k?m ?[EN]?|nm|ft|%|° ?T?|[EN])$/i, '')
    .replace(/[ '’]/g, '')
    .replace(/^[−–]/, '-');
  const last = text.match(/[.,]/g)?.at(-1);
  const isGrouped = GROUPED[mark].test(text) || /^[+-]?\d{1,3}([.,])\d{3}(\1\d{3})+$/.test(text);
  const plain = isGrouped ? text.replace(/[.,]/g, '') : text.replaceAll(last === ',' ? '.' : ',', '').replace(',', '.');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d\d?)?$/i.test(plain) ? Number(plain) : NaN;
}

/** A spreadsheet may write 24.125 as 2.4125E+01, and its formulas leave such as 7e-15 for nothing. */
export const withoutExponent = (cell: Cell): string =>
  /^-?\d([.,]\d+)?e[+-]?\d\d?$/i.test(String(cell))
    ? Number(String(cell).replace(',', '.'))
        .toFixed(10)
        .replace(/\.?0+$/, '')
    : String(cell);

/** The size of the last digit that any of the cells has: 0.01 for "1.5" and "2.25". */
export const lastDigitOf = (cells: Cell[]): number =>
  10 ** -cells.reduce<number>((most, cell) => Math.max(most, /[.,](\d+)\D*$/.exec(String(cell))?.[1].length ?? 0), 0);
