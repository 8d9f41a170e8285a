import Papa from 'papaparse';
import { InputError } from '../../domain/errors';
import { namedHeaderIndex } from './header';
import { toRows, type Row, type Table } from './table';

/** In order of preference: a comma is the likeliest to turn up inside a cell. */
const SEPARATORS: Record<string, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  '  ': 'runs of spaces',
  ' ': 'spaces',
};
const SAMPLE_CHARACTERS = 20_000;

function split(text: string, separator: string): { rows: Row[]; brokenRow?: number } {
  if (separator === '  ') return { rows: toRows(text.split('\n').map((line) => line.trim().split(/ {2,}/))) };
  // Papa Parse takes a quote only as a cell's very first character, and people type a space before it.
  const quoted = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
  const tight = (separator === ' ' ? text.replace(/^ +| (?= )/gm, '') : text).replace(quoted, '$1$2');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' });
  return { rows: toRows(data), brokenRow: errors.find(({ type }) => type === 'Quotes')?.row };
}

/** The share of rows that have the commonest number of cells, if that is two or more. */
function evenness(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (rows.length || 1);
}

function chooseSeparator(text: string): string {
  const tried = Object.keys(SEPARATORS).map((separator) => ({
    separator,
    rows: split(text.slice(0, SAMPLE_CHARACTERS), separator).rows,
  }));
  const chosen =
    tried.find(({ rows }) => namedHeaderIndex(rows) >= 0 && evenness(rows) > 0.3) ??
    tried.find(({ rows }) => evenness(rows) > 0.5) ??
    tried.find(({ rows }) => evenness(rows) > 0);
  return chosen?.separator ?? ',';
}

/** CSV and its kin, or cells pasted from a spreadsheet. */
export function delimitedTable(original: string, fileName: string): Table {
  // Excel's "sep=;" line is emptied, not removed, so that rows keep their numbers.
  const text = original.replace(/\r+\n|\r/g, '\n').replace(/^"?sep=."?(?=\n)/i, '');
  const separator = chooseSeparator(text);
  const { rows, brokenRow } = split(text, separator);
  if (brokenRow !== undefined) {
    const advice = 'Close it, and write a quote inside a quoted cell twice.';
    throw new InputError(`${fileName}: Row ${brokenRow + 1} has a quote (") that is not closed properly. ${advice}`);
  }
  return { format: `Text separated by ${SEPARATORS[separator]}`, rows, separator };
}
