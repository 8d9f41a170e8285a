import type { LonLat } from '../../../domain/geo/geodesy';
import { partOf, withLegsCut, withPart, type Course } from './course';
import { isBetter, type CourseChecker, type Setting } from './course-checker';
import { withLegsMerged } from './merge-legs';
import { slid } from './slide';

/** The smallest move, in cells of the data and in kilometres. */
const FINEST_CELLS = 0.01;
const FINEST_KM = 0.002;
/** A leg is given a position in its middle, to see whether one pays, if it spans this many cells. */
const SPLIT_CELLS = 4;

/** Positions either side of a change that are polished with it. */
const BESIDE = 2;

/** Enough to compare a course that the search has found, on cells of `binKm`, with the one that it would replace. */
export function roughlyPolished(checker: CourseChecker, found: Course, setting: Setting, binKm: number): Course {
  const merged = withLegsMerged(checker, found, setting);
  return withLegsMerged(checker, slid(checker, merged, setting, binKm, binKm / 10), setting);
}

/** Of a course that keeps the hard limits. The result keeps them too, and is no dearer. */
export function polished(checker: CourseChecker, start: Course, setting: Setting): Course {
  const cellKm = checker.cellKmOf(start);
  const splitKm = Math.max(2.1 * checker.leastLegKm, SPLIT_CELLS * cellKm);
  const firstKm = Math.max(cellKm, checker.leastLegKm / 3);
  const lastKm = Math.max(FINEST_KM, FINEST_CELLS * Math.min(cellKm, checker.leastLegKm));
  const steps = [
    (course: Course) =>
      slid(
        checker,
        withLegsCut(course, (km) => (km >= splitKm ? 2 : 1)),
        setting,
        firstKm,
        firstKm / 10,
      ),
    (course: Course) => slid(checker, course, setting, firstKm / 3, lastKm),
  ];
  let best = start;
  let assessment = checker.assess(start, setting);
  for (const step of steps) {
    const course = withLegsMerged(checker, step(best), setting);
    const next = checker.assess(course, setting);
    if (isBetter(next, assessment)) [best, assessment] = [course, next];
  }
  return best;
}

/** The same for the positions from one index to another, with a few either side. */
export function polishedPart(
  checker: CourseChecker,
  course: Course,
  setting: Setting,
  firstIndex: number,
  lastIndex: number,
): Course {
  const first = Math.max(0, firstIndex - BESIDE);
  const last = Math.min(course.positions.length - 1, lastIndex + BESIDE);
  const whole = withPart(course, first, last, polished(checker, partOf(course, first, last), setting).positions);
  // A part does not know of the crossings beside it, so the whole has the last word.
  return isBetter(checker.assess(whole, setting), checker.assess(course, setting)) ? whole : course;
}

/** The same for the part of `changed` that differs from `earlier`. */
export function polishedWhereChanged(
  checker: CourseChecker,
  earlier: Course,
  changed: Course,
  setting: Setting,
): Course {
  const known = new Set(earlier.positions);
  const isNew = (at: LonLat): boolean => !known.has(at);
  const first = changed.positions.findIndex(isNew);
  return first < 0 ? changed : polishedPart(checker, changed, setting, first, changed.positions.findLastIndex(isNew));
}
