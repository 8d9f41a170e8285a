// The segments and joining lines as lines in space, where distances hold at any latitude and across the antimeridian.
import {
  ECCENTRICITY_SQUARED,
  EQUATORIAL_RADIUS_KM,
  RADIANS_PER_DEGREE,
  toCartesianKm,
  type LonLat,
} from '../geo/geodesy';
import type { Network } from '../result/result';
import { joiningLinesOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';
import { coursesOf } from './line-ends';

export type Xyz = [x: number, y: number, z: number];

const PIECES_PER_CHUNK = 32;

const apartKm = (a: Xyz, b: Xyz): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export const between = (a: Xyz, b: Xyz, share: number): Xyz => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
  a[2] + share * (b[2] - a[2]),
];

/** The straight distance between two places that lie this far apart over the earth. */
export const chordKm = (km: number): number =>
  2 * EQUATORIAL_RADIUS_KM * Math.sin(Math.min(Math.PI / 2, km / (2 * EQUATORIAL_RADIUS_KM)));

export const placeOf = ([x, y, z]: Xyz): LonLat => [
  Math.atan2(y, x) / RADIANS_PER_DEGREE,
  Math.atan2(z, (1 - ECCENTRICITY_SQUARED) * Math.hypot(x, y)) / RADIANS_PER_DEGREE,
];

function footOn(a: Xyz, b: Xyz, point: Xyz): Xyz {
  const along =
    (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]) + (point[2] - a[2]) * (b[2] - a[2]);
  return between(a, b, Math.max(0, Math.min(1, along / apartKm(a, b) ** 2 || 0)));
}

/** A segment, or one part of a joining line. */
export class Course {
  readonly points: Xyz[];
  /** Along it, at each point. */
  readonly kms: number[];
  /** Runs of pieces, each within a ball. */
  private readonly chunks: { first: number; last: number; centre: Xyz; reachKm: number }[] = [];

  constructor(
    readonly id: string,
    readonly places: readonly (readonly number[])[],
  ) {
    const points = places.map(toCartesianKm);
    let km = 0;
    this.points = points;
    this.kms = points.map((point, i) => (km += i && apartKm(points[i - 1], point)));
    for (let first = 0; first < points.length; first += PIECES_PER_CHUNK) {
      const last = Math.min(first + PIECES_PER_CHUNK, points.length - 1);
      const centre = between(points[first], points[last], 0.5);
      const reachKm = Math.max(...points.slice(first, last + 1).map((point) => apartKm(point, centre)));
      this.chunks.push({ first, last, centre, reachKm });
    }
  }

  /** Its nearest point, if one lies within the limit. */
  nearest(point: Xyz, limitKm: number): { at: Xyz; km: number } | undefined {
    let nearest: { at: Xyz; km: number } | undefined;
    for (const { first, last, centre, reachKm } of this.chunks) {
      if (apartKm(centre, point) - reachKm > (nearest?.km ?? limitKm)) continue;
      for (let i = first; i <= last; i++) {
        const at = footOn(this.points[i], this.points[Math.min(i + 1, last)], point);
        const km = apartKm(at, point);
        if (km <= (nearest?.km ?? limitKm)) nearest = { at, km };
      }
    }
    return nearest;
  }
}

export const networkCourses = (
  scenario: Pick<Scenario, 'existingLines'>,
  { cables }: Pick<Network, 'cables'>,
): Course[] => [
  ...cables.map(({ id, path }) => new Course(id, path)),
  ...joiningLinesOf(scenario).flatMap(({ id, geometry }) => coursesOf(geometry).map((part) => new Course(id, part))),
];
