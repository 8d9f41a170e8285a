// Follows a field downhill from a node to the seed that its cost came from.
import type { LonLat } from '../../../domain/geo/geodesy';
import { passage } from './channels';
import type { Field } from './field';
import type { Seed } from './marching';
import { STEP_X, STEP_Y } from './mesh';
import type { Surface } from './surface';

/** The cheapest way into a node: from between two neighbours, `share` of the way from the first to the second. */
interface Upwind {
  cost: number;
  first: number;
  second: number;
  share: number;
}

function upwindOf(field: Field, node: number): Upwind {
  const { surface } = field;
  const neighbours = STEP_X.map((_, direction) => surface.mesh.neighbour(node, direction));
  const costs = neighbours.map((neighbour) => field.at(neighbour));
  const here = field.at(node);
  let best: Upwind = { cost: Infinity, first: -1, second: -1, share: 0 };
  for (let first = 0; first < 8; first++) {
    const a = surface.edge(node, first);
    if (!(costs[first] < here) || a === Infinity) continue;
    if (costs[first] + a < best.cost) best = { cost: costs[first] + a, first, second: first, share: 0 };
    for (const turn of first % 2 ? [] : [1, 7]) {
      const second = (first + turn) % 8;
      const b = surface.edge(node, second);
      const c = surface.edge(neighbours[first], (first + 2 * turn) % 8);
      if (!(costs[second] < here) || b + c === Infinity || a * a + b * b < c * c) continue;
      const along = (a * a + c * c - b * b) / (2 * c);
      const height = Math.sqrt(a * a - along * along);
      const slope = (costs[second] - costs[first]) / c;
      const across = Math.sqrt(1 - slope * slope);
      const share = (along - (height * slope) / across) / c;
      const cost = costs[first] + slope * along + height * across;
      if (share > 0 && share < 1 && cost < best.cost) best = { cost, first, second, share };
    }
  }
  return best;
}

/** Across ground that rounding has made level, to the nearest node that is lower or a seed. */
function acrossPlateau(field: Field, start: number, isSeed: (node: number) => boolean): number[] {
  const { surface } = field;
  const cameFrom = new Map([[start, start]]);
  for (const node of cameFrom.keys()) {
    if (node !== start && (field.at(node) < field.at(start) || isSeed(node))) {
      const way = [];
      for (let step = node; step !== start; step = cameFrom.get(step)!) way.push(step);
      return way.reverse();
    }
    for (let direction = 0; direction < 8; direction++) {
      const next = surface.mesh.neighbour(node, direction);
      if (surface.edge(node, direction) < Infinity && field.at(next) < Infinity && !cameFrom.has(next))
        cameFrom.set(next, node);
    }
  }
  throw new Error('A route could not be traced back to its source.');
}

/**
 * The nodes from `start` down to a seed. They keep to the mesh's edges, which are known to be open,
 * and within a cell of the true line of descent.
 */
export function descend(field: Field, start: number, seedAt: (node: number) => number, mostSteps = Infinity): number[] {
  const { mesh, cellCost } = field.surface;
  const isSeed = (node: number): boolean =>
    seedAt(node) <= field.at(node) + 0.01 * cellCost + 1e-6 * (field.at(node) - field.offset);
  const nodes = [start];
  let driftX = 0;
  let driftY = 0;
  for (let node = start; !isSeed(node) && nodes.length <= mostSteps; node = nodes[nodes.length - 1]) {
    const { first, second, share } = upwindOf(field, node);
    if (first < 0) {
      nodes.push(...acrossPlateau(field, node, isSeed));
      continue;
    }
    driftX += (1 - share) * STEP_X[first] + share * STEP_X[second];
    driftY += (1 - share) * STEP_Y[first] + share * STEP_Y[second];
    const missBy = (direction: number): number => Math.hypot(driftX - STEP_X[direction], driftY - STEP_Y[direction]);
    const direction = missBy(second) < missBy(first) ? second : first;
    driftX -= STEP_X[direction];
    driftY -= STEP_Y[direction];
    nodes.push(mesh.neighbour(node, direction));
  }
  return nodes;
}

/** The places of a chain of nodes between two ends, with the bends of any channel that an edge winds through. */
export function placesAlong({ mesh, model }: Surface, from: LonLat, nodes: readonly number[], to: LonLat): LonLat[] {
  const places = [mesh.local(from), ...nodes.map((node) => mesh.position(node)), mesh.local(to)];
  return places
    .slice(1)
    .flatMap((place, i) => [...passage(model, places[i], place, mesh.shape).via, place])
    .slice(0, -1);
}

export function seedLookup(access: readonly Seed[]): (node: number) => number {
  const costs = new Map(access.map(({ node, cost }) => [node, cost]));
  return (node) => costs.get(node) ?? Infinity;
}
