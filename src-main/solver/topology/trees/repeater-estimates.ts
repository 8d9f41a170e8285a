// Repeaters are a step function of length, which no cost field holds. The search charges a rate in their place, and the
// functions here bound how far the bill can fall below what the search charged. That tells which networks must be
// worked out in full before the best can be called exact.
//
// With a spacing s, a segment of length L that needs repeaters has at least L / s of them, less half a one for each end
// at a station. One on spans no longer than `minSpanKm` has none.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf } from '../../../domain/geo/geometry';
import type { Scenario } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import {
  averagedRepeatersPerKm,
  cablePerSeabed,
  endKindOf,
  isPin,
  kmBeyondEach,
  lengthKmOf,
  routeWithLeads,
  searchCost,
  segmentsOf,
  stationEndsOf,
  type CostModel,
  type Graph,
  type GraphNode,
  type Segment,
  type Terminal,
} from '../../pricing';
import { MOST_SHORTENING, type Finisher } from '../../shaping';
import { distancesInPlaneKm, siteDistancesKm } from './lower-bound';
import { spanningCost } from './spanning';

/** A route traced along the mesh's edges is at most this much longer than the line that it follows. */
const STAIRCASE_RATIO = 1.083;
/** Climbs and descents add at most about this to a route's length. */
const RELIEF_RATIO = 1.03;
/** The chord of two segments that meet at 120°. */
const UNIT_SPAN_RATIO = Math.sqrt(3) / 2;
/** Routes are a little longer than straight lines, and some may be shortened: regions this near may need no repeaters. */
const NEAR_SPANS = 1.1;

/** How many of the links in a shortest spanning tree are no longer than `km`. */
function linksWithin(distancesKm: readonly number[][], km: number): number {
  const others = [...distancesKm.keys()].slice(1);
  return others.length - spanningCost([0], others, (from, to) => Number(distancesKm[from][to] > km));
}

/**
 * What the search charges for each kilometre of cable. Where every region could be reached without repeaters, nothing,
 * which is a lower bound. Otherwise their average, which is within half a repeater of each long segment's end.
 */
export function searchRepeatersPerKm(scenario: Scenario): number {
  const places = scenario.regions
    .map(({ stations = [], coast }) => [
      ...stations.map(({ lon, lat }): LonLat => [lon, lat]),
      ...(coast ? partsOf(coast.area).flat().slice(0, 200) : []),
    ])
    .filter((own) => own.length);
  const minSpanKm = scenario.repeaters?.minSpanKm;
  if (!minSpanKm || scenario.extend || places.length < 2) return averagedRepeatersPerKm(scenario);
  const allAreNear = linksWithin(distancesInPlaneKm(places), NEAR_SPANS * minSpanKm) === places.length - 1;
  return allAreNear ? 0 : averagedRepeatersPerKm(scenario);
}

/**
 * The most by which any network's bill can be under its cost in the search. A network has one link fewer than it has
 * regions. Each saves a repeater at its ends, or, if its regions are near enough to need none, all that it was charged.
 */
export function greatestOvercharge({ scenario, estimates }: CostModel, terminals: readonly Terminal[]): number {
  if (!estimates.repeatersPerKm) return 0;
  const { cost, minSpanKm = 0 } = scenario.repeaters!;
  const regions = terminals.filter((terminal) => !isPin(terminal));
  const short = minSpanKm ? linksWithin(siteDistancesKm(regions), minSpanKm) : 0;
  return short * Math.max(cost, estimates.repeatersPerKm * minSpanKm) + (regions.length - 1 - short) * cost;
}

/** For each segment, whether it could be left without repeaters. `ratio` is the least share of its length left. */
function mayBeShort({ repeaters }: Scenario, segments: readonly Segment[], ratio: number): boolean[] {
  const isFixed = ({ site }: GraphNode): boolean => site !== undefined && !site.choice.siteNear;
  const shortest = segments.map((segment) => {
    const route = routeWithLeads(segment);
    const straightKm = isFixed(segment.from) && isFixed(segment.to) ? 0.999 * stepKm(route[0], route.at(-1)!) : 0;
    // A unit can move on to the straight line between two stations, which shortens the span through it.
    const unitRatio = segment.from.terminal && segment.to.terminal ? 1 : UNIT_SPAN_RATIO;
    return { ...segment, cableKm: Math.max(straightKm, unitRatio * ratio * (1 - MOST_SHORTENING) * lengthKmOf(route)) };
  });
  return kmBeyondEach(shortest, endKindOf).map(
    ([before = 0, after = 0], i) => before + shortest[i].cableKm + after <= (repeaters!.minSpanKm ?? 0),
  );
}

/** The most by which this network's bill can be under its cost in the search, from its routes on the mesh. */
export function overchargeOf({ scenario, estimates, bands }: CostModel, traced: Graph): number {
  if (!scenario.repeaters) return 0;
  const segments = segmentsOf(traced);
  const isShort = mayBeShort(scenario, segments, 1 / STAIRCASE_RATIO);
  const unchargedPerKm = averagedRepeatersPerKm(scenario) - estimates.repeatersPerKm;
  const mostCablePerKm = RELIEF_RATIO * Math.max(...bands.map(cablePerSeabed));
  return sumOf(segments, (segment, i) => {
    const km = lengthKmOf(routeWithLeads(segment));
    const charged = estimates.repeatersPerKm * mostCablePerKm * km;
    const atEnds = (scenario.repeaters!.cost * stationEndsOf(segment)) / 2;
    const uncharged = (unchargedPerKm * (1 - MOST_SHORTENING) * km) / STAIRCASE_RATIO;
    return isShort[i] ? charged : Math.min(charged, atEnds - uncharged);
  });
}

/** The fewest repeaters that a finished tree can be left with once it is trimmed. */
export function fewestRepeatersOf(scenario: Scenario, tree: Graph): number {
  if (!scenario.repeaters) return 0;
  const segments = segmentsOf(tree);
  const isShort = mayBeShort(scenario, segments, 1);
  const least = sumOf(segments, (segment, i) => {
    // Units that move hand length from one segment to another, but the straight lines between the nodes stay about as long.
    const route = routeWithLeads(segment);
    const km = Math.max(0.98 * stepKm(route[0], route.at(-1)!), (1 - MOST_SHORTENING) * lengthKmOf(route));
    return isShort[i] ? 0 : Math.max(0, km / scenario.repeaters!.spacingKm - stationEndsOf(segment) / 2);
  });
  return Math.ceil(least);
}

/** What a finished tree's bill cannot be under, wherever its units stand: its least with fractions of repeaters. */
export function leastBillOf(finisher: Finisher, tree: Graph): number {
  const { scenario } = finisher.prices.model;
  const { cost } = scenario.repeaters!;
  const segments = segmentsOf(tree);
  const counted = searchCost(finisher.prices, tree) + cost * fewestRepeatersOf(scenario, tree);
  if (mayBeShort(scenario, segments, 1).includes(true)) return counted;
  const pulling = finisher.pulling(averagedRepeatersPerKm(scenario));
  const averaged = searchCost(pulling.prices, pulling.rough(tree)) - (cost * sumOf(segments, stationEndsOf)) / 2;
  return Math.max(counted, averaged);
}
