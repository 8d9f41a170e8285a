// A unit's cost hardly changes near its best place, while each of its segments' lengths does. So a move of a few
// kilometres often saves a repeater. The best moves are found in a simple model, and then tried on the real seabed.
import { boundsAround, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import {
  billedCost,
  copyGraph,
  leaving,
  lengthKmOf,
  linksAt,
  measuredSegmentsOf,
  NO_EFFECT,
  otherEnd,
  repeatersOn,
  routeCost,
  routeOf,
  type Graph,
  type Prices,
} from '../../pricing';
import type { Finisher } from '../finish/finish';
import { bestCaps } from './repeater-caps';
import { StraightModel, straightPartOf } from './straight-model';

/** Each trial corrects the model's lengths, and aims a little further under the caps. */
const TRIALS = 4;
const MORE_MARGIN_KM = 0.008;
const SPOILT_CELLS = 0.05;
const LEAST_MOVE_KM = 0.002;
/** A unit that stands anywhere is settled by moves within so many cells, since the model is truer the nearer it looks. */
const SETTLING_CELLS = [4, 2, 1, 0.5];
/** Of a repeater: it is not settled further where the model promises less. */
const LEAST_GAIN_SHARE = 0.005;
/** Units that are joined to one another move together, up to this many. */
const MOST_TOGETHER = 3;
/** A route follows its unit for so many times the move, and so many cells. The bend there costs a fiftieth of the move. */
const NEAR_MOVES = 25;
const LEAST_NEAR_CELLS = 30;

/** A route whose start has moved. Its straight part follows like a rubber band, unless that meets a barrier. */
function drawnTo(finisher: Finisher, route: readonly LonLat[], start: LonLat): LonLat[] {
  const straight = straightPartOf(route);
  const straightKm = lengthKmOf(straight);
  let km = 0;
  const drawn = route.map(([lon, lat], i): LonLat => {
    km += i ? stepKm(route[i - 1], route[i]) : 0;
    const share = i < straight.length - 1 ? 1 - (km / straightKm || 0) : 0;
    return [lon + share * (start[0] - route[0][0]), lat + share * (start[1] - route[0][1])];
  });
  return routeCost(finisher.prices.model, drawn) < Infinity ? drawn : [start, ...route];
}

/** Whether drawing a route aside has bent it, or put it on dearer ground. */
function isSpoilt(
  { prices: { model }, cellKm }: Finisher,
  route: readonly LonLat[],
  drawn: readonly LonLat[],
): boolean {
  const next = route[1];
  const furtherKm = stepKm(drawn[0], next) - stepKm(route[0], next);
  const added = routeCost(model, drawn) - routeCost(model, route);
  return added > model.perKmAt(...route[0]) * (furtherKm + SPOILT_CELLS * cellKm);
}

/** The index of the first point that is so far along a route, or else of its last. */
function indexBeyond(route: readonly LonLat[], km: number): number {
  let i = 0;
  for (let along = 0; along < km && i < route.length - 1; i++) along += stepKm(route[i], route[i + 1]);
  return i;
}

/** Only the near part of each route follows, and is finished again if it must be. The rest keeps its points. */
function withUnitAt(finisher: Finisher, graph: Graph, index: number, at: LonLat): Graph {
  const moved = copyGraph(graph);
  const unit = moved.nodes[index];
  const movedKm = stepKm(unit.at, at);
  const nearKm = Math.max(LEAST_NEAR_CELLS * finisher.cellKm, NEAR_MOVES * movedKm);
  for (const link of linksAt(moved, unit)) {
    const route = routeOf(leaving(link, unit));
    const held = indexBeyond(route, nearKm);
    const near = route.slice(0, held + 1);
    const drawn = drawnTo(finisher, near, at);
    const isRough = movedKm > finisher.cellKm || isSpoilt(finisher, near, drawn);
    const via = [...(isRough ? finisher.roughRoute(drawn).via : drawn.slice(1, -1)), ...route.slice(held, -1)];
    link.via = link.from === unit ? via : via.reverse();
  }
  unit.at = at;
  return moved;
}

/** The graph with these of its nodes moved, if that lowers the bill; else the same graph. */
function withGroupMoved(finisher: Finisher, graph: Graph, group: readonly number[], withinKm?: number): Graph {
  const { prices } = finisher;
  const segments = measuredSegmentsOf(prices.model, graph);
  const straight = new StraightModel(
    prices,
    segments,
    group.map((i) => graph.nodes[i]),
    withinKm,
  );
  const { scenario } = prices.model;
  const { caps, repeaters, bill } = bestCaps(scenario, straight, segments);
  const gain = scenario.repeaters!.cost * repeatersOn(scenario, segments) + straight.costAtStart - bill;
  if (withinKm === undefined ? !caps.length : gain < LEAST_GAIN_SHARE * scenario.repeaters!.cost) return graph;
  let best = graph;
  let least = billedCost(prices, graph);
  let trial = graph;
  for (let step = 0; step < TRIALS; step++) {
    const aims = caps.map((cap) => ({ ...cap, cableKm: cap.cableKm - step * MORE_MARGIN_KM }));
    const moves = straight.cheapestWithin(aims)?.point;
    if (!moves) break;
    const last = trial;
    for (const [unit, index] of group.entries()) {
      const at = straight.placeOf(unit, moves);
      if (stepKm(at, trial.nodes[index].at) > LEAST_MOVE_KM) trial = withUnitAt(finisher, trial, index, at);
    }
    const cost = trial === last ? Infinity : billedCost(prices, trial);
    if (cost === Infinity) break;
    if (cost < least) [best, least] = [trial, cost];
    const measured = measuredSegmentsOf(prices.model, trial);
    // Further trials only mend lengths, so they can win only by the repeaters that this one has missed.
    const missed = repeatersOn(scenario, measured) - repeaters;
    if (cost - missed * scenario.repeaters!.cost > least) break;
    const spareKms = caps.map((cap) => cap.cableKm - sumOf(cap.segments, (i) => measured[i].cableKm));
    if (Math.min(...spareKms) >= 0 && Math.min(...spareKms) < TRIALS * MORE_MARGIN_KM) break;
    straight.calibrate(moves, measured);
  }
  return best;
}

/** The indexes of the free units, in groups of neighbours. */
export function unitGroupsOf(graph: Graph): number[][] {
  const left = new Set(graph.nodes.filter(({ terminal }) => !terminal));
  const groups: number[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const unit of group) {
      for (const link of linksAt(graph, unit))
        if (group.length < MOST_TOGETHER && left.delete(otherEnd(link, unit))) group.push(otherEnd(link, unit));
    }
    groups.push(group.map((unit) => graph.nodes.indexOf(unit)));
  }
  return groups;
}

/** Whether nothing lies among its routes that the straight model cannot see, and all its units can move together. */
export function isPlacedSurely({ model, units }: Prices, graph: Graph): boolean {
  const groups = unitGroupsOf(graph);
  if (!groups.length || !model.scenario.repeaters) return true;
  const box = boundsAround(graph.links.flatMap(routeOf));
  return groups.length === 1 && units.throughout(box) !== undefined && model.survey(box)?.effect() === NO_EFFECT;
}

/** Where the model may be wrong they move one at a time, so that a move that fails does not spoil the others. */
export function withUnitsMoved(finisher: Finisher, start: Graph): Graph {
  const units = unitGroupsOf(start).flat();
  const together = units.length > 1 && isPlacedSurely(finisher.prices, start) ? [units] : [];
  const groups = [...together, ...units.map((unit) => [unit])];
  return groups.reduce((graph, group) => withGroupMoved(finisher, graph, group), start);
}

export const withUnitSettled = (finisher: Finisher, start: Graph, unit: number): Graph =>
  SETTLING_CELLS.reduce((graph, cells) => withGroupMoved(finisher, graph, [unit], cells * finisher.cellKm), start);
