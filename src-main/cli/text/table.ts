const INDENT = '  ';
const GUTTER = '   ';

const widthOf = (text: string): number => [...text.normalize()].length;

/** Indented columns. `align` has a letter for each: "l" or "r". */
export function table(align: string, rows: (string[] | false | undefined)[]): string {
  const shown = rows.filter((row) => !!row).map((row) => row.map((cell) => cell.replace(/\s/g, ' ')));
  const widths = [...align].map((_, c) => shown.reduce((most, row) => Math.max(most, widthOf(row[c] ?? '')), 0));
  const pad = (cell: string, c: number): string => {
    const space = ' '.repeat(widths[c] - widthOf(cell));
    return align[c] === 'r' ? space + cell : cell + space;
  };
  return shown.map((row) => (INDENT + row.map(pad).join(GUTTER)).trimEnd()).join('\n');
}

/** Joins what is there, one to a line. */
export const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

/** Joins what is there, with an empty line between. */
export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');
