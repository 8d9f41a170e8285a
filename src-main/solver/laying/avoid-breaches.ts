// Looks for ways round the stretches that break a soft limit. What a breach costs sets how far it is worth looking. A
// wide window finds the corridor; where its bins were coarser than the data, close ones then follow that corridor.
import { sumOf } from '../../domain/sum';
import type { SoftLimit } from '../limits/gauge';
import { kmsAlong, type Course } from './course';
import type { Judge, Setting } from './judge';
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

export function troublesOf(judge: Judge, course: Course, setting: Setting, limits: readonly SoftLimit[]): Trouble[] {
  const ratio = judge.limits.breachPerKm / judge.model.usualPerKm;
  const troubles: Trouble[] = [];
  const breaches = ratio ? judge.breachesOf(course, setting).filter(({ limit }) => limits.includes(limit)) : [];
  for (const { fromKm, toKm } of breaches.sort((a, b) => a.fromKm - b.fromKm)) {
    const last = troubles.at(-1);
    if (last && fromKm <= last.toKm + 1e-9) last.toKm = Math.max(last.toKm, toKm);
    else troubles.push({ fromKm, toKm, stakeKm: 0 });
  }
  return troubles.map((trouble) => ({ ...trouble, stakeKm: ratio * (trouble.toKm - trouble.fromKm) }));
}

export const reachFor = (judge: Judge, course: Course, stakeKm: number): number =>
  Math.max(turningRoomKm(judge, course), Math.min(REACH_SHARE * stakeKm, MOST_REACH_CELLS * judge.cellKmOf(course)));

/** Finer bins would show nothing new. */
export const finestBinKm = (judge: Judge, course: Course): number =>
  Math.max(judge.leastLegKm / 5, judge.cellKmOf(course) / 6);

const leastStakeKm = (course: Course): number => LEAST_STAKE_SHARE * kmsAlong(course).at(-1)!;

/** Joins troubles whose windows would overlap. */
function gathered(judge: Judge, course: Course, troubles: readonly Trouble[]): Trouble[] {
  const groups: Trouble[] = [];
  for (let trouble of troubles) {
    for (let last; (last = groups.at(-1)); groups.pop()) {
      if (trouble.fromKm - last.toKm > reachFor(judge, course, Math.max(last.stakeKm, trouble.stakeKm))) break;
      trouble = { fromKm: last.fromKm, toKm: trouble.toKm, stakeKm: last.stakeKm + trouble.stakeKm };
    }
    groups.push(trouble);
  }
  return groups;
}

/** Windows are taken from the end of the course backwards, so that a change leaves the distances of the rest as they were. */
export function withWideDetours(judge: Judge, start: Course, setting: Setting, limits: readonly SoftLimit[]): Course {
  const lengthKm = kmsAlong(start).at(-1)!;
  const troubles = gathered(judge, start, troublesOf(judge, start, setting, limits));
  return troubles
    .filter(({ stakeKm }) => stakeKm > leastStakeKm(start))
    .reduceRight((course, { fromKm, toKm, stakeKm }) => {
      const reachKm = reachFor(judge, start, stakeKm);
      const stretchKm = Math.min(lengthKm, toKm + reachKm) - Math.max(0, fromKm - reachKm);
      return rerouted(judge, course, setting, {
        fromKm: fromKm - reachKm,
        toKm: toKm + reachKm,
        marginKm: Math.min(reachKm, 0.7 * stretchKm + turningRoomKm(judge, start)),
        bins: Math.max(LEAST_BINS, MOST_BINS * Math.min(1, Math.sqrt((2 * stakeKm) / lengthKm))),
        leastBinKm: finestBinKm(judge, start),
      });
    }, start);
}

/** For a course that has had its wide detours. The windows are as large as the data's own detail allows. */
export function withCloseDetours(judge: Judge, start: Course, setting: Setting, limits: readonly SoftLimit[]): Course {
  const binKm = Math.max(finestBinKm(judge, start), 0.8 * judge.cellKmOf(start));
  const sideKm = Math.max(binKm * Math.sqrt(CLOSE_BINS), 2 * turningRoomKm(judge, start));
  const windows: Trouble[] = [];
  for (const trouble of troublesOf(judge, start, setting, limits)) {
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
      const reachKm = Math.min(reachFor(judge, start, stakeKm), 0.3 * sideKm);
      return rerouted(judge, course, setting, {
        fromKm: fromKm - reachKm,
        toKm: toKm + reachKm,
        marginKm: reachKm,
        bins: CLOSE_BINS,
        leastBinKm: finestBinKm(judge, start),
      });
    }, start);
}

export const stakeOf = (troubles: readonly Trouble[]): number => sumOf(troubles, ({ stakeKm }) => stakeKm);
