// Routes for one cable that pass an island, or any other barrier, on the other side.
import { stepKm, type LonLat } from '../../domain/geodesy';
import { subdivide } from '../finish/resample';
import type { Level } from '../search/level';
import { nearestPointOn } from '../sites/existing-cable';
import { descend, placesAlong } from '../surface/descent';
import type { Field } from '../surface/field';
import { gatesAround, POINT_GATE_CELLS } from '../surface/gates';
import { makeFields, type Seed } from '../surface/marching';
import type { Surface } from '../surface/surface';
import { lengthKmOf, routeOf, type Link } from '../tree';

/** Two routes really differ where they lie this far apart, in cells and as a share of their length. */
const APART_CELLS = 2.5;
const APART_SHARE = 0.02;
/** A route runs straight through a node if this many steps either way change its total by under a share of their cost. */
const STRAIGHT_STEPS = 5;
const STRAIGHT_SHARE = 0.04;

export const apartKm = (cellKm: number, lengthKm: number): number =>
  Math.max(APART_CELLS * cellKm, APART_SHARE * lengthKm);

/** Whether some of a route lies further than `km` from all of the others. */
export function straysFrom(route: readonly LonLat[], others: readonly (readonly LonLat[])[], km: number): boolean {
  const points = subdivide(route, (from, to) => stepKm(from, to) / km);
  const stride = Math.ceil(points.length / 200);
  return points.some((point, i) => i % stride === 0 && stepKm(point, nearestPointOn(others, point)) > km);
}

function nodesBesideBarriers(surface: Surface, isNear: (tile: number) => boolean): number[] {
  const { mesh } = surface;
  const nodes = [];
  for (const tile of surface.openTiles.filter(isNear)) {
    for (let node = tile * 256; node < (tile + 1) * 256; node++) {
      if ([0, 2, 4, 6].every((direction) => surface.edge(node, direction) < Infinity)) continue;
      const [column, row] = [mesh.column(node), mesh.row(node)];
      if (column > 0 && row > 0 && column < mesh.shape.columns - 1 && row < mesh.shape.rows - 1) nodes.push(node);
    }
  }
  return nodes;
}

function seedLookup(gates: readonly Seed[]): (node: number) => number {
  const costs = new Map(gates.map(({ node, cost }) => [node, cost]));
  return (node) => costs.get(node) ?? Infinity;
}

/**
 * At most `count` other routes between a link's ends, cheapest first, each at most `extraCost` dearer on the mesh.
 * Such a route is the cheapest way through a node beside a barrier, where the ways to the two ends leave in opposite directions.
 */
export function otherSidesOf({ surface }: Level, link: Link, count: number, extraCost: number): LonLat[][] {
  const { mesh, engine } = surface;
  const ends = [link.from.at, link.to.at];
  const gates = ends.map((end) => gatesAround(surface, end, POINT_GATE_CELLS));
  const seeds = gates.map(seedLookup);
  return engine.scoped(() => {
    const fields = makeFields(
      surface,
      gates.map((each) => ({ seeds: each })),
    );
    if (fields.includes(undefined)) return [];
    const [first, second] = fields as Field[];
    const through = (node: number): number => first.at(node) + second.at(node);
    const limit =
      gates[1].reduce((least, { node, cost }) => Math.min(least, first.at(node) + cost), Infinity) + extraCost;
    const isStraightAt = (node: number): boolean =>
      [first, second].every((field, end) => {
        const further = descend(field, node, seeds[end], STRAIGHT_STEPS).at(-1)!;
        return through(node) - through(further) <= STRAIGHT_SHARE * (field.at(node) - field.at(further));
      });

    const routes = [routeOf(link)];
    const km = apartKm(mesh.cellKm, lengthKmOf(routes[0]));
    const candidates = nodesBesideBarriers(surface, (tile) => first.leastIn(tile) + second.leastIn(tile) <= limit)
      .map((node) => ({ node, cost: through(node) }))
      .filter(({ cost }) => cost <= limit && cost < Infinity)
      .sort((a, b) => a.cost - b.cost);
    for (const { node } of candidates) {
      if (routes.length > count) break;
      if (!isStraightAt(node) || !straysFrom([mesh.position(node)], routes, mesh.cellKm)) continue;
      const nodes = [...descend(first, node, seeds[0]).reverse(), ...descend(second, node, seeds[1]).slice(1)];
      const route = [ends[0], ...placesAlong(surface, ends[0], nodes, ends[1]), ends[1]];
      if (routes.every((known) => straysFrom(route, [known], km))) routes.push(route);
    }
    return routes.slice(1);
  });
}
