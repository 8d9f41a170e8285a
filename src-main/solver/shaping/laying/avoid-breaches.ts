// Looks for ways round the stretches that break a soft limit. What a breach costs sets how far it is worth looking. A
// wide window finds the corridor; where its bins were coarser than the data, close ones then follow that corridor.
import { sumOf } from '../../../domain/sum';
import { cellKmOf, type SoftLimit } from '../../pricing';
import { kmsAlong, type Course } from './course';
import type { CourseChecker, Setting } from './course-checker';
import { turningRoomKm } from './mend-faults';
import { rerouted } from './reroute';

/** A stretch with breaches, and the length of usual cable that they cost as much as. */
export interface Trouble {
  fromKm: number;
  toKm: number;
  stakeKm: number;
}

/** The mesh has already found the best way through the shallows, which are the same on any heading. */
export const HEADING_LIMITS: readonly SoftLimit[] = ['slope', 'sideSlope', 'separation'];

/** Breaches that cost under this share of a course's length in cable are left to polishing. */
const LEAST_STAKE_SHARE = 0.002;
/** How far a window reaches beyond a trouble: a share of its stake, and at most so many cells. */
const REACH_SHARE = 0.7;
const MOST_REACH_CELLS = 150;
const LEAST_BINS = 3000;
const MOST_BINS = 20_000;
const CLOSE_BINS = 6000;
const MOST_CLOSE_WINDOWS = 12;
/** In cells of the finest data, and as a share of a course's length in cable. */
const COARSE_MESH_CELLS = 1.5;
const HEAVY_SHALLOWS_SHARE = 0.1;

export function troublesOf(
  checker: CourseChecker,
  course: Course,
  setting: Setting,
  limits: readonly SoftLimit[],
): Trouble[] {
  const ratio = checker.limits.breachPerKm / checker.model.usualPerKm;
  const troubles: Trouble[] = [];
  const breaches = ratio ? checker.breachesOf(course, setting).filter(({ limit }) => limits.includes(limit)) : [];
  for (const { fromKm, toKm } of breaches.sort((a, b) => a.fromKm - b.fromKm)) {
    const last = troubles.at(-1);
    if (last && fromKm <= last.toKm + 1e-9) last.toKm = Math.max(last.toKm, toKm);
    else troubles.push({ fromKm, toKm, stakeKm: 0 });
  }
  return troubles.map((trouble) => ({ ...trouble, stakeKm: ratio * (trouble.toKm - trouble.fromKm) }));
}

export const reachFor = (checker: CourseChecker, course: Course, stakeKm: number): number =>
  Math.max(
    turningRoomKm(checker, course),
    Math.min(REACH_SHARE * stakeKm, MOST_REACH_CELLS * checker.cellKmOf(course)),
  );

/** Finer bins would show nothing new. */
export const finestBinKm = (checker: CourseChecker, course: Course): number =>
  Math.max(checker.leastLegKm / 5, checker.cellKmOf(course) / 6);

const leastStakeKm = (course: Course): number => LEAST_STAKE_SHARE * kmsAlong(course).at(-1)!;

/** A mesh that is coarser than the data may have missed the deepest channel, so shallows that weigh much are searched too. */
export function closeLimitsFor(
  checker: CourseChecker,
  course: Course,
  setting: Setting,
  meshKm: number,
): readonly SoftLimit[] {
  if (meshKm < COARSE_MESH_CELLS * cellKmOf(checker.model.seabed.cursors[0].grid)) return HEADING_LIMITS;
  const lengthKm = kmsAlong(course).at(-1)!;
  const onTheWay = troublesOf(checker, course, setting, ['shallow']).filter(
    ({ fromKm, toKm }) => fromKm > meshKm && toKm < lengthKm - meshKm,
  );
  return stakeOf(onTheWay) > HEAVY_SHALLOWS_SHARE * lengthKm ? [...HEADING_LIMITS, 'shallow'] : HEADING_LIMITS;
}

