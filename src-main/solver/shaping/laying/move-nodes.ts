// Moves units, and landings that are free to slide, to where their laid segments are cheapest.
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, type LonLat } from '../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import type { GraphNode } from '../../pricing';
import { finestBinKm, HEADING_LIMITS, reachFor, stakeOf, troublesOf } from './avoid-breaches';
import { cutAt, kmsAlong, partOf, reversed, withPart, type Course } from './course';
import { leaving, setLeaving, type Layout } from './layout';
import { polished } from './polish';
import { anchorAt, searched } from './reroute';
import { HeadingSearch } from './search/heading-search';
import { Plane } from './search/plane';
import { Raster } from './search/raster';
import { middleOfBin, windowAround } from './search/window';

const DIRECTIONS = 6;
const GOLDEN_ANGLE = 2.399_963;
const MOST_STEPS = 60;
/** A node is moved far only for breaches that cost this share of its segments' length in cable. */
const LEAST_STAKE_SHARE = 0.02;
const FLOOD_BINS = 5000;
const SEARCH_BINS = 10_000;

/** The node at a place or, if it slides along a coast or a cable, at its site nearest there. */
function standingAt(node: GraphNode, place: LonLat): Pick<GraphNode, 'at' | 'site'> | undefined {
  if (!node.site) return { at: place };
  const site = node.site.choice.siteNear!(place);
  return site && { site, at: [lonNear(site.landing[0], place[0]), site.landing[1]] };
}

/** A course whose start has moved, and with it, less and less, its positions out to `withinKm`. */
function drawnTo(course: Course, start: LonLat, withinKm: number): Course {
  const kms = kmsAlong(course);
  const [first] = course.positions;
  const held = course.positions.findIndex((at, i) => i === kms.length - 1 || course.waypoints.has(at));
  const reachKm = Math.min(withinKm, kms[held]);
  const positions = course.positions.map((at, i): LonLat => {
    const share = 1 - kms[i] / reachKm;
    return !i ? start : share > 0 ? [at[0] + share * (start[0] - first[0]), at[1] + share * (start[1] - first[1])] : at;
  });
  return { ...course, positions };
}

/** In ever smaller steps. Returns whether it moved. */
export function slideNode(layout: Layout, node: GraphNode): boolean {
  const { checker } = layout;
  const segments = layout.segmentsAt(node);
  const cellKm = checker.cellKmOf(segments[0].course);
  const leastGain = 0.1 * checker.alterCoursePrice(segments[0].course);
  const start = node.at;
  let least = layout.costAround(node);
  let km = Math.max(2 * cellKm, checker.leastLegKm);
  for (let step = 0; step < MOST_STEPS && km > Math.min(cellKm / 20, 0.02); step++) {
    const hasMoved = Array.from(
      { length: DIRECTIONS },
      (_, i) => GOLDEN_ANGLE * step + (2 * Math.PI * i) / DIRECTIONS,
    ).some((angle, i) => {
      const [lon, lat] = node.at;
      const place: LonLat = [
        lon + (km * Math.sin(angle)) / kmPerDegreeLon(lat),
        lat + (km * Math.cos(angle)) / kmPerDegreeLat(lat),
      ];
      const standing = standingAt(node, place);
      if (!standing || !checker.model.isInArea(standing.at)) return false;
      // Over even ground whole segments should follow; over rough ground, only their first legs.
      const withinKm = (step + i) % 2 ? Infinity : 0;
      const move = (): void => {
        Object.assign(node, standing);
        for (const segment of segments) setLeaving(segment, node, drawnTo(leaving(segment, node), node.at, withinKm));
      };
      return layout.attempt(node, move, () => {
        const cost = layout.costAround(node, least - leastGain);
        if (cost < least - leastGain) least = cost;
        return cost === least;
      });
    });
    if (!hasMoved) km /= 1.7;
  }
  return node.at !== start;
}

/**
 * Where breaches lie near a unit, a better place may be far off, across ground that sliding would never pass. The search
 * is run from a point on each of its segments to everywhere around, and the unit goes where the costs add up to least.
 */
export function relocateUnit(layout: Layout, node: GraphNode): void {
  const { checker, units } = layout;
  const segments = layout.segmentsAt(node);
  const courses = segments.map((segment) => leaving(segment, node));
  const troubles = segments.flatMap((segment, i) =>
    troublesOf(checker, courses[i], layout.settingOf(segment), HEADING_LIMITS),
  );
  const reachKm = reachFor(checker, courses[0], stakeOf(troubles));
  const stakeKm = stakeOf(troubles.filter(({ fromKm }) => fromKm < reachKm));
  if (stakeKm < LEAST_STAKE_SHARE * courses.reduce((km, course) => km + kmsAlong(course).at(-1)!, 0)) return;

  const arms = courses.map((whole) => {
    const [course, end] = cutAt(whole, reachKm, checker.leastLegKm, 'after');
    const waypoint = course.positions.findIndex((at) => course.waypoints.has(at));
    const last = waypoint > 0 ? Math.min(waypoint, end) : end;
    return { course, last, inward: reversed(partOf(course, 0, last)) };
  });
  const known = arms.map(({ inward }) => rhumbStretches(inward.positions));
  const plane = new Plane(arms[0].inward.positions[0], node.at);
  const longestKm = Math.max(...arms.map(({ inward }) => kmsAlong(inward).at(-1)!));
  const size = { marginKm: longestKm / 2, bins: FLOOD_BINS, leastBinKm: finestBinKm(checker, courses[0]) };
  const window = windowAround(checker.model, plane, known.flat(), size);
  const raster = new Raster(window, checker, { neighbours: [], joins: [] });
  for (const places of known) raster.openAlong(places);
  const least = layout.costAround(node);
  const limit = arms.reduce((sum, { inward }) => sum + checker.assess(inward, { neighbours: [], joins: [] }).cost, 0);
  const floods = arms.map(({ inward: { positions, before } }) =>
    new HeadingSearch(raster, checker).flood(anchorAt(plane, positions[0], before && [before, positions[0]]), limit),
  );

  let best: LonLat | undefined;
  let bestCost = Infinity;
  for (let bin = 0; bin < floods[0].length; bin++) {
    const cables = floods.reduce((sum, costs) => sum + costs[bin], 0);
    if (!(cables + units.least < bestCost)) continue;
    const place = plane.placeOf(...middleOfBin(window, bin));
    const cost = checker.model.isInArea(place) ? cables + units.at(...place) : Infinity;
    if (cost < bestCost) [best, bestCost] = [place, cost];
  }
  if (!best) return;
  const place = best;
  const move = (): void => {
    node.at = place;
    for (const [i, { course, last, inward }] of arms.entries()) {
      const setting = layout.settingOf(segments[i]);
      const guess = { ...inward, positions: [...inward.positions, place] };
      const found = searched(checker, guess, setting, { ...size, bins: SEARCH_BINS, mayTurnAbout: false });
      const whole = withPart(course, 0, last, (found ?? guess).positions.toReversed());
      setLeaving(segments[i], node, found ? polished(checker, whole, setting) : whole);
    }
  };
  layout.attempt(node, move, () => layout.costAround(node, least) < least);
}
