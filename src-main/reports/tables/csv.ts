import Papa from 'papaparse';
import { printable } from '../markup';
import { headerInFile, rounded, type Table } from './table';

/** Text that a spreadsheet would take for a formula. It gets a leading apostrophe; numbers never do. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Without this mark Excel reads UTF-8 as the machine's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function toCsv({ columns, rows }: Table, currency: string): string {
  const header = columns.map((column) => headerInFile(column, currency));
  const body = rows.map(({ cells }) =>
    cells.map((cell, i) => (typeof cell === 'number' ? rounded(cell, columns[i].decimals) : printable(cell ?? ''))),
  );
  return `${BYTE_ORDER_MARK}${Papa.unparse([header, ...body], { escapeFormulae: FORMULA })}\r\n`;
}
