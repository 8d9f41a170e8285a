// A unit's cost hardly changes near its best place, while each of its segments' lengths does. So a move of a few
// kilometres often saves a repeater. Each segment is taken as straight out to an anchor, which makes its cost and its
// length simple functions of the unit's place; the best place under that model is then tried on the real seabed.
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import {
  billedCost,
  copyGraph,
  endKindOf,
  kmBeyondEach,
  leaving,
  lengthKmOf,
  measuredSegmentsOf,
  repeaterCount,
  routeCost,
  routeOf,
  type Graph,
  type GraphNode,
  type Link,
} from '../../pricing';
import type { Finisher } from '../finish/finish';

/** East and north kilometres from the unit's first place. */
type Offset = [eastKm: number, northKm: number];

/** One of a unit's segments. */
interface Arm {
  anchor: Offset;
  costPerKm: number;
  /** The rest is as last measured. */
  cableKm: number;
  cablePerKm: number;
  /** Cable from its far end on to a station; undefined where that end is one. */
  kmBeyond?: number;
}

/** A route counts as straight while it is no longer than this many times its chord. */
const STRAIGHT_RATIO = 1.04;
const FARTHEST_ANCHOR_KM = 600;
/** Lengths are aimed this far under the step, to allow for the model's error. */
const MARGIN_KM = 0.01;
const TRIALS = 4;
/** Places each way from the middle of the first, widest, grid, and of each finer one. */
const FIRST_GRID = 14;
const FINER_GRID = 4;
const FINER_GRIDS = 6;

const kmBetween = (a: Offset, b: Offset): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

function straightPartOf(route: readonly LonLat[]): LonLat[] {
  let km = 0;
  let last = 1;
  for (let i = 1; i < route.length && km < FARTHEST_ANCHOR_KM; i++) {
    km += stepKm(route[i - 1], route[i]);
    if (km <= STRAIGHT_RATIO * stepKm(route[0], route[i])) last = i;
  }
  return route.slice(0, last + 1);
}

/** The predicted change in the bill with the unit at each place, given the arms as measured at `measuredAt`. */
function predictor(finisher: Finisher, arms: readonly Arm[], measuredAt: Offset): (place: Offset) => number {
  const { scenario } = finisher.prices.model;
  const firstKms = arms.map(({ anchor }) => kmBetween(anchor, [0, 0]));
  const measuredKms = arms.map(({ anchor }) => kmBetween(anchor, measuredAt));
  // The unit starts at its best place, so the arms' pulls must cancel there. What is left of them is the model's error.
  const pull = [0, 1].map((axis) =>
    sumOf(arms, ({ anchor, costPerKm }, i) => (costPerKm * anchor[axis]) / firstKms[i] || 0),
  );
  const cableKms = arms.map(() => 0);
  return (place) => {
    let cost = pull[0] * place[0] + pull[1] * place[1];
    for (let i = 0; i < arms.length; i++) {
      const { anchor, costPerKm, cableKm, cablePerKm } = arms[i];
      const km = kmBetween(anchor, place);
      cost += costPerKm * (km - firstKms[i]);
      cableKms[i] = cableKm + cablePerKm * (km - measuredKms[i]) + MARGIN_KM;
    }
    for (let i = 0; i < arms.length; i++) {
      let throughUnitKm = 0;
      for (let j = 0; j < arms.length; j++)
        if (j !== i) throughUnitKm = Math.max(throughUnitKm, cableKms[j] + (arms[j].kmBeyond ?? 0));
      cost += scenario.repeaters!.cost * repeaterCount(scenario, cableKms[i], [throughUnitKm, arms[i].kmBeyond]);
    }
    return cost;
  };
}

/** On a grid, and then on ever finer grids about the best place so far. */
function cheapestPlace(costAt: (place: Offset) => number, priceAt: (place: Offset) => number, reachKm: number): Offset {
  let best: Offset = [0, 0];
  let least = costAt(best);
  let spacingKm = reachKm / FIRST_GRID;
  for (let grid = 0; grid <= FINER_GRIDS; grid++, spacingKm /= 3) {
    const [east, north] = best;
    const side = grid ? FINER_GRID : FIRST_GRID;
    for (let x = -side; x <= side; x++) {
      for (let y = -side; y <= side; y++) {
        const place: Offset = [east + x * spacingKm, north + y * spacingKm];
        const cost = costAt(place);
        const total = cost < least ? cost + priceAt(place) : Infinity;
        if (total >= least) continue;
        best = place;
        least = total;
      }
    }
  }
  return best;
}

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

