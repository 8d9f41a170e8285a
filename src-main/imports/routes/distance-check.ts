// A list's own distances and bearings are the best witness that its coordinates were read rightly.
// Lists put them on the leg's row or on either of its positions, one by one or added up, and in any unit. So every way
// of reading each likely column is tried, and the one that agrees with the most legs is believed.
import type { DistanceCheck } from '../../domain/files/import-previews';
import { RADIANS_PER_DEGREE, lonNear } from '../../domain/geo/geodesy';
import { RhumbLine, turnDeg } from '../../domain/geo/rhumb';
import { countOf, formatKm, formatNumber } from '../../domain/text/format';
import { hasWord } from '../tables/header';
import { sampleOf, type Layout } from '../tables/layout';
import { lastDigitOf, numberIn } from '../tables/numbers';
import type { Row } from '../tables/table';
import type { ListedPosition } from './listed-rows';
import type { RouteColumns } from './route-columns';

const KM_PER_UNIT = { km: 1, m: 0.001, nm: 1.852 };
/** Lists are worked out on spheres and map grids too, from coordinates that are then rounded. */
const TOLERANCE = { share: 0.006, km: 0.01, bearingDeg: 3 };
/** A column with no header is taken for distances only on so much evidence. */
const LEAST_EVIDENCE = { legs: 2, share: 0.8 };
const MOST_COLUMNS_TRIED = 40;
const LEGS_TRIED = 200;
/** A shorter leg's bearing is lost in the rounding of its ends. */
const LEAST_KM_FOR_BEARING = 0.2;

export interface Leg {
  from: ListedPosition;
  to: ListedPosition;
  before?: Leg;
  line: RhumbLine;
}

export function legsOf(positions: ListedPosition[]): Leg[] {
  const legs: Leg[] = [];
  for (const [i, to] of positions.slice(1).entries()) {
    legs.push({ from: positions[i], to, before: legs.at(-1), line: new RhumbLine(positions[i].at, to.at) });
  }
  return legs;
}

type ValueOf = (row: Row | undefined) => number;

const onLegRow = (leg: Leg, valueOf: ValueOf): number => leg.from.legRows.map(valueOf).find(Number.isFinite) ?? NaN;

const PLACINGS = {
  between: onLegRow,
  arriving: ({ to }: Leg, valueOf: ValueOf) => valueOf(to.row),
  leaving: ({ from }: Leg, valueOf: ValueOf) => valueOf(from.row),
  running: ({ from, to }: Leg, valueOf: ValueOf) => (to.isFarEnd ? NaN : Math.abs(valueOf(to.row) - valueOf(from.row))),
  runningBetween: (leg: Leg, valueOf: ValueOf) =>
    onLegRow(leg, valueOf) - (leg.before ? onLegRow(leg.before, valueOf) : 0),
};

export type Placing = keyof typeof PLACINGS;

const ONE_BY_ONE: Placing[] = ['between', 'arriving', 'leaving'];
const ADDED_UP: Placing[] = ['running', 'runningBetween'];

export interface Reading {
  column: number;
  placing: Placing;
  kmPerUnit: number;
  lastDigit: number;
}

const listedOn = (leg: Leg, { column, placing, kmPerUnit }: Reading, { decimalMark }: Layout): number =>
  kmPerUnit * PLACINGS[placing](leg, (row) => numberIn(row?.cells[column], decimalMark));

/** How far a great circle's bearing turns along a leg, in radians. */
const convergenceOf = ({ from, to }: Leg): number =>
  Math.abs(lonNear(to.at[0] - from.at[0], 0) * Math.sin(((from.at[1] + to.at[1]) / 2) * RADIANS_PER_DEGREE)) *
  RADIANS_PER_DEGREE;

function agrees(leg: Leg, listedKm: number, { lastDigit, kmPerUnit }: Reading): boolean {
  const { distanceKm } = leg.line;
  // A long leg may have been measured along the great circle, which is shorter by about this share.
  const shortCut = listedKm < distanceKm ? convergenceOf(leg) ** 2 / 20 : 0;
  return (
    Math.abs(listedKm - distanceKm) <= distanceKm * (TOLERANCE.share + shortCut) + TOLERANCE.km + lastDigit * kmPerUnit
  );
}

function readingsOf(layout: Layout, column: number, placings: Placing[]): Reading[] {
  const title = layout.titles[column];
  const stated = hasWord(title, /^(nm|nmi|nmiles?|nautical)$/)
    ? 'nm'
    : hasWord(title, /^(m|met(er|re)s)$/)
      ? 'm'
      : 'km';
  const units = new Set([KM_PER_UNIT[stated], ...Object.values(KM_PER_UNIT)]);
  const lastDigit = lastDigitOf(sampleOf(layout, column));
  return [...units].flatMap((kmPerUnit) => placings.map((placing) => ({ column, placing, kmPerUnit, lastDigit })));
}

