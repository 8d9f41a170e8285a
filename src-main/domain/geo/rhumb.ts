import {
  ECCENTRICITY_SQUARED,
  EQUATORIAL_RADIUS_KM,
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  RADIANS_PER_DEGREE,
  wrapLon,
  type LonLat,
} from './geodesy';

const AXIS_RATIO = Math.sqrt(1 - ECCENTRICITY_SQUARED);
const N = (1 - AXIS_RATIO) / (1 + AXIS_RATIO);

/** The factors of the sines of twice, four times and six times the conformal latitude. */
const CONFORMAL_SERIES = [
  2 * N - (2 / 3) * N ** 2 - 2 * N ** 3,
  (7 / 3) * N ** 2 - (8 / 5) * N ** 3,
  (56 / 15) * N ** 3,
];

/** Below this change of latitude, differences of the two series lose more digits than the mid-latitude rule does. */
const NEARLY_LEVEL_DEG = 1e-4;

/** Mercator's northing, in radians. */
export function isometricLatitude(lat: number): number {
  const sin = Math.sin(lat * RADIANS_PER_DEGREE);
  // Two inverse hyperbolic tangents, which are slow as library calls. The second is so small that its series does.
  const square = ECCENTRICITY_SQUARED * sin * sin;
  const series = 1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7 + square * (1 / 9 + square / 11))));
  return Math.log((1 + sin) / (1 - sin)) / 2 - ECCENTRICITY_SQUARED * sin * series;
}

/** The inverse of that, by a series in the conformal latitude. It is good to a few millimetres. */
export function latitudeOfIsometric(northing: number): number {
  const conformal = Math.atan(Math.sinh(northing));
  const sin = Math.sin(2 * conformal);
  const cos = Math.cos(2 * conformal);
  const [first, second, third] = CONFORMAL_SERIES;
  return (conformal + sin * (first + 2 * second * cos + third * (4 * cos * cos - 1))) / RADIANS_PER_DEGREE;
}

/** From the equator, by Helmert's series. */
function meridianKm(lat: number): number {
  const phi = lat * RADIANS_PER_DEGREE;
  const series =
    (1 + N ** 2 / 4 + N ** 4 / 64) * phi -
    (3 / 2) * (N - N ** 3 / 8) * Math.sin(2 * phi) +
    (15 / 16) * (N ** 2 - N ** 4 / 4) * Math.sin(4 * phi) -
    (35 / 48) * N ** 3 * Math.sin(6 * phi) +
    (315 / 512) * N ** 4 * Math.sin(8 * phi);
  return (EQUATORIAL_RADIUS_KM / (1 + N)) * series;
}

/** The line of constant true bearing between two points on WGS84, the shorter way round. */
export class RhumbLine {
  readonly bearingDeg: number;
  readonly distanceKm: number;
  private readonly eastDeg: number;
  private readonly northKm: number;
  /** The change of isometric latitude; 0 on a line that is nearly level. */
  private readonly northing: number;

  constructor(
    private readonly from: readonly number[],
    private readonly to: readonly number[],
  ) {
    const level = Math.abs(to[1] - from[1]) < NEARLY_LEVEL_DEG;
    const midLat = (from[1] + to[1]) / 2;
    this.eastDeg = lonNear(to[0] - from[0], 0);
    this.northKm = level ? (to[1] - from[1]) * kmPerDegreeLat(midLat) : meridianKm(to[1]) - meridianKm(from[1]);
    this.northing = level ? 0 : isometricLatitude(to[1]) - isometricLatitude(from[1]);
    const eastKm =
      this.eastDeg * (level ? kmPerDegreeLon(midLat) : (RADIANS_PER_DEGREE * this.northKm) / this.northing);
    this.bearingDeg = (Math.atan2(eastKm, this.northKm) / RADIANS_PER_DEGREE + 360) % 360;
    this.distanceKm = Math.hypot(eastKm, this.northKm);
  }

  /** The point at a share of the distance, its longitude in -180..180. */
  pointAt(fraction: number): LonLat {
    const { from, to } = this;
    if (fraction === 0 || fraction === 1) return fraction ? [wrapLon(to[0]), to[1]] : [wrapLon(from[0]), from[1]];
    let lat = from[1] + fraction * (to[1] - from[1]);
    if (!this.northing) return [wrapLon(from[0] + fraction * this.eastDeg), lat];
    const targetKm = meridianKm(from[1]) + fraction * this.northKm;
    for (let i = 0; i < 3; i++) lat += (targetKm - meridianKm(lat)) / kmPerDegreeLat(lat);
    const share = (isometricLatitude(lat) - isometricLatitude(from[1])) / this.northing;
    return [wrapLon(from[0] + share * this.eastDeg), lat];
  }

  /** Evenly spaced points from end to end, both included. */
  points(maxStepKm: number): LonLat[] {
    const steps = Math.max(1, Math.ceil(this.distanceKm / maxStepKm));
    return Array.from({ length: steps + 1 }, (_, i) => this.pointAt(i / steps));
  }
}

/** Over this distance a rhumb line and a line straight in degrees lie well under a metre apart. */
export const RHUMB_STEP_KM = 2;

/** Fills the legs of a position list with points, so that it may be treated as any other polyline. */
export const densifyRhumb = (positions: readonly LonLat[], maxStepKm: number = RHUMB_STEP_KM): LonLat[] =>
  positions.flatMap((to, i) =>
    i ? new RhumbLine(positions[i - 1], to).points(maxStepKm).slice(1) : [[wrapLon(to[0]), to[1]] as LonLat],
  );

/** In degrees of latitude, or of longitude at the equator's scale: about 5 km, over which a rhumb line strays a metre at most. */
const STRETCH_DEG = 0.045;

/**
 * The same as `densifyRhumb`, but quick: the points are evenly spaced in latitude, and not quite in distance.
 * Each longitude is written beside the one before.
 */
export function rhumbStretches(positions: readonly (readonly number[])[]): LonLat[] {
  const points: LonLat[] = [[positions[0][0], positions[0][1]]];
  for (let leg = 1; leg < positions.length; leg++) {
    const [lon, lat] = points[points.length - 1];
    const toLon = lonNear(positions[leg][0], lon);
    const dLat = positions[leg][1] - lat;
    const dLon = (toLon - lon) * Math.cos((lat + dLat / 2) * RADIANS_PER_DEGREE);
    const steps = Math.ceil(Math.sqrt(dLon * dLon + dLat * dLat) / STRETCH_DEG);
    const isLevel = steps < 2 || Math.abs(dLat) < NEARLY_LEVEL_DEG;
    const first = isLevel ? 0 : isometricLatitude(lat);
    const northing = isLevel ? 0 : isometricLatitude(lat + dLat) - first;
    for (let step = 1; step < steps; step++) {
      const stepLat = lat + (dLat * step) / steps;
      const share = isLevel ? step / steps : (isometricLatitude(stepLat) - first) / northing;
      points.push([lon + share * (toLon - lon), stepLat]);
    }
    points.push([toLon, positions[leg][1]]);
  }
  return points;
}

/** From one bearing to the next, positive to starboard, in -180..180. */
export const turnDeg = (fromBearingDeg: number, toBearingDeg: number): number =>
  lonNear(toBearingDeg - fromBearingDeg, 0);
