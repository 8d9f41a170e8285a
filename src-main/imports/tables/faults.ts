import { countOf } from '../../domain/format';
import type { Source } from '../source';
import type { Layout } from './layout';
import { isBlank, type Row, type Table } from './table';

const MOST_PROBLEMS_SHOWN = 20;

export const firstFew = (problems: string[]): string[] =>
  problems.length <= MOST_PROBLEMS_SHOWN
    ? problems
    : [
        ...problems.slice(0, MOST_PROBLEMS_SHOWN),
        `And ${countOf(problems.length - MOST_PROBLEMS_SHOWN, 'more problem')}.`,
      ];

/** A separator inside a cell without quotes moves every later cell under the wrong header. */
export function shiftedCells(
  { separator }: Table,
  { header }: Layout,
  used: number[],
  { cells }: Row,
): string | undefined {
  if (!header || !separator || separator === '\t') return undefined;
  const width = Math.max(header.cells.length, ...used.map((c) => c + 1));
  if (cells.length > width) {
    return `There are ${cells.length} cells under ${width} headers. Put quotes round any cell that holds "${separator}", or give every column a header.`;
  }
  const isTight = separator.trim() === '' && cells.length < width && !used.every((c) => isBlank(cells[c]));
  return isTight
    ? `There are only ${cells.length} cells under ${width} headers, and spaces cannot show which is empty.`
    : undefined;
}

export function encodingWarnings(source: Source): string[] {
  if (!('text' in source) || !source.assumed) return [];
  // Degree and currency signs are the same in most code pages; letters are not.
  const word = /\p{L}{0,30}[^\P{L}a-zA-Zº]\p{L}{0,30}/u.exec(source.text)?.[0];
  const advice = 'If that is wrong, save the file as UTF-8 or name its encoding.';
  return word
    ? [`The text is not Unicode and was read as Western European (windows-1252), giving "${word}". ${advice}`]
    : [];
}
