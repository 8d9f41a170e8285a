// Several cables in one list need not have a column of segments. An empty row, a heading or a name that changes may be
// all that parts them; but the same things turn a page, or name a stretch. So each is judged by what else the list
// shows. Where a leg across it would be far longer than any beside it, only the user can say.
import type { ListOptions } from '../../domain/files/import-previews';
import { stepKm } from '../../domain/geo/geodesy';
import { formatKm } from '../../domain/text/format';
import { hasWord, namesCoordinates } from '../tables/header';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { filledCells, isNumberLike, textAt, type Row, type Table } from '../tables/table';
import { isLineMark, type ListedPosition } from './listed-rows';
import type { RouteColumns } from './route-columns';
import { keyOf, runsOn, type Run } from './segments';

/** A leg this many times the longest of the lines on either side is too long to assume. */
const SUSPECT_RATIO = 2;
const NAMES_A_LINE = /\b(cable|pipe(line)?|line|route|track|area|zone|joining)\b|(^|[:.] )\(?[A-Z][.)]$/i;
const LINE_HEADER = /^(name|id|fid|objectid|feature|shape|part|track|pipeline|nom|nombre)$/;

interface Mark {
  /** For people, such as "an empty row". */
  what: string;
  /** "sure" begins a line. "likely" is told of, even where it is passed over. "faint" matters only beside a long leg. */
  weight: 'sure' | 'likely' | 'faint';
  name?: string;
}

export interface BreakContext {
  table: Table;
  layout: Layout;
  columns: RouteColumns;
  /** The columns of the coordinates. */
  taken: number[];
  answer: ListOptions['breaks'];
  problems: string[];
  warnings: string[];
}

/** By the index of the position that each stands before. */
type Marks = Map<number, Mark>;

/** What stands before most positions is the list's layout, and marks nothing. */
const unlessUsual = (marks: Marks, count: number): Marks =>
  marks.size > count / 2 + (marks.has(0) ? 0.5 : 0) ? new Map() : marks;

