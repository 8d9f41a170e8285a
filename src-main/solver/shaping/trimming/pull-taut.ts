// A segment that is a little too long for its repeaters can be worth a dearer, shorter route. Putting a price on length
// and finishing it again pulls it taut; the least such price that gets it under the step gives the cheapest such route.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { otherSidesOf, straysFrom, type Level } from '../../fields';
import {
  betweenLeads,
  cablePerSeabed,
  lengthKmOf,
  measuredSegmentsOf,
  repeatersOn,
  routeCost,
  routeOf,
  searchCost,
  straighten,
  type Graph,
  type MeasuredSegment,
} from '../../pricing';
import type { Finisher } from '../finish/finish';

/** No segment is shortened by more than this share. */
export const MOST_SHORTENING = 0.15;
/** The highest price tried, as a multiple of what the step saves for each kilometre that must go. */
const MOST_PULL = 4;
/** As multiples of the price of cable. Far beyond that, a pull only makes finishing careless of everything else. */
const FIRST_PULL_CABLES = 2;
const MOST_PULL_CABLES = 200;
/** Until a route is short enough, the price rises this many times. */
const PULL_GROWTH = 5;
/** Prices within this ratio give much the same route. */
const LIKE_PULLS = 1.04;
const MOST_TRIALS = 10;
/** Trials end once the best is known to within this share of what the step saves. */
const CLOSE_SHARE = 0.003;
const OTHER_SIDES = 3;

/** A cable length at or under which there are fewer repeaters. */
interface Step {
  cableKm: number;
  saved: number;
}

export interface Pulled {
  graph: Graph;
  /** The price on length that holds it so. */
  perKm: number;
}

/** `cost` leaves the repeaters out, and `bill` has them. */
interface Trial extends Pulled {
  cableKm: number;
  cost: number;
  bill: number;
}

/** The next step down, and the one below it where the span would need no repeaters at all. */
function stepsBelow(finisher: Finisher, segments: readonly MeasuredSegment[], index: number): Step[] {
  const { scenario, bands } = finisher.prices.model;
  const { from, to, cableKm } = segments[index];
  const countAt = (km: number): number =>
    repeatersOn(scenario, segments.with(index, { ...segments[index], cableKm: km }));
  const slides = [from, to].some(({ site }) => site?.choice.siteNear);
  const straightKm = slides ? 0 : lengthKmOf(betweenLeads(from, [from.at, to.at], to));
  const leastKm = Math.max(
    (1 - MOST_SHORTENING) * cableKm,
    straightKm * Math.min(...bands.slice(1).map(cablePerSeabed)),
  );
  const now = countAt(cableKm);
  const mostSaved = leastKm < cableKm ? now - countAt(leastKm) : 0;
  function stepSaving(repeaters: number): Step {
    let under = leastKm;
    for (let over = cableKm; over - under > 1e-4;) {
      const middle = (under + over) / 2;
      if (now - countAt(middle) >= repeaters) under = middle;
      else over = middle;
    }
    return { cableKm: under, saved: now - countAt(under) };
  }
  if (mostSaved <= 0) return [];
  const next = stepSaving(1);
  return next.saved < mostSaved ? [next, stepSaving(mostSaved)] : [next];
}

/** Pulling cannot get a route through dear ground that it goes round, or past an island, so those are tried as well. */
function startsFor(level: Level, pulling: Finisher, graph: Graph, { links }: MeasuredSegment, saving: number): Graph[] {
  if (links.length > 1) return [graph];
  const [link] = links;
  const route = routeOf(link);
  const { cellKm, prices } = pulling;
  const { model } = prices;
  const differ = (other: LonLat[], known: LonLat[]): boolean => straysFrom(other, [known], 1.5 * cellKm);
  const savesSeveral = saving > model.scenario.repeaters!.cost;
  const others = [
    [link.from.at, link.to.at],
    straighten(model, route, Infinity),
    ...(savesSeveral ? otherSidesOf(level, link, { count: OTHER_SIDES, extraCost: saving, differ }) : []),
  ].filter((other) => routeCost(model, other) < routeCost(model, route) + saving && differ(other, route));
  const along = (other: LonLat[]): Graph => ({
    nodes: graph.nodes,
    links: graph.links.map((each) => (each === link ? { ...link, via: other.slice(1, -1) } : each)),
  });
  return [graph, ...others.map(along)];
}

/** The next price to try between two routes that bracket a step. Undefined where no other route is likely to be found. */
function pullBetween(tooLong: Trial, shortEnough: Trial): number | undefined {
  // At this price the two are equally good, so any better route lies between them.
  const even = (shortEnough.cost - tooLong.cost) / (tooLong.cableKm - shortEnough.cableKm);
  if (!(even > 0) || even * LIKE_PULLS > shortEnough.perKm) return undefined;
  if (even > LIKE_PULLS * tooLong.perKm) return even;
  // Finishing is local, so a route holds on beyond the price at which it should give way.
  const middle = Math.sqrt(tooLong.perKm * shortEnough.perKm);
  return middle > LIKE_PULLS * tooLong.perKm ? middle : undefined;
}

/** The graph with one segment shortened, if that lowers the bill. */
export function pulledTaut(level: Level, finisher: Finisher, graph: Graph, id: number): Pulled | undefined {
  const { model } = finisher.prices;
  const { scenario, usualPerKm } = model;
  const segments = measuredSegmentsOf(model, graph);
  const index = segments.findIndex((segment) => segment.id === id);
  const { from, to, cableKm } = segments[index];
  const steps = stepKm(from.at, to.at) ? stepsBelow(finisher, segments, index) : [];
  if (!steps.length) return undefined;

  function priced(pulled: Graph, perKm: number, measured = measuredSegmentsOf(model, pulled)): Trial {
    const cost = searchCost(finisher.prices, pulled);
    const bill = cost + scenario.repeaters!.cost * repeatersOn(scenario, measured);
    return { graph: pulled, perKm, cost, bill, cableKm: measured[index].cableKm };
  }
  const slack = priced(graph, 0, segments);
  let best = slack;

  for (const step of steps) {
    const saving = step.saved * scenario.repeaters!.cost;
    const mostPerKm = Math.min((MOST_PULL * saving) / (cableKm - step.cableKm), MOST_PULL_CABLES * usualPerKm);
    for (const start of startsFor(level, finisher.pulling(mostPerKm), graph, segments[index], saving)) {
      let tooLong = slack;
      let shortEnough: Trial | undefined;
      let perKm: number | undefined = Math.min(mostPerKm, FIRST_PULL_CABLES * usualPerKm);
      for (let i = 0; i < MOST_TRIALS && perKm !== undefined; i++) {
        const from = start === graph || !shortEnough ? start : shortEnough.graph;
        const trial = priced(finisher.pulling(perKm).segmentAlone(from, id, 'rough'), perKm);
        if (trial.cableKm > step.cableKm) tooLong = trial;
        else shortEnough = trial;
        if (trial.bill < best.bill) best = trial;
        // The trial is the best route at its price on length, so none that is short enough costs less than this.
        const leastCost = trial.cost + perKm * (trial.cableKm - step.cableKm);
        const mostGain = best.bill - (slack.bill - saving + leastCost - slack.cost);
        if (mostGain < CLOSE_SHARE * saving) break;
        if (shortEnough) perKm = pullBetween(tooLong, shortEnough);
        else perKm = perKm < mostPerKm ? Math.min(mostPerKm, PULL_GROWTH * perKm) : undefined;
      }
    }
  }
  return best === slack ? undefined : best;
}
