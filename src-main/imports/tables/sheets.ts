import { InputError } from '../../domain/errors';
import { listOf } from '../../domain/text/format';
import type { ListPreview } from '../../domain/files/import-previews';
import type { Source } from '../source';
import { delimitedTable } from './delimited';
import { namedHeaderIndex } from './header';
import { holdsPlace } from './layout';
import type { Table } from './table';

const ROWS_SEARCHED = 100;

export interface ChosenTable {
  table: Table;
  sheets?: string[];
  /** Further sheets that have columns of coordinates, hidden ones too. */
  passedOver: Table[];
}

/**
 * The text itself, or a sheet of a workbook: the one asked for, or else the first of those with coordinates that
 * `rank` puts highest. A hidden sheet is taken only where no other has any.
 */
export async function chooseTable(
  source: Source,
  sheet?: string,
  rank: (table: Table, among: Table[]) => number = () => 0,
): Promise<ChosenTable> {
  if (source.kind !== 'workbook') {
    if (!('text' in source)) throw new InputError(`${source.name} is not a list.`);
    return { table: delimitedTable(source.text, source.name), passedOver: [] };
  }
  const { entries, name } = source;
  const tables = entries.has('xl/workbook.xml')
    ? await (await import('./workbook')).workbookTables(entries, name)
    : (await import('./open-document')).openDocumentTables(entries.get('content.xml')!, name);
  const sheets = tables.map((table) => table.sheet!);
  const named = tables.filter(({ rows }) => namedHeaderIndex(rows) >= 0);
  const unnamed = tables.filter(({ rows }) => rows.slice(0, ROWS_SEARCHED).some(holdsPlace));
  const shown = (list: Table[]): Table[] => list.filter(({ hidden }) => !hidden);
  const choices = [shown(named), shown(unnamed), named, unnamed, tables].find(({ length }) => length) ?? [];
  const ranks = choices.map((choice) => rank(choice, choices));
  const table =
    sheet === undefined
      ? choices[ranks.indexOf(Math.max(...ranks))]
      : (tables[sheets.indexOf(sheet)] ??
        tables.find((one) => one.sheet!.toLowerCase().trim() === sheet.toLowerCase().trim()));
  if (!table) throw new InputError(`${source.name} has no sheet "${sheet ?? ''}". It has ${listOf(sheets) || 'none'}.`);
  return { table, sheets, passedOver: sheet === undefined ? named.filter((other) => other !== table) : [] };
}

export const sheetNames = (tables: Table[]): string =>
  listOf(tables.map(({ sheet, hidden }) => `"${sheet}"${hidden ? ' (hidden)' : ''}`));

/** Says which sheets were read, where others might have been meant. */
export function sheetWarnings(read: Table[], leftOut: Table[]): string[] {
  const subject = read.length > 1 ? `sheets ${sheetNames(read)} were` : `sheet ${sheetNames(read)} was`;
  if (leftOut.length) return [`Only ${subject} read, not ${sheetNames(leftOut)}.`];
  return read.length > 1 ? [`The ${subject} read as one route.`] : [];
}

/** The head of a preview. */
export function describeTable(
  source: Source,
  { table, sheets }: ChosenTable,
): Pick<ListPreview, 'format' | 'sheets' | 'sheet'> {
  const encoding = 'encoding' in source && source.encoding ? `, in ${source.encoding.replace('utf', 'UTF')}` : '';
  return { format: table.format + encoding, sheets, sheet: table.sheet };
}
