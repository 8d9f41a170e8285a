import Papa from 'papaparse';
import { InputError } from '../../domain/errors';
import { alignedRows } from './aligned-text';
import { fitsPositions } from './fit';
import { holdsNumbers, namedHeaderIndex } from './header';
import { printedTable } from './printed-table';
import { isRunning, runningTable } from './running-text';
import { toRows, type Row, type Table } from './table';
import { withoutChartStyle } from './written-positions';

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
  for (const { cells, width } of rows) if (cells.length > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (rows.length || 1);
}

/** So many whole cells of numbers do not come from cutting at the wrong mark. */
const isFullOfNumbers = ({ cells }: Row): boolean =>
  cells.filter((cell) => /^-?\d+([.,]\d+)?$/.test(String(cell))).length >= 4;

function chooseSeparator(text: string): string {
  const tried = Object.keys(SEPARATORS).map((separator) => ({
    separator,
    rows: split(text.slice(0, SAMPLE_CHARACTERS), separator).rows,
  }));
  const chosen =
    tried.find(({ rows }) => namedHeaderIndex(rows) >= 0 && evenness(rows) > 0.3) ??
    // Position rows and leg rows end at different columns, and a title block may be longer than the list.
    tried.find(
      ({ rows }) => namedHeaderIndex(rows) >= 0 && rows.slice(namedHeaderIndex(rows)).filter(holdsNumbers).length > 1,
    ) ??
    tried.find(({ rows }) => rows.filter(isFullOfNumbers).length > 1) ??
    tried.find(({ rows }) => evenness(rows) > 0.5) ??
    tried.find(({ rows }) => evenness(rows) > 0);
  return chosen?.separator ?? ',';
}

/** In "# lon lat depth" the mark makes a comment of the header, and heads no column. */
function dropCommentMark(rows: Row[]): void {
  const header = rows[namedHeaderIndex(rows)];
  const first = header && rows.slice(rows.indexOf(header) + 1).find(holdsNumbers);
  if (!first || !/^(#+|%|\/\/|;|!)$/.test(String(header.cells[0]))) return;
  if (header.cells.length === first.cells.length + 1) header.cells.shift();
}

/** Whether the header and every row of numbers have as many cells. */
function isEven(rows: Row[]): boolean {
  const header = namedHeaderIndex(rows);
  const data = rows.filter((row, i) => i === header || (i > header && holdsNumbers(row)));
  return new Set(data.map(({ cells }) => cells.length)).size === 1;
}

/** Spaces cannot show an empty cell, nor keep the words of one together. The look of the lines may. */
function spacedTable(text: string, separator: string, rows: Row[]): Table | undefined {
  const isSpaced = !separator.trim() && separator !== '\t';
  if (isSpaced) dropCommentMark(rows);
  if (isSpaced ? isEven(rows) : separator !== ',' || namedHeaderIndex(rows) >= 0) return undefined;
  const aligned = isSpaced && alignedRows(text);
  return aligned ? { format: 'Text in aligned columns', rows: aligned } : printedTable(text);
}

/** CSV and its kin, or cells pasted from a spreadsheet. */
export function delimitedTable(original: string, fileName: string): Table {
  // Excel's "sep=;" line is emptied, not removed, so that rows keep their numbers.
  const text = withoutChartStyle(original)
    .replace(/\r+\n|\r/g, '\n')
    .replace(/^"?sep=."?(?=\n)/i, '')
    // GMT and its kin write a header with spaces above rows with tabs.
    .replace(/^# ?((?:lon|lat)[^\t\n]*)(?=\n(?:>.*\n)?[-\d.]+\t)/im, (_, names: string) =>
      names.trim().replace(/ +/g, '\t'),
    );
  const separator = chooseSeparator(text);
  const { rows, brokenRow } = split(text, separator);
  const hasHeader = namedHeaderIndex(rows) >= 0;
  if (isRunning(text, hasHeader)) return runningTable(text);
  const spaced = spacedTable(text, separator, rows);
  if (!hasHeader && !fitsPositions(text, spaced?.rows ?? rows)) {
    const printed = printedTable(text);
    return printed && fitsPositions(text, printed.rows) ? printed : runningTable(text);
  }
  if (spaced) return spaced;
  if (brokenRow !== undefined) {
    const advice = 'Close it, and write a quote inside a quoted cell twice.';
    throw new InputError(`${fileName}: Row ${brokenRow + 1} has a quote (") that is not closed properly. ${advice}`);
  }
  return { format: `Text separated by ${SEPARATORS[separator]}`, rows, separator };
}
