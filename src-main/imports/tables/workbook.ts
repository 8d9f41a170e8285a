import { strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../domain/errors';
import { formatNumber } from '../../domain/text/format';
import { A_DATE, MOST_CELLS, toRows, type Cell, type Table } from './table';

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
  if (value instanceof Date) return A_DATE;
  return typeof value === 'number' ? value : String(value ?? '');
}

const textOf = (bytes?: Uint8Array): string => new TextDecoder().decode(bytes);
const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=(?:"([^"]*)|'([^']*))`)
    .exec(tag)
    ?.slice(1)
    .find((value) => value !== undefined);

/** Excel's built-in formats "0%" and "0.00%". */
const PERCENT_FORMATS = ['9', '10'];

/** The numbers of the cell styles that show a number as a percentage. */
function percentStyles(styles: string): Set<string> {
  const own = tagsOf(styles, 'numFmt')
    .filter((tag) =>
      attributeOf(tag, 'formatCode')
        ?.replace(/&quot;.*?&quot;|"[^"]*"|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attributeOf(tag, 'numFmtId'));
  const formats = new Set([...PERCENT_FORMATS, ...own]);
  const cellStyles = tagsOf(styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? '', 'xf');
  return new Set(cellStyles.flatMap((tag, i) => (formats.has(attributeOf(tag, 'numFmtId') ?? '') ? String(i) : [])));
}

/** A slack typed as 1.5% is stored as 0.015, and the reader tells nothing of formats. So such cells are made text first. */
function withPercentsAsShown(entries: Map<string, Uint8Array>): Record<string, Uint8Array> {
  const styles = percentStyles(textOf(entries.get('xl/styles.xml')));
  const numberCell =
    /<((?:\w+:)?c)(\s[^<>]*)>(?:<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<>]*<[^<>]*>))?<((?:\w+:)?v)>([-\d.eE+]+)</g;
  const asShown = (whole: string, cell: string, attributes: string, value: string, number: string): string =>
    styles.has(attributeOf(attributes, 's') ?? '') && (attributeOf(attributes, 't') ?? 'n') === 'n'
      ? `<${cell}${attributes.replace(/\st=["']n["']/, '')} t="str"><${value}>${Number((Number(number) * 100).toPrecision(12))}%<`
      : whole;
  return Object.fromEntries(
    [...entries].map(([name, bytes]) => [
      name,
      styles.size && name.startsWith('xl/worksheets/') ? strToU8(textOf(bytes).replace(numberCell, asShown)) : bytes,
    ]),
  );
}

/** Every sheet of an unpacked .xlsx file. */
export async function workbookTables(entries: Map<string, Uint8Array>, fileName: string): Promise<Table[]> {
  checkExtent(entries, fileName);
  try {
    // Packing the entries again hands the reader only what has passed the size limit.
    const packed = zipSync(withPercentsAsShown(entries), { level: 0 });
    const sheets = await readXlsxFile(packed.buffer as ArrayBuffer);
    const states = tagsOf(textOf(entries.get('xl/workbook.xml')), 'sheet').map((tag) => attributeOf(tag, 'state'));
    return sheets.map(({ sheet, data }, i) => ({
      format: 'Excel workbook',
      sheet,
      hidden: /hidden/i.test(states[i] ?? ''),
      rows: toRows(data.map((record) => record.map(cellOf))),
    }));
  } catch (error) {
    const cell = /at row \d+, col \d+/.exec(String(error));
    throw new InputError(
      `${fileName} is a damaged workbook${cell ? `, ${cell}` : ''}. Open it in a spreadsheet and save it again.`,
    );
  }
}
