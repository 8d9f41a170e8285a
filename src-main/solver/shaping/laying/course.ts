import { lonNear, RADIANS_PER_DEGREE, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { isometricLatitude, RhumbLine } from '../../../domain/geo/rhumb';

/** Legs in a row: a whole segment from landing to landing, or a part of one. It is replaced, never changed. */
export interface Course {
  positions: readonly LonLat[];
  /** Those of the positions that must stay. */
  waypoints: ReadonlySet<LonLat>;
  /** The positions beyond its ends, where the segment goes on. Otherwise that end may leave on any heading. */
  before?: LonLat;
  after?: LonLat;
}

/** A longer rhumb line strays from the shortest way, so a long crossing has a small alter course now and then. */
export const LONGEST_LEG_KM = 100;

/** In radians from north. */
export const bearingOf = (from: LonLat, to: LonLat): number =>
  Math.atan2(lonNear(to[0] - from[0], 0) * RADIANS_PER_DEGREE, isometricLatitude(to[1]) - isometricLatitude(from[1]));

/** In radians, from 0 to π. */
export function turnBetween(bearing: number, next: number): number {
  const turn = Math.abs(next - bearing) % (2 * Math.PI);
  return turn > Math.PI ? 2 * Math.PI - turn : turn;
}

/** The distance from the start to each position. */
export function kmsAlong({ positions }: Course): number[] {
  let km = 0;
  return positions.map((at, i) => (km += i ? stepKm(positions[i - 1], at) : 0));
}

export const reversed = ({ positions, waypoints, before, after }: Course): Course => ({
  positions: positions.toReversed(),
  waypoints,
  before: after,
  after: before,
});

export const partOf = (course: Course, first: number, last: number): Course => ({
  positions: course.positions.slice(first, last + 1),
  waypoints: course.waypoints,
  before: course.positions[first - 1] ?? course.before,
  after: course.positions[last + 1] ?? course.after,
});

export const withPart = (course: Course, first: number, last: number, part: readonly LonLat[]): Course => ({
  ...course,
  positions: [...course.positions.slice(0, first), ...part, ...course.positions.slice(last + 1)],
});

function pointOnLeg(from: LonLat, to: LonLat, share: number): LonLat {
  const [lon, lat] = new RhumbLine(from, to).pointAt(share);
  return [lonNear(lon, from[0]), lat];
}

/** Cuts each leg into the number of equal parts that `partsOf` gives for its length. */
export function withLegsCut(course: Course, partsOf: (km: number) => number): Course {
  const positions = course.positions.flatMap((to, i, all) => {
    const parts = i ? Math.max(1, partsOf(stepKm(all[i - 1], to))) : 1;
    return [...Array.from({ length: parts - 1 }, (_, part) => pointOnLeg(all[i - 1], to, (part + 1) / parts)), to];
  });
  return { ...course, positions };
}

export const withinLongestLeg = (course: Course): Course => withLegsCut(course, (km) => Math.ceil(km / LONGEST_LEG_KM));

/**
 * The course with a position at a distance along it, and that position's index. Where a new one would make too short
 * a leg, the one before or after serves.
 */
export function cutAt(course: Course, km: number, leastLegKm: number, otherwise: 'before' | 'after'): [Course, number] {
  const { positions } = course;
  const kms = kmsAlong(course);
  const next = kms.findIndex((each) => each > km);
  if (next <= 0) return [course, next ? positions.length - 1 : 0];
  const isCramped = Math.min(km - kms[next - 1], kms[next] - km) < 1.01 * leastLegKm;
  if (isCramped) return [course, otherwise === 'before' ? next - 1 : next];
  const share = (km - kms[next - 1]) / (kms[next] - kms[next - 1]);
  return [
    { ...course, positions: positions.toSpliced(next, 0, pointOnLeg(positions[next - 1], positions[next], share)) },
    next,
  ];
}