/** The column that gives the legs' lengths, and how. `free` are the columns with no other meaning. */
export function findDistances(
  legs: Leg[],
  layout: Layout,
  { kp, distance }: RouteColumns,
  free: number[],
): Reading | undefined {
  const tried = legs.slice(0, LEGS_TRIED);
  const score = (reading: Reading) => {
    const listed = tried.map((leg) => listedOn(leg, reading, layout));
    const agreeing = tried.filter((leg, i) => agrees(leg, listed[i], reading)).length;
    return { reading, agreeing, count: listed.filter(Number.isFinite).length };
  };
  const headed = [
    ...kp.flatMap((column) => readingsOf(layout, column, [...ADDED_UP, ...ONE_BY_ONE])),
    ...distance.flatMap((column) => readingsOf(layout, column, [...ONE_BY_ONE, ...ADDED_UP])),
  ]
    .map(score)
    .filter(({ count }) => count);
  const unheaded = (headed.length ? [] : free.slice(0, MOST_COLUMNS_TRIED))
    .flatMap((column) => readingsOf(layout, column, [...ADDED_UP, ...ONE_BY_ONE]))
    // Whole numbers, such as those of the positions, are too coarse to prove anything.
    .filter(({ lastDigit, kmPerUnit }) => lastDigit * kmPerUnit < 1)
    .map(score);
  const isProven = ({ agreeing }: { agreeing: number }): boolean =>
    agreeing >= Math.max(LEAST_EVIDENCE.legs, LEAST_EVIDENCE.share * tried.length);
  const isLikely = ({ agreeing, count }: (typeof headed)[number]): boolean => agreeing > count / 2;
  const believed = [...headed.filter(isLikely), ...unheaded.filter(isProven)].sort((a, b) => b.agreeing - a.agreeing);
  return (believed[0] ?? headed[0])?.reading;
}

export function checkDistances(legs: Leg[], reading: Reading, layout: Layout, warnings: string[]): DistanceCheck {
  const listed = legs
    .map((leg) => ({ leg, km: listedOn(leg, reading, layout) }))
    .filter(({ km }) => Number.isFinite(km));
  const wrong = listed.filter(({ leg, km }) => !agrees(leg, km, reading));
  const column = layout.titles[reading.column];
  if (wrong.length) {
    const errorOf = ({ leg, km }: (typeof wrong)[number]): number => Math.abs(km - leg.line.distanceKm);
    const { leg, km } = wrong.reduce((a, b) => (errorOf(b) > errorOf(a) ? b : a));
    const advice =
      wrong.length > listed.length / 2
        ? 'Check how the columns were read.'
        : 'Check its coordinates, unless it was moved on purpose.';
    warnings.push(
      `${leg.to.row.label}: The leg to here measures ${formatKm(leg.line.distanceKm)}, but "${column}" makes it ${formatKm(km)}. ` +
        `They differ on ${formatNumber(wrong.length)} of ${countOf(listed.length, 'leg')}. ${advice}`,
    );
  }
  return {
    column,
    legs: listed.length,
    agreeing: listed.length - wrong.length,
    listedKm: listed.reduce((sum, { km }) => sum + km, 0),
    measuredKm: listed.reduce((sum, { leg }) => sum + leg.line.distanceKm, 0),
  };
}

/** A route that lost its hemisphere is mirrored. Its distances still hold, and only its bearings show it. */
export function checkBearings(legs: Leg[], layout: Layout, column: number, warnings: string[]): void {
  const long = legs.filter(({ line }) => line.distanceKm >= LEAST_KM_FOR_BEARING);
  const share = (turn: (bearingDeg: number) => number): number =>
    Math.max(
      ...ONE_BY_ONE.map((placing) => {
        const reading = { column, placing, kmPerUnit: 1, lastDigit: 0 };
        const isNear = (leg: Leg): boolean =>
          Math.abs(turnDeg(turn(leg.line.bearingDeg), listedOn(leg, reading, layout))) <= TOLERANCE.bearingDeg;
        return long.filter(isNear).length / long.length;
      }),
    );
  const asRead = share((bearingDeg) => bearingDeg);
  const mirrors = {
    'east and west': share((bearingDeg) => -bearingDeg),
    'north and south': share((bearingDeg) => 180 - bearingDeg),
  };
  for (const [sides, mirrored] of Object.entries(mirrors)) {
    if (mirrored >= LEAST_EVIDENCE.share && asRead < mirrored - 0.3) {
      warnings.push(
        `The bearings under "${layout.titles[column]}" fit the route only with ${sides} swapped. Check its hemispheres.`,
      );
    }
  }
}