function marksOfRows(
  positions: ListedPosition[],
  { table, columns }: BreakContext,
  indexOf: Map<Row, number>,
): Marks[] {
  const isRemark = (row: Row): boolean => [...columns.event, ...columns.remarks].some((c) => c && textAt(row, c));
  const isHeading = (row: Row): boolean =>
    filledCells(row).length === 1 && /\p{L}/u.test(row.cells.join()) && !isRemark(row);
  const spans = positions.map(({ row }, i) => {
    const end = indexOf.get(row)! + 1;
    return table.rows.slice(i ? indexOf.get(positions[i - 1].row)! + 1 : Math.max(0, end - 3), end);
  });
  const empties = spans.map((rows) => rows.reduce((sum, { emptyAbove = 0 }) => sum + emptyAbove, 0));
  const usualEmpties = empties.slice(1).sort((a, b) => a - b)[(positions.length - 2) >> 1];
  const [blanks, headings, pages]: Marks[] = [new Map(), new Map(), new Map()];
  for (const [i, span] of spans.entries()) {
    const rows = span.slice(0, -1);
    const text = rows
      .findLast((row) => isLineMark(row) || isHeading(row))
      ?.cells.join(' ')
      .trim()
      .slice(0, 60);
    const name = text
      ?.replace(/^([>#]+ *(-L)?|NaN( NaN)*$)|["':]+$/gi, '')
      .replace(/^"/, '')
      .trim();
    const isParallel = NAMES_A_LINE.test(text ?? '') && (!i || headings.get(0)?.weight === 'sure');
    // The heading of a segment has been judged already.
    if (text && !positions[i].segment.startsWith(text))
      headings.set(i, { what: `"${text}"`, weight: isParallel || rows.some(isLineMark) ? 'sure' : 'likely', name });
    if (i && empties[i] > usualEmpties) blanks.set(i, { what: 'an empty row', weight: 'likely' });
    if (i && rows.some(namesCoordinates)) pages.set(i, { what: 'a second header', weight: 'faint' });
  }
  return [pages, blanks, unlessUsual(headings, positions.length)];
}

const loosely = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[.,;:]$/, '');

/** A column that has one value for each stretch of two rows or more: on every row, or as merged cells on the first. */
function marksOfColumn(positions: ListedPosition[], column: number, { layout, columns }: BreakContext): Marks {
  const texts = positions.map(({ row }) => loosely(textAt(row, column)));
  const starts = [...texts.keys()].filter((i) => texts[i] && texts[i] !== texts[i - 1]);
  const title = layout.titles[column];
  const namesLines = columns.name.includes(column) || hasWord(title, LINE_HEADER);
  const isGrouped =
    starts[0] === 0 &&
    starts.length > 1 &&
    new Set(starts.map((i) => texts[i])).size === starts.length &&
    starts.every((start, n) => (starts[n + 1] ?? texts.length) - start > 1);
  // One mistyped name must not hide the rest.
  const isMostlyGrouped = namesLines && texts.every(Boolean) && starts.length <= 0.75 * texts.length;
  if (!(isGrouped || isMostlyGrouped) || (!namesLines && isNumberLike(texts[0]))) return new Map();
  const weight = isGrouped && namesLines && texts.every(Boolean) ? 'sure' : 'faint';
  const repeats = (i: number): boolean => isGrouped || texts[i + 1] === texts[i];
  return new Map(
    starts
      .filter(repeats)
      .map((i) => [i, { what: `a new "${title}"`, weight, name: textAt(positions[i].row, column) }]),
  );
}

function marksOf(positions: ListedPosition[], context: BreakContext, indexOf: Map<Row, number>): Marks {
  const { layout, columns, taken } = context;
  const { name, number, ...others } = columns;
  const meant = [...taken, ...Object.values(others).flat()];
  const free = [...layout.titles.keys()].filter((c) => !meant.includes(c));
  const all = [
    ...free.map((c) => marksOfColumn(positions, c, context)),
    ...marksOfRows(positions, context, indexOf),
  ].flatMap((marks) => [...marks]);
  // The weightiest comes last, and so is kept.
  return new Map(['faint', 'likely', 'sure'].flatMap((wanted) => all.filter(([, { weight }]) => weight === wanted)));
}

function splitRun(run: Run, context: BreakContext, indexOf: Map<Row, number>): Run[] {
  const { positions } = run;
  const { layout, columns, answer, problems, warnings } = context;
  const marks = marksOf(positions, context, indexOf);
  const starts = [...marks.keys()].filter((i) => i > 1 && i < positions.length - 1).sort((a, b) => a - b);
  const legKm = (i: number): number => stepKm(positions[i - 1].at, positions[i].at);
  const growthAt = (i: number, [column]: number[]): number =>
    numberIn(positions[i].row.cells[column], layout.decimalMark) -
    numberIn(positions[i - 1].row.cells[column], layout.decimalMark);
  const keys = starts.length ? positions.map(({ at }) => keyOf(at)) : [];
  const firsts = [0];

  function beginsLine(i: number, n: number): boolean {
    const { what, weight } = marks.get(i)!;
    if (i - firsts.at(-1)! < 2 || runsOn(growthAt(i, columns.kp), legKm(i))) return false;
    if (answer && (weight !== 'faint' || answer === 'join')) return answer === 'split';
    if (weight !== 'sure' && (growthAt(i, columns.number) === 1 || keys[i] === keys[i - 1])) return false;
    const { label } = positions[i].row;
    const gap = `${formatKm(legKm(i))} from the position before`;
    if (weight === 'sure' || (weight === 'likely' && keys.indexOf(keys[i]) < i)) {
      if (keys[i] !== keys[i - 1])
        warnings.push(`${label}: A new line begins here, at ${what}, ${gap}. No leg joins the two.`);
      return true;
    }
    let longestKm = 0;
    for (let j = (starts[n - 1] ?? 0) + 1; j < (starts[n + 1] ?? positions.length); j++)
      if (j !== i) longestKm = Math.max(longestKm, legKm(j));
    const isSuspect = legKm(i) > SUSPECT_RATIO * longestKm;
    if (isSuspect && !answer) {
      problems.push(
        `${label}: This comes after ${what}, ${gap}. Are there several lines? Say whether breaks split the list or join it.`,
      );
    } else if (weight === 'likely')
      warnings.push(`${label}: This comes after ${what}, ${gap}, and was joined to it by a leg.`);
    return isSuspect && !!answer;
  }

  for (const [n, i] of starts.entries()) if (beginsLine(i, n)) firsts.push(i);
  if (firsts.length === 1) return [run];
  return firsts.map((start, n) => ({
    name: marks.get(start)?.name ?? run.name,
    positions: positions.slice(start, firsts[n + 1]),
  }));
}

export function splitAtBreaks(runs: Run[], context: BreakContext): Run[] {
  const indexOf = new Map(context.table.rows.map((row, i) => [row, i]));
  return runs.flatMap((run) => (run.positions.length < 4 ? [run] : splitRun(run, context, indexOf)));
}
