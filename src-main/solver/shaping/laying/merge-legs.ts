import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { bearingOf, LONGEST_LEG_KM, type Course } from './course';
import type { CourseChecker, Setting } from './course-checker';

/** Mending a turn or a short leg is worth this many alter courses; anything dearer is left to the search. */
const FAULT_WORTH = 5;

/** Drops every alter course that does not earn its price, unless that breaks a hard limit. */
export function withLegsMerged(checker: CourseChecker, course: Course, setting: Setting): Course {
  const courseSetting = checker.settingFor(course, setting);
  const price = checker.alterCoursePrice(course);
  const { before, after, waypoints } = course;

  /** Of the turns at the inner positions of a run, and of the legs between those. */
  function faultsIn(run: (LonLat | undefined)[]): number {
    let faults = 0;
    for (let i = 1; i < run.length - 1; i++) {
      const [previous, at, next] = run.slice(i - 1, i + 2);
      if (previous && next && !checker.mayTurn(at!, bearingOf(previous, at!), bearingOf(at!, next))) faults++;
      if (i < run.length - 2 && !checker.isLongEnough(at!, next!, !previous || !run[i + 2])) faults++;
    }
    return faults;
  }

  let positions = [...course.positions];
  let costs = positions.slice(1).map((to, i) => checker.legCost(positions[i], to, courseSetting));
  /** For a position: the neighbours between which it has been found to earn its price. */
  const needed = new Map<LonLat, [LonLat, LonLat]>();
  // No two neighbours go in one pass, so legs double in length each time and each is priced only a few times.
  for (let count = 0; count !== positions.length;) {
    count = positions.length;
    const kept = [positions[0]];
    const keptCosts: number[] = [];
    for (let i = 0; i < count - 1; i++) {
      const [from, middle, to] = positions.slice(i, i + 3);
      let direct = Infinity;
      const isKnown = needed.get(middle)?.[0] === from && needed.get(middle)![1] === to;
      if (to && !isKnown && !waypoints.has(middle) && stepKm(from, to) <= LONGEST_LEG_KM) {
        const ends = [kept.at(-2) ?? before, positions[i + 3] ?? after];
        const mended = faultsIn([ends[0], from, middle, to, ends[1]]) - faultsIn([ends[0], from, to, ends[1]]);
        if (mended >= 0) direct = checker.legCost(from, to, courseSetting);
        if (direct > costs[i] + costs[i + 1] + price * (1 + FAULT_WORTH * mended)) direct = Infinity;
        if (mended >= 0 && direct === Infinity) needed.set(middle, [from, to]);
      }
      keptCosts.push(direct < Infinity ? direct : costs[i]);
      kept.push(direct < Infinity ? to : middle);
      if (direct < Infinity) i++;
    }
    positions = kept;
    costs = keptCosts;
  }
  return { ...course, positions };
}
