// A segment that is a little too long for its repeaters can be worth a dearer, shorter route. Putting a price on length
// and finishing it again pulls it taut; the least such price that gets it under the step gives the cheapest such route.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { cablePerSeabed } from '../costs/depth-bands';
import type { Finisher } from '../finish/finish';
import { straighten } from '../finish/resample';
import { routeCost, searchCost } from '../finish/tree-cost';
import { stationInland } from '../network/segments';
import { lengthKmOf, routeOf, type Tree } from '../network/tree';
import type { Level } from '../search/level';
import { otherSidesOf, straysFrom } from '../search/other-sides';
import { measuredSegmentsOf, repeatersOn, type MeasuredSegment } from './measured';

/** No segment is shortened by more than this share. */
export const MOST_SHORTENING = 0.15;
/** The first price tried, as a multiple of what the step saves for each kilometre that must go. */
const FIRST_PULL = 4;
const MOST_TRIALS = 8;
/** Trials end once the best is known to within this share of what the step saves. */
const CLOSE_SHARE = 0.003;
const OTHER_SIDES = 3;

/** A cable length at or under which there are fewer repeaters. */
interface Step {
  cableKm: number;
  saved: number;
}

/** A tree with one segment pulled. `cost` leaves its repeaters out, and `bill` has them. */
interface Trial {
  tree: Tree;
  cableKm: number;
  cost: number;
  bill: number;
}

export interface Pulled {
  tree: Tree;
  /** The price on length that holds it so. */
  perKm: number;
}

/** The next step down, and the one below it where the span would need no repeaters at all. */
function stepsBelow(finisher: Finisher, segments: readonly MeasuredSegment[], index: number): Step[] {
  const { scenario, bands } = finisher.prices.model;
  const { from, to, cableKm } = segments[index];
  const countAt = (km: number): number =>
    repeatersOn(scenario, segments.with(index, { ...segments[index], cableKm: km }));
  const slides = [from, to].some(({ site }) => site?.choice.siteNear);
  const straightKm = slides ? 0 : lengthKmOf([...stationInland(from), from.at, to.at, ...stationInland(to)]);
  const leastKm = Math.max(
    (1 - MOST_SHORTENING) * cableKm,
    straightKm * Math.min(...bands.slice(1).map(cablePerSeabed)),
  );
  const now = countAt(cableKm);
  const mostSaved = leastKm < cableKm ? now - countAt(leastKm) : 0;
  return [...new Set([1, mostSaved])]
    .filter((saved) => saved > 0 && saved <= mostSaved)
    .map((saved) => {
      let under = leastKm;
      for (let over = cableKm; over - under > 1e-4;) {
        const middle = (under + over) / 2;
        if (now - countAt(middle) >= saved) under = middle;
        else over = middle;
      }
      return { cableKm: under, saved: now - countAt(under) };
    });
}

/** Pulling cannot get a route through dear ground that it goes round, or past an island, so those are tried as well. */
function startsFor(level: Level, pulling: Finisher, tree: Tree, { links }: MeasuredSegment, saving: number): Tree[] {
  if (links.length > 1) return [tree];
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
  const along = (other: LonLat[]): Tree => ({
    nodes: tree.nodes,
    links: tree.links.map((each) => (each === link ? { ...link, via: other.slice(1, -1) } : each)),
  });
  return [tree, ...others.map(along)];
}

/** The tree with one segment shortened, if that lowers the bill. */
export function pulledTaut(level: Level, finisher: Finisher, tree: Tree, index: number): Pulled | undefined {
  const { model } = finisher.prices;
  const segments = measuredSegmentsOf(model, tree);
  const { from, to, cableKm } = segments[index];
  if (!stepKm(from.at, to.at)) return undefined;
  const steps = stepsBelow(finisher, segments, index);

  const { scenario } = model;
  const tried = (pulled: Tree): Trial => {
    const measured = measuredSegmentsOf(model, pulled);
    const cost = searchCost(finisher.prices, pulled);
    return {
      tree: pulled,
      cost,
      cableKm: measured[index].cableKm,
      bill: cost + scenario.repeaters!.cost * repeatersOn(scenario, measured),
    };
  };
  const slack = steps.length ? tried(tree) : undefined;
  let best: (Trial & Pulled) | undefined;

  for (const step of steps) {
    const saving = step.saved * scenario.repeaters!.cost;
    // Far beyond the price of cable, a pull only makes finishing careless of everything else.
    const firstPerKm = Math.min((FIRST_PULL * saving) / (cableKm - step.cableKm), 200 * model.usualPerKm);
    for (const start of startsFor(level, finisher.pulling(firstPerKm), tree, segments[index], saving)) {
      let tooLong = slack!;
      let shortEnough: Trial | undefined;
      for (let i = 0, perKm = firstPerKm; i < MOST_TRIALS; i++) {
        const from = start === tree || !shortEnough ? start : shortEnough.tree;
        const trial = tried(finisher.pulling(perKm).segmentAlone(from, index, 'rough'));
        if (trial.cableKm > step.cableKm) tooLong = trial;
        else shortEnough = trial;
        if (trial.bill < (best ?? slack!).bill) best = { ...trial, perKm };
        // The trial is the best route at its price on length, so none that is short enough costs less than this.
        const leastCost = trial.cost + perKm * (trial.cableKm - step.cableKm);
        if (!shortEnough || leastCost > slack!.cost + saving || shortEnough.cost - leastCost < CLOSE_SHARE * saving)
          break;
        // At this price the two routes that bracket the step are equally good, so any better one lies between them.
        perKm = (shortEnough.cost - tooLong.cost) / (tooLong.cableKm - shortEnough.cableKm);
        if (!(perKm > 0)) break;
      }
    }
  }
  return best;
}
