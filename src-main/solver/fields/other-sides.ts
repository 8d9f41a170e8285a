// Routes for one cable that pass an island, or any other barrier, on the other side.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { leaving, nearestPointOn, routeOf, subdivide, type Link } from '../pricing';
import { marchedFrom, type Level } from './level';
import { accessAround, POINT_ACCESS_CELLS } from './surface/access';
import { descend, placesAlong, seedLookup } from './surface/descent';
import { makeField, type Seed } from './surface/marching';
import type { Surface } from './surface/surface';
import { firstNodeOf } from './surface/tiles';

/** A route runs straight through a node if this many steps either way change its total by under a share of their cost. */
const STRAIGHT_STEPS = 5;
const STRAIGHT_SHARE = 0.04;

/** An edge this many times dearer than the one opposite marks a crossing, or the rim of dear ground. */
const BARRIER_RATIO = 1.5;

const MOST_SAMPLES = 200;

function samplesOf(route: readonly LonLat[], everyKm: number): LonLat[] {
  const points = subdivide(route, (from, to) => stepKm(from, to) / everyKm);
  return points.filter((_, i) => i % Math.ceil(points.length / MOST_SAMPLES) === 0);
}

/** Whether some of a route lies further than `km` from all of the others. */
export const straysFrom = (route: readonly LonLat[], others: readonly (readonly LonLat[])[], km: number): boolean =>
  samplesOf(route, km).some((point) => stepKm(point, nearestPointOn(others, point)) > km);

export function farthestFrom(
  route: readonly LonLat[],
  others: readonly (readonly LonLat[])[],
  everyKm: number,
): { point: LonLat; nearest: LonLat; km: number } {
  return samplesOf(route, everyKm)
    .map((point) => ({ point, nearest: nearestPointOn(others, point) }))
    .map((pair) => ({ ...pair, km: stepKm(pair.point, pair.nearest) }))
    .reduce((a, b) => (b.km > a.km ? b : a));
}

function isBesideBarrier(surface: Surface, node: number): boolean {
  for (let direction = 0; direction < 4; direction += 2) {
    const out = surface.edge(node, direction);
    const back = surface.edge(node, direction + 4);
    if (out < BARRIER_RATIO * back && back < BARRIER_RATIO * out) continue;
    const { mesh } = surface;
    const column = mesh.column(node);
    const row = mesh.row(node);
    return column > 0 && row > 0 && column < mesh.shape.columns - 1 && row < mesh.shape.rows - 1;
  }
  return false;
}

export interface Wanted {
  count: number;
  /** How much dearer than the best way each may be, on the mesh. */
  extraCost: number;
  /** Each must differ so from the link and from the others. */
  differ: (route: LonLat[], known: LonLat[]) => boolean;
}

/**
 * Other routes between a link's ends, cheapest first. Each is the cheapest way through a node beside a barrier
 * from which the ways to the two ends leave in opposite directions.
 */
export function otherSidesOf(level: Level, link: Link, wanted: Wanted): LonLat[][] {
  if (!marchedFrom(level, link.to) || marchedFrom(level, link.from)) return routesFromStart(level, link, wanted);
  return routesFromStart(level, leaving(link, link.to), wanted).map((route) => route.reverse());
}

function routesFromStart(level: Level, link: Link, { count, extraCost, differ }: Wanted): LonLat[][] {
  const { surface } = level;
  const { mesh, engine } = surface;
  const ends = [link.from.at, link.to.at];
  const access = ends.map((end) => accessAround(surface, end, POINT_ACCESS_CELLS));
  const seeds = access.map(seedLookup);
  return engine.scoped(() => {
    const targets = access[1].map(({ node, cost }) => [{ node, cost: cost + extraCost }]);
    const first = marchedFrom(level, link.from) ?? makeField(surface, { seeds: access[0], targets });
    const limit =
      access[1].reduce((least, { node, cost }) => Math.min(least, (first?.at(node) ?? Infinity) + cost), Infinity) +
      extraCost;
    const second =
      first && makeField(surface, { seeds: access[1], guide: { field: first, limit: limit + surface.cellCost } });
    if (!first || !second || limit === Infinity) return [];
    const through = (node: number): number => first.at(node) + second.at(node);
    const isStraightAt = (node: number): boolean =>
      [first, second].every((field, end) => {
        const further = descend(field, node, seeds[end], STRAIGHT_STEPS).at(-1)!;
        return through(node) - through(further) <= STRAIGHT_SHARE * (field.at(node) - field.at(further));
      });

    const candidates: Seed[] = [];
    for (const tile of surface.openTiles.filter((each) => first.leastIn(each) + second.leastIn(each) <= limit)) {
      for (let node = firstNodeOf(tile); node < firstNodeOf(tile + 1); node++) {
        if (through(node) <= limit && isBesideBarrier(surface, node)) candidates.push({ node, cost: through(node) });
      }
    }
    const routes = [routeOf(link)];
    const tried = new Set<number>();
    for (const { node } of candidates.sort((a, b) => a.cost - b.cost)) {
      if (routes.length > count) break;
      if (tried.has(node) || !straysFrom([mesh.position(node)], routes, mesh.cellKm) || !isStraightAt(node)) continue;
      const nodes = [...descend(first, node, seeds[0]).reverse(), ...descend(second, node, seeds[1]).slice(1)];
      for (const each of nodes) tried.add(each);
      const route = [ends[0], ...placesAlong(surface, ends[0], nodes, ends[1]), ends[1]];
      if (routes.every((known) => differ(route, known))) routes.push(route);
    }
    return routes.slice(1);
  });
}