function withUnitAt(finisher: Finisher, graph: Graph, index: number, at: LonLat): Graph {
  const moved = copyGraph(graph);
  const unit = moved.nodes[index];
  const isFar = stepKm(unit.at, at) > finisher.cellKm;
  for (const link of moved.links.filter(({ from, to }) => from === unit || to === unit)) {
    const drawn = drawnTo(finisher, routeOf(leaving(link, unit)), at);
    const via = isFar ? finisher.roughRoute(drawn).via : drawn.slice(1, -1);
    link.via = link.from === unit ? via : via.reverse();
  }
  unit.at = at;
  return moved;
}

/** The graph with one of its free units moved, if that lowers the bill; else the same graph. */
export function withUnitMoved(finisher: Finisher, graph: Graph, index: number): Graph {
  const { model, units } = finisher.prices;
  const origin = graph.nodes[index].at;
  const kmPerLon = kmPerDegreeLon(origin[1]);
  const kmPerLat = kmPerDegreeLat(origin[1]);
  const placeOf = ([eastKm, northKm]: Offset): LonLat => [
    origin[0] + eastKm / kmPerLon,
    origin[1] + northKm / kmPerLat,
  ];
  const ownLinkOf = (links: Link[], unit: GraphNode): Link =>
    leaving(
      links.find(({ from, to }) => from === unit || to === unit)!,
      unit,
    );

  function measuredArms(trial: Graph): (Omit<Arm, 'anchor' | 'costPerKm'> & { route: LonLat[] })[] {
    const unit = trial.nodes[index];
    const segments = measuredSegmentsOf(model, trial);
    return kmBeyondEach(segments, endKindOf).flatMap((beyond, i) => {
      const { from, to, links, cableKm } = segments[i];
      if (from !== unit && to !== unit) return [];
      const cablePerKm = 1 + model.bands.at(-1)!.slackPercent / 100;
      return { cableKm, cablePerKm, kmBeyond: beyond[from === unit ? 1 : 0], route: routeOf(ownLinkOf(links, unit)) };
    });
  }

  let measured = measuredArms(graph);
  const shapes = measured.map(({ route }) => {
    const straight = straightPartOf(route);
    const [lon, lat] = straight.at(-1)!;
    const anchor: Offset = [(lon - origin[0]) * kmPerLon, (lat - origin[1]) * kmPerLat];
    return { anchor, costPerKm: routeCost(model, straight) / lengthKmOf(straight) || model.usualPerKm };
  });
  // Moving d across an arm of length L costs about d² / 2L of cable, and is worth a repeater or two at most.
  const longestKm = Math.max(...shapes.map(({ anchor }) => kmBetween(anchor, [0, 0])));
  const reachKm = Math.min(
    longestKm,
    2 * Math.sqrt((2 * longestKm * model.scenario.repeaters!.cost) / model.usualPerKm),
  );
  const firstPrice = units.at(...origin);
  const priceAt = (place: Offset): number =>
    model.isInArea(placeOf(place)) ? units.at(...placeOf(place)) - firstPrice : Infinity;

  let best = graph;
  let least = billedCost(finisher.prices, graph);
  let trial = graph;
  let offset: Offset = [0, 0];
  for (let step = 0; step < TRIALS; step++) {
    const arms = measured.map((arm, i) => ({ ...arm, ...shapes[i] }));
    const next = cheapestPlace(predictor(finisher, arms, offset), priceAt, reachKm);
    if (kmBetween(next, offset) < MARGIN_KM || kmBetween(next, [0, 0]) < MARGIN_KM) break;
    offset = next;
    trial = withUnitAt(finisher, trial, index, placeOf(next));
    const cost = billedCost(finisher.prices, trial);
    if (cost === Infinity) break;
    if (cost < least) [best, least] = [trial, cost];
    measured = measuredArms(trial);
  }
  return best;
}