/** Joins troubles whose windows would overlap. */
function gathered(checker: CourseChecker, course: Course, troubles: readonly Trouble[]): Trouble[] {
  const groups: Trouble[] = [];
  for (let trouble of troubles) {
    for (let last; (last = groups.at(-1)); groups.pop()) {
      if (trouble.fromKm - last.toKm > reachFor(checker, course, Math.max(last.stakeKm, trouble.stakeKm))) break;
      trouble = { fromKm: last.fromKm, toKm: trouble.toKm, stakeKm: last.stakeKm + trouble.stakeKm };
    }
    groups.push(trouble);
  }
  return groups;
}

/** Windows are taken from the end of the course backwards, so that a change leaves the distances of the rest as they were. */
export function withWideDetours(
  checker: CourseChecker,
  start: Course,
  setting: Setting,
  limits: readonly SoftLimit[],
): Course {
  const lengthKm = kmsAlong(start).at(-1)!;
  const troubles = gathered(checker, start, troublesOf(checker, start, setting, limits));
  return troubles
    .filter(({ stakeKm }) => stakeKm > leastStakeKm(start))
    .reduceRight((course, { fromKm, toKm, stakeKm }) => {
      const reachKm = reachFor(checker, start, stakeKm);
      const stretchKm = Math.min(lengthKm, toKm + reachKm) - Math.max(0, fromKm - reachKm);
      return rerouted(checker, course, setting, {
        fromKm: fromKm - reachKm,
        toKm: toKm + reachKm,
        marginKm: Math.min(reachKm, 0.7 * stretchKm + turningRoomKm(checker, start)),
        bins: Math.max(LEAST_BINS, MOST_BINS * Math.min(1, Math.sqrt((2 * stakeKm) / lengthKm))),
        leastBinKm: finestBinKm(checker, start),
      });
    }, start);
}

/** For a course that has had its wide detours. The windows are as large as the data's own detail allows. */
export function withCloseDetours(
  checker: CourseChecker,
  start: Course,
  setting: Setting,
  limits: readonly SoftLimit[],
): Course {
  const binKm = Math.max(finestBinKm(checker, start), 0.8 * checker.cellKmOf(start));
  const sideKm = Math.max(binKm * Math.sqrt(CLOSE_BINS), 2 * turningRoomKm(checker, start));
  const windows: Trouble[] = [];
  for (const trouble of troublesOf(checker, start, setting, limits)) {
    const perKm = trouble.stakeKm / (trouble.toKm - trouble.fromKm);
    for (let fromKm = trouble.fromKm; fromKm < trouble.toKm;) {
      if (!(fromKm < (windows.at(-1)?.fromKm ?? -Infinity) + sideKm / 2))
        windows.push({ fromKm, toKm: fromKm, stakeKm: 0 });
      const window = windows.at(-1)!;
      window.toKm = Math.min(trouble.toKm, window.fromKm + sideKm / 2);
      window.stakeKm += perKm * (window.toKm - fromKm);
      fromKm = window.toKm;
    }
  }
  const worst = windows
    .filter(({ stakeKm }) => stakeKm > leastStakeKm(start))
    .sort((a, b) => b.stakeKm - a.stakeKm)
    .slice(0, MOST_CLOSE_WINDOWS);
  return windows
    .filter((window) => worst.includes(window))
    .reduceRight((course, { fromKm, toKm, stakeKm }) => {
      const reachKm = Math.min(reachFor(checker, start, stakeKm), 0.3 * sideKm);
      return rerouted(checker, course, setting, {
        fromKm: fromKm - reachKm,
        toKm: toKm + reachKm,
        marginKm: reachKm,
        bins: CLOSE_BINS,
        leastBinKm: finestBinKm(checker, start),
      });
    }, start);
}

export const stakeOf = (troubles: readonly Trouble[]): number => sumOf(troubles, ({ stakeKm }) => stakeKm);
