// Turns finished routes into legs that keep the laying limits.
import { NoNetworkError } from '../../../domain/errors';
import { wrapLon } from '../../../domain/geo/geodesy';
import type { LayingLimits } from '../../../domain/scenario/check-limits';
import { sumOf } from '../../../domain/sum';
import { describePlace, isFree, leadCost, type Graph, type Prices } from '../../pricing';
import type { Finisher } from '../finish/finish';
import { closeLimitsFor, HEADING_LIMITS, withCloseDetours, withWideDetours } from './avoid-breaches';
import type { Course } from './course';
import { CourseChecker, type Effort, type Fault, type Setting } from './course-checker';
import { keepApart } from './keep-apart';
import { describeSegment, Layout, type LaidSegment } from './layout';
import { withFaultsMended } from './mend-faults';
import { withLegsMerged } from './merge-legs';
import { relocateUnit, slideNode } from './move-nodes';
import { polished, polishedWhereChanged } from './polish';
import { saveRepeaters } from './save-repeaters';

/** No route was found that keeps a hard limit. */
export class LimitError extends NoNetworkError {}

/** For a network that is only there to compare with. */
export function unlessLimitsFail<Output>(lay: () => Output): Output | undefined {
  try {
    return lay();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export function limitError(limits: LayingLimits, { kind, at, subject }: Fault, what: string): LimitError {
  const turns = `alter courses of at most ${limits.maxAlterCourseDeg}°`;
  const legs = limits.minLegKm ? ` and legs of at least ${limits.minLegKm} km` : '';
  const [field, wanted] = {
    turn: ['maxAlterCourseDeg', `has ${turns}${legs}`],
    loop: ['maxAlterCourseDeg', `has ${turns}${legs} without crossing itself`],
    barrier: ['maxAlterCourseDeg', `stays clear of what is forbidden with ${turns}${legs}`],
    shortLeg: ['minLegKm', `has ${turns}${legs}`],
    crossingAngle: [
      'minCrossingAngleDeg',
      `crosses "${subject}" at ${limits.minCrossingAngleDeg}° or more, with ${turns}${legs}`,
    ],
    ownCrossing: ['enforce', `passes ${subject} without crossing it, with ${turns}${legs}`],
  }[kind];
  const place: [number, number] = [wrapLon(at[0]), at[1]];
  const message = `No route was found for ${what} that ${wanted} near ${describePlace(place)}. Ease the limit, or move a station, a pin or whatever is in the way.`;
  return new LimitError([{ path: ['checks', field], message, at: place }]);
}

/** Of a course that was found on cells of `meshKm`. Faults that cannot be mended remain. */
export function laidAlone(checker: CourseChecker, start: Course, setting: Setting, meshKm = 0): Course {
  const merged = withLegsMerged(checker, start, setting);
  const mended = withFaultsMended(checker, withWideDetours(checker, merged, setting, HEADING_LIMITS), setting);
  if (checker.assess(mended, setting).faults.length) return mended;
  const first = polished(checker, mended, setting);
  const detoured = withCloseDetours(checker, first, setting, closeLimitsFor(checker, first, setting, meshKm));
  return polishedWhereChanged(checker, first, detoured, setting);
}

function requireNoFaults(layout: Layout, segments: Iterable<LaidSegment>): void {
  for (const segment of segments) {
    const [fault] = layout.assess(segment).faults;
    if (fault) throw limitError(layout.checker.limits, fault, describeSegment(segment));
  }
}

function layoutOf({ model, units }: Prices, effort: Effort, graph: Graph): Layout {
  return new Layout(
    new CourseChecker(model.with({ repeatersPerKm: 0, chargesBreaches: false }), model.limits!, effort),
    units,
    graph,
  );
}

/** Lays a finished graph, whose units and sliding landings may move. Throws a `LimitError`. */
export function layGraph(
  { prices, cellKm }: Finisher,
  effort: Effort,
  graph: Graph,
  onProgress?: (share: number) => void,
): Graph {
  const layout = layoutOf(prices, effort, graph);
  const { checker, segments } = layout;
  for (const [i, segment] of segments.entries()) {
    onProgress?.((0.7 * i) / segments.length);
    segment.course = laidAlone(checker, segment.course, layout.settingOf(segment), cellKm);
    requireNoFaults(layout, [segment]);
  }
  const free = layout.nodes.filter(isFree);
  for (const node of free) if (!node.terminal) relocateUnit(layout, node);
  onProgress?.(0.8);
  keepApart(layout);
  requireNoFaults(layout, segments);
  for (const segment of new Set(free.flatMap((node) => (slideNode(layout, node) ? layout.segmentsAt(node) : [])))) {
    const { course } = segment;
    const repeatersCost = layout.repeatersCost();
    segment.course = polished(checker, course, layout.settingOf(segment));
    if (layout.repeatersCost() > repeatersCost) segment.course = course;
  }
  // One that was laid early may have been crowded since by the legs of a backup.
  for (const segment of segments)
    if (layout.sharesCorridor(segment)) segment.course = polished(checker, segment.course, layout.settingOf(segment));
  if (prices.model.scenario.repeaters) for (const segment of segments) saveRepeaters(layout, segment);
  return layout.toGraph();
}

/** For a graph whose clusters were each laid by themselves. Throws a `LimitError`. */
export function layTogether(prices: Prices, effort: Effort, graph: Graph): Graph {
  const layout = layoutOf(prices, effort, graph);
  const changed = keepApart(layout);
  requireNoFaults(layout, layout.segments);
  if (prices.model.scenario.repeaters) for (const segment of changed) saveRepeaters(layout, segment);
  return layout.toGraph();
}

/** Of a laid graph's segments, with their leads, breaches and repeaters. */
export function laidCablesCost(prices: Prices, graph: Graph): number {
  const layout = layoutOf(prices, { work: 0 }, graph);
  const { checker } = layout;
  const costOf = (segment: LaidSegment): number => {
    const { from, to, course } = segment;
    const alterCourses = (course.positions.length - 2) * checker.alterCoursePrice(course);
    return layout.assess(segment).cost - alterCourses + leadCost(from) + leadCost(to);
  };
  return sumOf(layout.segments, costOf) + layout.repeatersCost();
}
