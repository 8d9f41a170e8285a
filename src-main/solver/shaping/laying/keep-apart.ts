// Segments that were laid by themselves may crowd or cross one another. Each of those offers a new course that keeps
// clear of the others as they lie. The one that gives way most cheaply goes first, after which its neighbour often has no
// need to. That goes round until none improves.
import { stepKm } from '../../../domain/geo/geodesy';
import { indexAt } from '../../../domain/route/profile';
import { stakeOf, troublesOf, withWideDetours } from './avoid-breaches';
import { kmsAlong, type Course } from './course';
import { isBetter, type CourseChecker, type Fault, type Setting } from './course-checker';
import type { LaidSegment, Layout } from './layout';
import { turningRoomKm } from './mend-faults';
import { polishedPart, polishedWhereChanged } from './polish';
import { rerouted, withStretchSearched, type Reach } from './reroute';

import { swapHeads } from './swap-heads';

const MOST_ROUNDS = 8;
const OWN = ['ownSeparation'] as const;
/** Another round is worth it after one that gained this share of a segment's cost. */
const WORTHWHILE_SHARE = 0.002;

/** In the room that a turn needs: no window round a single crossing reaches this far. */
const FAR_TURNS = 6;

/** Ever harder tries at uncrossing: how far beyond the crossings to look, as a share of their stretch, and in how many bins. */
const TRIES = [
  { beyond: 0.4, bins: 8000 },
  { beyond: 0.4, bins: 20_000, makesRoom: true },
  { beyond: Infinity, bins: 30_000, mayTurnAbout: true },
];

/**
 * Two segments that leave a node together may be the wrong way round from the start, so the stretch reaches back to it.
 * It also takes in all that is crowded there.
 */
function reachToUncross(
  checker: CourseChecker,
  course: Course,
  setting: Setting,
  faults: readonly Fault[],
  level: number,
): Reach {
  const { beyond, bins, mayTurnAbout } = TRIES[level];
  const lengthKm = kmsAlong(course).at(-1)!;
  // One neighbour at a time, until the last try.
  const own = faults.filter(({ subject }) => beyond === Infinity || subject === faults[0].subject);
  const sharedKms = setting.neighbours
    .filter(({ name }) => own.some(({ subject }) => subject === name))
    .flatMap(({ shared }) =>
      shared.map(({ at }) => (stepKm(at, course.positions[0]) < stepKm(at, course.positions.at(-1)!) ? 0 : lengthKm)),
    );
  let fromKm = Math.min(...sharedKms, own[0].fromKm);
  let toKm = Math.max(...sharedKms, own.at(-1)!.toKm);
  for (const crowded of troublesOf(checker, course, setting, OWN).filter(
    (each) => each.toKm >= fromKm && each.fromKm <= toKm,
  )) {
    fromKm = Math.min(fromKm, crowded.fromKm);
    toKm = Math.max(toKm, crowded.toKm);
  }
  const padKm = Math.min(beyond * (toKm - fromKm) || 0, lengthKm) + 2 * turningRoomKm(checker, course);
  const leastBinKm = Math.min(checker.leastLegKm / 4, checker.cellKmOf(course));
  return { fromKm: fromKm - padKm, toKm: toKm + padKm, marginKm: padKm, bins, leastBinKm, mayTurnAbout };
}

/** Two segments that hug both sides of a channel leave each other no way past. One is moved off the shore. */
function makeRoom(layout: Layout, segment: LaidSegment, level: number): void {
  const { checker } = layout;
  const setting = layout.settingOf(segment);
  const alone = { ...setting, neighbours: [] };
  const reach = reachToUncross(checker, segment.course, setting, layout.assess(segment).faults, level);
  const course = withStretchSearched(checker, segment.course, alone, { ...reach, shunsBarriers: true });
  if (course && !checker.assess(course, alone).faults.length) segment.course = course;
}

