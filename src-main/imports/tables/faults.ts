import { InputError } from '../../domain/errors';
import { countOf } from '../../domain/text/format';
import type { Layout } from './layout';
import { isBlank, type Row, type Table } from './table';

const MOST_PROBLEMS_SHOWN = 20;

export const firstFew = (problems: string[], noun = 'problem'): string[] =>
  problems.length <= MOST_PROBLEMS_SHOWN
    ? problems
    : [
        ...problems.slice(0, MOST_PROBLEMS_SHOWN),
        `And ${countOf(problems.length - MOST_PROBLEMS_SHOWN, `more ${noun}`)}.`,
      ];

export function refuseProblems(fileName: string, problems: string[]): void {
  if (problems.length) throw new InputError([`${fileName}:`, ...problems].join(problems.length > 1 ? '\n' : ' '));
}

/** A separator inside a cell without quotes moves every later cell under the wrong header. */
export function shiftedCells(
  { separator }: Table,
  { header }: Layout,
  used: number[],
  { cells }: Row,
): string | undefined {
  if (!header || !separator || separator === '\t') return undefined;
  const width = Math.max(header.cells.length, ...used.map((c) => c + 1));
  if (cells.length > Math.max(width, header.width)) {
    return `There are ${cells.length} cells under ${width} headers. Put quotes round any cell that holds "${separator}", or give every column a header.`;
  }
  const isTight = separator.trim() === '' && cells.length < width && !used.every((c) => isBlank(cells[c]));
  return isTight
    ? `There are only ${cells.length} cells under ${width} headers, and spaces cannot show which is empty.`
    : undefined;
}
