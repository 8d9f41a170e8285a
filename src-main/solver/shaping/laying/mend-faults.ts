// Makes the hard limits hold, by searching around each place that breaks one. A small window is tried first, since it is
// quick and sees narrow channels; ever wider ones follow, until the whole course has been searched.
import { kmsAlong, type Course } from './course';
import { isBetter, type CourseChecker, type Fault, type Setting } from './course-checker';
import { rerouted, type Reach } from './reroute';

/** Each attempt's reach, as a multiple of the room that a turn needs, and its bins. */
const ATTEMPTS = [
  { reach: 1, bins: 900 },
  { reach: 3, bins: 2500 },
  { reach: 1.5, bins: 20_000, mayTurnAbout: true },
  { reach: 9, bins: 10_000 },
  { reach: 5, bins: 40_000, mayTurnAbout: true },
  { reach: 30, bins: 20_000 },
  { reach: Infinity, bins: 40_000, mayTurnAbout: true },
];

/** Where mending adds more than this share to a course's cost, the same window is searched again in finer bins. */
const DEAR_SHARE = 0.003;
const FINER_BINS = 12_000;

/** About the width of the tightest half circle that the limits allow, and no less than a few legs or a cell. */
export function turningRoomKm(checker: CourseChecker, course: Course): number {
  const widthKm = checker.leastLegKm / Math.sin(Math.min(Math.PI / 2, checker.mostTurn) / 2);
  return Math.max(1.5 * widthKm, 4 * checker.leastLegKm, checker.cellKmOf(course));
}

function reachAround(checker: CourseChecker, course: Course, faults: readonly Fault[], attempt: number): Reach {
  const { reach, bins, mayTurnAbout } = ATTEMPTS[attempt];
  const lengthKm = kmsAlong(course).at(-1)!;
  const roomKm = Math.min(turningRoomKm(checker, course), 20 * lengthKm);
  const padKm = Math.min(reach * roomKm, 1.5 * lengthKm + 3 * roomKm);
  // Faults that are near one another are mended together.
  let { fromKm, toKm } = faults[0];
  for (const fault of faults) {
    if (fault.fromKm > toKm + 1.2 * Math.min(padKm, 3 * roomKm)) break;
    fromKm = Math.min(fromKm, fault.fromKm);
    toKm = Math.max(toKm, fault.toKm);
  }
  const leastBinKm = Math.min(checker.leastLegKm / 4, checker.cellKmOf(course));
  return { fromKm: fromKm - padKm, toKm: toKm + padKm, marginKm: padKm, bins, leastBinKm, mayTurnAbout };
}

/** Stops at the first fault that no attempt mends. */
export function withFaultsMended(
  checker: CourseChecker,
  start: Course,
  setting: Setting,
  attempts = ATTEMPTS.length,
): Course {
  let course = start;
  let assessment = checker.assess(course, setting);
  for (let attempt = 0; assessment.faults.length && attempt < attempts; attempt++) {
    const reach = reachAround(checker, course, assessment.faults, attempt);
    let mended = rerouted(checker, course, setting, reach);
    let next = mended === course ? assessment : checker.assess(mended, setting);
    if (next.faults.length >= assessment.faults.length) continue;
    if (next.cost > assessment.cost * (1 + DEAR_SHARE)) {
      // More room too, since a dear mend may be one that began too late.
      const { fromKm, toKm, marginKm, bins } = reach;
      const wider = { fromKm: fromKm - marginKm, toKm: toKm + marginKm, bins: Math.max(bins, FINER_BINS) };
      const again = rerouted(checker, course, setting, { ...reach, ...wider });
      const other = checker.assess(again, setting);
      if (isBetter(other, next)) [mended, next] = [again, other];
    }
    course = mended;
    assessment = next;
    attempt = -1;
  }
  return course;
}
