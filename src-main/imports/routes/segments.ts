// Where one line of a list ends and the next begins. A new label alone does not say so: "Section" may name a stretch of
// one route, and to cut it there would lose a leg. So each place where the label changes or the count starts again is
// judged by what else the list shows, and whatever had to be assumed is said.
import type { ListOptions } from '../../domain/files/import-previews';
import type { LonLat } from '../../domain/geo/geodesy';
import { RhumbLine } from '../../domain/geo/rhumb';
import { formatKm } from '../../domain/text/format';
import { hasWord } from '../tables/header';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import type { ListedPosition } from './listed-rows';
import type { RouteColumns } from './route-columns';

/** A KP runs on over a gap if it grows by the gap's length, to this share. */
const KP_AGREEMENT = 0.1;

export interface Run {
  name: string;
  positions: ListedPosition[];
}

/** The same for places within ten metres or so. */
export const keyOf = ([lon, lat]: LonLat): string =>
  `${Math.round(((lon + 360) % 360) * 1e4)} ${Math.round(lat * 1e4)}`;

/** The KP may be in kilometres or in metres. */
export const runsOn = (grown: number, gapKm: number): boolean =>
  [grown, grown / 1000].some((km) => Math.abs(km - gapKm) <= KP_AGREEMENT * gapKm);

/** A list that was turned upside down counts down to 1 too, but does not go up from there. */
const restartsAt = (values: number[], i: number, first: number): boolean =>
  values[i] <= first && values[i] < values[i - 1] && values[i + 1] > values[i];

export function splitIntoRuns(
  positions: ListedPosition[],
  {
    layout,
    columns,
    answer,
    warnings,
  }: { layout: Layout; columns: RouteColumns; answer: ListOptions['breaks']; warnings: string[] },
): Run[] {
  const valuesOf = ([column]: number[]): number[] =>
    positions.map(({ row, isFarEnd }) => (isFarEnd ? NaN : numberIn(row.cells[column], layout.decimalMark)));
  const numbers = valuesOf(columns.number);
  const kps = valuesOf(columns.kp);
  const keys = positions.map(({ at }) => keyOf(at));
  const isRelabelled = (i: number): boolean => positions[i].segment !== positions[i - 1].segment;
  const starts = [...positions.keys()].filter(
    (i) => !i || positions[i - 1].isFarEnd || isRelabelled(i) || restartsAt(numbers, i, 1) || restartsAt(kps, i, 0),
  );
  const pieces = starts.map((start, n) => ({ start, end: starts[n + 1] ?? positions.length }));
  const piecesAt = new Map<string, Set<number>>();
  for (const { start, end } of pieces) {
    for (let i = start; i < end; i++) piecesAt.set(keys[i], (piecesAt.get(keys[i]) ?? new Set<number>()).add(start));
  }
  const isShared = (i: number): boolean => piecesAt.get(keys[i])!.size > 1;
  const title = layout.titles[columns.segment[0]];
  const namesStretches = hasWord(title, /^section$/) || (!title && /^section/i.test(positions.at(-1)?.segment ?? ''));
  const namesCables = hasWord(title, /^(cable|route|line|branch|system)$/);

  function beginsLine({ start, end }: (typeof pieces)[number]): boolean {
    const [before, first] = [positions[start - 1], positions[start]];
    if (before.isFarEnd || keys[start] === keys[start - 1]) return true;
    const gapKm = new RhumbLine(before.at, first.at).distanceKm;
    if (runsOn(kps[start] - kps[start - 1], gapKm)) return false;
    const closesRing = namesStretches && keys[end - 1] === keys[0];
    const isBranch =
      isShared(start) ||
      (isShared(end - 1) && !closesRing && keys[end - 1] !== keys[end]) ||
      (start > 1 && isShared(start - 1));
    if (isBranch) return true;
    if (answer) return answer === 'split';
    const startsAgain = restartsAt(kps, start, 0) || restartsAt(numbers, start, 1);
    const isApart = !namesStretches && (startsAgain || namesCables);
    const gap = `${formatKm(gapKm)} from the position before`;
    if (isApart) warnings.push(`${first.row.label}: A new line begins here, ${gap}. No leg joins the two.`);
    else if (!namesStretches || startsAgain) {
      warnings.push(`${first.row.label}: "${first.segment}" begins ${gap}, and was joined to it by a leg.`);
    }
    return isApart;
  }

  const firsts = pieces.filter((piece) => !piece.start || beginsLine(piece)).map(({ start }) => start);
  return firsts.map((start, n) => {
    const own = positions.slice(start, firsts[n + 1]);
    return { name: own.every(({ segment }) => segment === own[0].segment) ? own[0].segment : '', positions: own };
  });
}