function clearCourseFor(checker: CourseChecker, start: Course, setting: Setting, level: number): Course {
  const { faults } = checker.assess(start, setting);
  if (faults.length) {
    const course = rerouted(checker, start, setting, reachToUncross(checker, start, setting, faults, level));
    return checker.assess(course, setting).faults.length
      ? course
      : polishedWhereChanged(checker, start, course, setting);
  }
  const detoured = withWideDetours(checker, start, setting, OWN);
  if (detoured !== start) return polishedWhereChanged(checker, start, detoured, setting);
  const troubles = troublesOf(checker, start, setting, OWN);
  if (!troubles.length) return start;
  const indexAtKm = (km: number): number => indexAt(kmsAlong(start), km, (each) => each);
  return polishedPart(checker, start, setting, indexAtKm(troubles[0].fromKm), indexAtKm(troubles.at(-1)!.toKm) + 1);
}

/** For one course among neighbours that stay where they are. */
export function keptClear(checker: CourseChecker, start: Course, setting: Setting): Course {
  let course = start;
  for (let level = 0; level < TRIES.length; level++) {
    course = clearCourseFor(checker, course, setting, level);
    if (!checker.assess(course, setting).faults.length) break;
  }
  return course;
}

/** Two that cross once at sea, far from all four of their ends, would part only if one went round an end of the other. */
function mustCross(layout: Layout, one: LaidSegment, other: LaidSegment): boolean {
  const { checker } = layout;
  if (one === other || !checker.model.avoidsLand || layout.neighbourOf(one, other).shared.length) return false;
  const crossings = layout.crossingsOf(one, other);
  const farKm = FAR_TURNS * Math.max(...[one, other].map(({ course }) => turningRoomKm(checker, course)));
  return (
    crossings.length === 1 &&
    checker.model.seabed.elevationAt(...crossings[0]) < 0 &&
    [one.from, one.to, other.from, other.to].every(({ at }) => stepKm(at, crossings[0]) > farKm)
  );
}

/** Returns whether any of them gained much. */
function takeTurns(
  layout: Layout,
  segments: readonly LaidSegment[],
  level: number,
  goesOn = (): boolean => true,
): boolean {
  const { checker } = layout;
  const proposals = segments.flatMap((segment) => {
    if (!goesOn()) return [];
    const course = clearCourseFor(checker, segment.course, layout.settingOf(segment), level);
    const now = layout.assess(segment);
    const gain = now.cost - checker.assess(course, layout.settingOf(segment)).cost;
    return { segment, course, gain, isWorthwhile: Math.abs(gain) > WORTHWHILE_SHARE * now.cost };
  });
  let hasGained = false;
  for (const { segment, course, isWorthwhile } of proposals.sort((a, b) => b.gain - a.gain)) {
    if (!isBetter(checker.assess(course, layout.settingOf(segment)), layout.assess(segment))) continue;
    segment.course = course;
    hasGained ||= isWorthwhile;
  }
  return hasGained;
}

/** Returns the segments that it changed. Where two cannot be uncrossed, their faults remain. */
export function keepApart(layout: Layout): LaidSegment[] {
  const { checker, segments } = layout;
  const starts = segments.map(({ course }) => course);
  const isCrossed = (segment: LaidSegment): boolean => layout.assess(segment).faults.length > 0;
  const isCrowded = (segment: LaidSegment): boolean =>
    stakeOf(troublesOf(checker, segment.course, layout.settingOf(segment), OWN)) > 0;
  layout.mindsNeighbours = true;
  swapHeads(layout);
  let crossed = segments.length > 1 ? segments.filter(isCrossed) : [];
  const mostWork = checker.effort.work + (checker.effort.patience ?? Infinity);
  const hasPatience = (): boolean => checker.effort.work < mostWork;
  const isHopeless = crossed.some((one) => crossed.some((other) => mustCross(layout, one, other)));
  for (let level = 0; crossed.length && !isHopeless && level < TRIES.length && hasPatience();) {
    if (TRIES[level].makesRoom) makeRoom(layout, crossed.at(-1)!, level);
    takeTurns(layout, segments.filter(isCrossed), level, hasPatience);
    const left = segments.filter(isCrossed);
    level = left.length < crossed.length ? 0 : level + 1;
    crossed = left;
  }
  const mayCrowd = segments.length > 1 && !crossed.length;
  for (let round = 0; mayCrowd && round < MOST_ROUNDS; round++)
    if (!takeTurns(layout, segments.filter(isCrowded), 0)) break;
  return segments.filter(({ course }, i) => course !== starts[i]);
}
