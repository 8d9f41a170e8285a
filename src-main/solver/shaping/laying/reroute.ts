// Replaces part of a course with the best that the search finds in a window around it.
import type { LonLat } from '../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import { cutAt, partOf, withinLongestLeg, withPart, type Course } from './course';
import { isBetter, type CourseChecker, type Setting } from './course-checker';
import { withLegsMerged } from './merge-legs';
import { roughlyPolished } from './polish';
import { HeadingSearch, type Anchor } from './search/heading-search';
import { Plane } from './search/plane';
import { Raster } from './search/raster';
import { windowAround, type WindowSize } from './search/window';

export interface Reach extends WindowSize {
  fromKm: number;
  toKm: number;
  mayTurnAbout?: boolean;
  shunsBarriers?: boolean;
}

/** The raster's prices are rough, so the search goes on to this many times the cost of what it would replace. */
const LIMIT_RATIO = 1.15;

export const anchorAt = (plane: Plane, at: LonLat, heading?: [from: LonLat, to: LonLat]): Anchor => ({
  at: plane.pointOf(at),
  heading: heading && plane.headingOf(...heading),
});

/** A course between the same ends and through the same waypoints that keeps the hard limits, if one is found. */
export function searched(
  checker: CourseChecker,
  part: Course,
  setting: Setting,
  reach: Omit<Reach, 'fromKm' | 'toKm'>,
): Course | undefined {
  const { positions, before, after } = part;
  const first = positions[0];
  const last = positions[positions.length - 1];
  const plane = new Plane(first, last);
  const known = rhumbStretches(positions);
  const window = windowAround(checker.model, plane, known, reach);
  const raster = new Raster(window, checker, setting, reach.shunsBarriers);
  raster.openAlong(known);
  const waypoints = positions.slice(1, -1).filter((at) => part.waypoints.has(at));
  const assessment = checker.assess(part, setting);
  const stages = new HeadingSearch(raster, checker).route({
    start: anchorAt(plane, first, before && [before, first]),
    waypoints: waypoints.map((at) => plane.pointOf(at)),
    end: anchorAt(plane, last, after && [last, after]),
    limit: assessment.faults.length || reach.shunsBarriers ? Infinity : LIMIT_RATIO * assessment.cost,
    mayTurnAbout: reach.mayTurnAbout ?? false,
  });
  if (!stages) return undefined;
  const turns = stages.flatMap((points, stage) => [
    ...points.map(([x, y]) => plane.placeOf(x, y)),
    waypoints[stage] ?? last,
  ]);
  const found = withinLongestLeg({ ...part, positions: [first, ...turns] });
  if (checker.assess(found, setting).faults.length) return undefined;
  if (reach.shunsBarriers) return found;
  const better = roughlyPolished(checker, found, setting, window.binSize);
  return checker.assess(better, setting).faults.length ? found : better;
}

/** The course with a stretch of it searched again, or undefined where nothing is found. It may be no better. */
export function withStretchSearched(
  checker: CourseChecker,
  course: Course,
  setting: Setting,
  reach: Reach,
): Course | undefined {
  const [cutOnce, first] = cutAt(course, reach.fromKm, checker.leastLegKm, 'before');
  const [cut, last] = cutAt(cutOnce, reach.toKm, checker.leastLegKm, 'after');
  const found = last > first ? searched(checker, partOf(cut, first, last), setting, reach) : undefined;
  if (!found) return undefined;
  const whole = withPart(cut, first, last, found.positions);
  return reach.shunsBarriers ? whole : withLegsMerged(checker, whole, setting);
}

/** The same, but only if it has fewer faults, or as few and a lower cost. Otherwise the course itself. */
export function rerouted(checker: CourseChecker, course: Course, setting: Setting, reach: Reach): Course {
  const found = withStretchSearched(checker, course, setting, reach);
  return found && isBetter(checker.assess(found, setting), checker.assess(course, setting)) ? found : course;
}
