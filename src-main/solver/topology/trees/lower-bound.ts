// What no network can cost less than, for results that are not exact.
// Any tree can be turned into one without units by replacing each cluster of units with a spanning tree of its stations.
// That lengthens the cluster by a known ratio at most and saves its units, so a spanning tree at discounted prices is a bound.
import { toCartesianKm } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import type { Level } from '../../fields';
import { cablePerSeabed, isPin, leastPriceOf, sitesOf, type Prices, type Terminal } from '../../pricing';
import { distancesBetween, spanningCost } from './spanning';

/** Chung and Graham's proven bound on the Steiner ratio in the plane; on any surface it is one half. */
const PLANE_RATIO = 0.824;
const SURFACE_RATIO = 0.5;
/** Allows for marched costs being a little above the true ones. */
const FIELD_ALLOWANCE = 0.97;

/** Seen from far above their middle, which shortens no distance less than the seabed does. */
export function distancesInPlaneKm(groups: readonly (readonly (readonly number[])[])[]): number[][] {
  const points = groups.map((places) => places.map(toCartesianKm));
  const middle = [0, 1, 2].map((axis) => sumOf(points, (own) => own[0][axis]));
  const up = middle.map((km) => km / Math.hypot(...middle) || 0);
  const apart = (a: number[], b: number[]): number => {
    const x = a[0] - b[0];
    const y = a[1] - b[1];
    const z = a[2] - b[2];
    return x * x + y * y + z * z - (x * up[0] + y * up[1] + z * up[2]) ** 2;
  };
  return points.map((from) =>
    points.map((to) =>
      Math.sqrt(
        Math.max(
          0,
          from.reduce((least, a) => to.reduce((found, b) => Math.min(found, apart(a, b)), least), Infinity),
        ),
      ),
    ),
  );
}

/** Between the nearest sites of each two terminals. */
export const siteDistancesKm = (terminals: readonly Terminal[]): number[][] =>
  distancesInPlaneKm(terminals.map((terminal) => sitesOf(terminal).map(({ at }) => at)));

export function lowerBoundOf(level: Level, { model, units }: Prices, all: readonly Terminal[]): number {
  const terminals = all.filter((terminal) => !isPin(terminal));
  const prices = terminals.map((terminal) => leastPriceOf(sitesOf(terminal)));
  const joinsExisting = terminals.some(({ kind }) => kind === 'existing');
  // The least that a unit costs for each station beyond two that its cluster joins.
  const perStation = Math.min(
    units.least,
    (units.least + units.forBranches(units.maxBranches)) / (units.maxBranches - 2),
  );
  const spanning = (edge: (from: number, to: number) => number): number =>
    spanningCost([0], [...terminals.keys()].slice(1), edge);
  const boundFrom = (distances: number[][], ratio: number): number => {
    const discounted = spanning((i, j) => Math.min(distances[i][j], ratio * distances[i][j] + perStation / 2));
    const onlyUnitsBranch = terminals.every(({ maxCables }) => maxCables === 1);
    return Math.max(
      discounted,
      onlyUnitsBranch ? ratio * spanning((i, j) => distances[i][j]) + perStation * (terminals.length - 2) : 0,
    );
  };

  const nearest = distancesBetween({ level, terminals, sources: level.addSources(level.sources, terminals) });
  const searchModel = level.surface.model;
  const withoutRepeaters =
    1 / (1 + (searchModel.estimates.repeatersPerKm * Math.max(...model.bands.map(cablePerSeabed))) / model.leastPerKm);
  const marched = nearest.map((row, i) =>
    row.map((each, j) => Math.min(each - prices[i], nearest[j][i] - prices[j]) * FIELD_ALLOWANCE * withoutRepeaters),
  );
  // A coast is sampled a cell or so apart, and an existing cable is no point in a plane.
  const slackKm = (i: number): number =>
    terminals[i].choices.some((choice) => choice.siteNear) ? 2 * level.surface.mesh.cellKm : 0;
  const straight = joinsExisting
    ? []
    : siteDistancesKm(terminals).map((row, i) =>
        row.map((km, j) => Math.max(0, km - slackKm(i) - slackKm(j)) * model.leastPerKm * 0.998),
      );
  const cables = Math.max(boundFrom(marched, SURFACE_RATIO), joinsExisting ? 0 : boundFrom(straight, PLANE_RATIO));
  return sumOf(prices, (price) => price) + cables;
}
