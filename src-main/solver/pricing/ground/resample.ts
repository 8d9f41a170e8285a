import {
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  RADIANS_PER_DEGREE,
  stepKm,
  type LonLat,
} from '../../../domain/geo/geodesy';
import type { CostModel } from '../costs/cost-model';

/** No two vertices of a returned path are further apart, whatever the data. */
const MOST_VERTEX_GAP_KM = 5;
/** A chord may be this much shorter than the seabed under it. */
const CHORD_TOLERANCE = 0.0004;
const MOST_HALVINGS = 5;

export const between = (a: LonLat, b: LonLat, share: number): LonLat => [
  a[0] + share * (lonNear(b[0], a[0]) - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** Drops each vertex whose neighbours can be joined directly for no more, by a line of at most `mostKm`. */
export function straighten(model: CostModel, route: readonly LonLat[], mostKm: number): LonLat[] {
  const costOf = (a: LonLat, b: LonLat): number => model.stretchCost(a[0], a[1], b[0], b[1]);
  let points = [...route];
  let costs = points.slice(1).map((point, i) => costOf(points[i], point));
  for (let count = 0; count !== points.length;) {
    count = points.length;
    const kept = [points[0]];
    const keptCosts: number[] = [];
    for (let i = 0; i < count - 1; i++) {
      const direct =
        i + 2 < count && stepKm(points[i], points[i + 2]) <= mostKm ? costOf(points[i], points[i + 2]) : Infinity;
      const isShortcut = direct < Infinity && direct <= (costs[i] + costs[i + 1]) * (1 + 1e-12);
      keptCosts.push(isShortcut ? direct : costs[i]);
      kept.push(points[isShortcut ? ++i + 1 : i + 1]);
    }
    points = kept;
    costs = keptCosts;
  }
  return points;
}

/** Cuts each stretch into the number of equal parts that `partsOf` gives for it. */
export function subdivide(
  route: readonly LonLat[],
  partsOf: (from: LonLat, to: LonLat, index: number) => number,
): LonLat[] {
  const points = [route[0]];
  for (let i = 1; i < route.length; i++) {
    const parts = Math.ceil(partsOf(route[i - 1], route[i], i - 1));
    for (let part = 1; part < parts; part++) points.push(between(route[i - 1], route[i], part / parts));
    points.push(route[i]);
  }
  return points;
}

export function turnDeg(route: readonly LonLat[], i: number): number {
  if (i < 1 || i > route.length - 2) return 0;
  const aspect = kmPerDegreeLon(route[i][1]) / kmPerDegreeLat(route[i][1]);
  const [a, b] = [i, i + 1].map((j) =>
    Math.atan2(route[j][1] - route[j - 1][1], (route[j][0] - route[j - 1][0]) * aspect),
  );
  return Math.acos(Math.cos(a - b)) / RADIANS_PER_DEGREE;
}

/** Halves the stretches beside each bend sharper than `mostTurnDeg`, so that the path can hug what it bends around. */
export const refineBends = (route: readonly LonLat[], mostTurnDeg: number, leastKm: number): LonLat[] =>
  subdivide(route, (from, to, i) =>
    stepKm(from, to) > 2 * leastKm && Math.max(turnDeg(route, i), turnDeg(route, i + 1)) > mostTurnDeg ? 2 : 1,
  );

/** The shorter side of the data's cell at a place, or less where the data is very coarse. */
export function vertexGapKm(model: CostModel, [lon, lat]: LonLat): number {
  const grid = model.seabed.cursorAt(lon, lat)?.grid;
  return Math.min(
    MOST_VERTEX_GAP_KM,
    grid ? Math.min(grid.stepLon * kmPerDegreeLon(lat), grid.stepLat * kmPerDegreeLat(lat)) : Infinity,
  );
}

/** The same line, with vertices close enough that straight chords between them follow the seabed. */
export function densify(model: CostModel, route: readonly LonLat[]): LonLat[] {
  const distinct = route.filter((point, i) => !i || i === route.length - 1 || stepKm(route[i - 1], point) > 0);
  const gapsIn = (from: LonLat, to: LonLat): number =>
    stepKm(from, to) / (0.999 * Math.min(vertexGapKm(model, from), vertexGapKm(model, to)));
  // The second pass finds finer data that begins inside a stretch.
  let points = subdivide(subdivide(distinct, gapsIn), gapsIn);
  const climbKm = (a: LonLat, b: LonLat): number =>
    (model.seabed.elevationAt(...b) - model.seabed.elevationAt(...a)) / 1000;
  const cutsCorner = (from: LonLat, to: LonLat): boolean => {
    const quarters = [0, 0.25, 0.5, 0.75, 1].map((share) => between(from, to, share));
    const km = stepKm(from, to);
    const along = quarters.slice(1).reduce((sum, point, i) => sum + Math.hypot(km / 4, climbKm(quarters[i], point)), 0);
    return along > Math.hypot(km, climbKm(from, to)) * (1 + CHORD_TOLERANCE);
  };
  const halve = (from: LonLat, to: LonLat, halvings: number): LonLat[] => {
    if (!halvings || !cutsCorner(from, to)) return [to];
    const middle = between(from, to, 0.5);
    return [...halve(from, middle, halvings - 1), ...halve(middle, to, halvings - 1)];
  };
  points = points.flatMap((point, i, all) => (i ? halve(all[i - 1], point, MOST_HALVINGS) : [point]));
  return points;
}
