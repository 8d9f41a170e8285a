import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../domain/errors';
import { formatNumber } from '../../domain/text/format';
import { toRows, type Cell, type Table } from './table';

const MOST_CELLS = 30e6;
const LAST_ROW = 2 ** 20;
const LAST_COLUMN = 2 ** 14;

/** The reader fills the whole rectangle up to the last cell, so one far cell could take all memory. */
function checkExtent(entries: Map<string, Uint8Array>, fileName: string): void {
  let cells = 0;
  for (const bytes of entries.values()) {
    let [rows, columns] = [0, 1];
    const tags = new TextDecoder().decode(bytes).matchAll(/<(?:\w+:)?(?:row|c)\s[^<>]*>/g);
    for (const [tag] of tags) {
      const [, letters = '', row = 0] = /\sr=["']([A-Z]*)([^"']*)/.exec(tag) ?? [];
      const column = [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
      if (!(+row <= LAST_ROW && column <= LAST_COLUMN)) cells = Infinity;
      if (letters && !tag.endsWith('/>')) [rows, columns] = [Math.max(rows, +row), Math.max(columns, column)];
    }
    cells += rows * columns;
  }
  if (cells > MOST_CELLS) {
    throw new InputError(
      `${fileName} spans more than ${formatNumber(MOST_CELLS)} cells. Copy the list to a new workbook.`,
    );
  }
}

function cellOf(value: unknown): Cell {
  // Excel turns 44:24:25 into a time, whose degrees cannot be trusted.
  if (value instanceof Date) return '(a date or time)';
  return typeof value === 'number' ? value : String(value ?? '');
}

/** Every sheet of an unpacked .xlsx file. */
export async function workbookTables(entries: Map<string, Uint8Array>, fileName: string): Promise<Table[]> {
  checkExtent(entries, fileName);
  try {
    // Packing the entries again hands the reader only what has passed the size limit.
    const packed = zipSync(Object.fromEntries(entries), { level: 0 });
    const sheets = await readXlsxFile(packed.buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({
      format: 'Excel workbook',
      sheet,
      rows: toRows(data.map((record) => record.map(cellOf))),
    }));
  } catch (error) {
    const cell = /at row \d+, col \d+/.exec(String(error));
    throw new InputError(
      `${fileName} is a damaged workbook${cell ? `, ${cell}` : ''}. Open it in a spreadsheet and save it again.`,
    );
  }
}
