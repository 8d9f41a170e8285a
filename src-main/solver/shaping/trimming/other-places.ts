// Among islands and zones, a unit's best place may lie where its segments take other ways altogether, which no model of
// the present routes can see. The field from each of its neighbours gives that segment's cost and length at every node, so
// every place within the price of a few repeaters is billed roughly, and the most promising are traced.
import { stepKm } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import {
  accessAround,
  descend,
  firstNodeOf,
  makeField,
  marchedFrom,
  placesAlong,
  POINT_ACCESS_CELLS,
  routeLengths,
  seedLookup,
  TILE_SIDE,
  type Field,
  type Level,
} from '../../fields';
import {
  cablePerSeabed,
  copyGraph,
  endKindOf,
  kmBeyondEach,
  leaving,
  lengthKmOf,
  linksAt,
  measuredSegmentsOf,
  repeaterCount,
  repeatersOn,
  routeCost,
  routeOf,
  type Graph,
  type GraphNode,
  type Link,
  type MeasuredSegment,
} from '../../pricing';
import type { Finisher } from '../finish/finish';

/** Nodes are sampled more thinly where there are more than this. */
const MOST_SAMPLES = 900;
const MOST_PLACES = 3;
/** A segment counts as this share shorter than the fields say, since it can be pulled taut, and its unit moved a little. */
const SPARE_SHARE = 0.02;

interface Branch {
  link: Link;
  segment: number;
  field: Field;
  seedAt: (node: number) => number;
  lengthKm: (node: number) => number;
}

function branchesOf(level: Level, unit: GraphNode, segments: readonly MeasuredSegment[], margin: number): Branch[] {
  const { surface } = level;
  return segments.flatMap(({ from, to, links }, segment) => {
    if (from !== unit && to !== unit) return [];
    const link = leaving(from === unit ? links[0] : links.at(-1)!, unit);
    const seeds = accessAround(surface, link.to.at, POINT_ACCESS_CELLS);
    const limit = 2 * routeCost(surface.model, routeOf(link)) + margin;
    const field = marchedFrom(level, link.to) ?? makeField(surface, { seeds, limit });
    return field ? { link, segment, field, seedAt: seedLookup(seeds), lengthKm: routeLengths(field, link.to.at) } : [];
  });
}

/** Where the cables cost no more than `limit`. */
function sampledNodes(
  { surface }: Level,
  branches: readonly Branch[],
  limit: number,
): { nodes: number[]; gapKm: number } {
  const { mesh } = surface;
  const tiles = surface.openTiles.filter((tile) => sumOf(branches, ({ field }) => field.leastIn(tile)) <= limit);
  const stride = Math.min(TILE_SIDE, Math.ceil(Math.sqrt((tiles.length * TILE_SIDE ** 2) / (4 * MOST_SAMPLES))));
  const nodes: number[] = [];
  for (const tile of tiles) {
    for (let node = firstNodeOf(tile); node < firstNodeOf(tile + 1); node++) {
      if (mesh.column(node) % stride || mesh.row(node) % stride) continue;
      if (sumOf(branches, ({ field }) => field.at(node)) <= limit) nodes.push(node);
    }
  }
  return { nodes, gapKm: stride * mesh.cellKm };
}

function tracedFrom(
  { surface }: Level,
  finisher: Finisher,
  graph: Graph,
  branches: readonly Branch[],
  node: number,
): Graph {
  const moved = copyGraph(graph);
  const unit = moved.nodes[graph.nodes.indexOf(branches[0].link.from)];
  unit.at = surface.mesh.position(node);
  for (const { link, field, seedAt } of branches) {
    const traced = placesAlong(surface, unit.at, descend(field, node, seedAt).slice(1), link.to.at);
    const { via } = finisher.roughRoute([unit.at, ...traced, link.to.at]);
    const own = moved.links.find(({ id }) => id === link.id)!;
    own.via = own.from === unit ? via : via.reverse();
  }
  return moved;
}

/** Graphs with the unit at other places, where the bill may be lower once they are trimmed. */
export function withUnitElsewhere(level: Level, finisher: Finisher, graph: Graph, index: number): Graph[] {
  const { surface } = level;
  const { model, units } = finisher.prices;
  const { scenario } = model;
  const unit = graph.nodes[index];
  const segments = measuredSegmentsOf(model, graph);
  const repeaterCost = scenario.repeaters!.cost;
  const repeaters = repeatersOn(scenario, segments);
  const margin =
    repeaterCost * Math.min(repeaters, 3 + (scenario.repeaters!.minSpanKm ?? 0) / scenario.repeaters!.spacingKm);
  const cablePerKm = cablePerSeabed(model.bands.at(-1)!);

  return surface.engine.scoped(() => {
    const branches = branchesOf(level, unit, segments, margin);
    const fieldsAt = (node: number): number => sumOf(branches, ({ field }) => field.at(node));
    const [home] = accessAround(surface, unit.at, POINT_ACCESS_CELLS).sort((a, b) => a.cost - b.cost);
    if (!home || branches.length < linksAt(graph, unit).length || fieldsAt(home.node) === Infinity) return [];
    const restKms = branches.map(
      ({ segment, link }) => segments[segment].cableKm - cablePerKm * lengthKmOf(routeOf(link)),
    );
    const cablesAt = (node: number): number =>
      fieldsAt(node) -
      surface.model.estimates.repeatersPerKm * cablePerKm * sumOf(branches, (each) => each.lengthKm(node));
    const present = cablesAt(home.node) + units.at(...unit.at) + repeaterCost * repeaters;
    const { nodes, gapKm } = sampledNodes(
      level,
      branches,
      fieldsAt(home.node) + margin + units.at(...unit.at) - units.least,
    );

    const bestByCounts = new Map<string, { node: number; bill: number }>();
    for (const node of nodes) {
      const cost = cablesAt(node) + units.at(...surface.mesh.position(node));
      if (!(cost < present)) continue;
      const there = [...segments];
      for (const [i, { segment, lengthKm }] of branches.entries()) {
        const km = Math.max(0, (1 - SPARE_SHARE) * lengthKm(node) - gapKm / 3);
        there[segment] = { ...segments[segment], cableKm: restKms[i] + cablePerKm * km };
      }
      const counts = kmBeyondEach(there, endKindOf).map((beyond, i) =>
        repeaterCount(scenario, there[i].cableKm, beyond),
      );
      const bill = cost + repeaterCost * sumOf(counts, Number);
      if (bill < (bestByCounts.get(counts.join())?.bill ?? present)) bestByCounts.set(counts.join(), { node, bill });
    }
    return [...bestByCounts.values()]
      .filter(({ node }) => stepKm(surface.mesh.position(node), unit.at) > 1.5 * gapKm)
      .sort((a, b) => a.bill - b.bill)
      .slice(0, MOST_PLACES)
      .map(({ node }) => tracedFrom(level, finisher, graph, branches, node));
  });
}
