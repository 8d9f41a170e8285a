// The exact chance that two points of a block are parted, for every pair at once.
//
// Factoring takes one link at a time as up or as down. All that the rest needs to know of the links taken so far is which
// of the open points (met, but with links still to come) they have joined. Cases that agree on that are merged, so a
// ring has two at each step, however long it is. One pass backwards gives the chance that two groups of a case are never
// joined. One pass forwards from each point follows its group to the step at which each later point is met.
// Only chances of being parted are summed, so a small one loses no digits.
import { InputError } from '../errors';
import type { Link } from './blocks';
import { narrowOrder } from './link-order';

const MOST_CASES = 300_000;
/** Of a group that has no open point left, and so can join no other. */
const CLOSED = -1;

interface Branch {
  chance: number;
  /** Each group, once the link has joined two or not. */
  joined: number[];
  next: number;
  /** What each group is called in the next case. */
  renamed: number[];
}

interface Case {
  chance: number;
  /** The group of each of the step's points. Groups are numbered as they first appear. */
  groups: number[];
  groupCount: number;
  branches: Branch[];
}

interface Step {
  /** The open points, and then those that the link is the first to meet. */
  points: number[];
  met: number[];
  cases: Case[];
}

function stepsOf(links: readonly Link[]): Step[] {
  const lastSteps = new Map(links.flatMap(({ ends }, i) => ends.map((end) => [end, i])));
  let open: number[] = [];
  let known = [{ chance: 1, groups: [] as number[] }];
  let count = 0;
  return links.map(({ ends, down }, i) => {
    const met = ends.filter((end) => !open.includes(end));
    const points = [...open, ...met];
    const stays = points.map((point) => lastSteps.get(point)! > i);
    const following: typeof known = [];
    const places = new Map<string, number>();

    const cases = known.map(({ chance, groups: before }): Case => {
      const firstNew = Math.max(-1, ...before) + 1;
      const groups = [...before, ...met.map((_, k) => firstNew + k)];
      const groupCount = firstNew + met.length;
      const [a, b] = ends.map((end) => groups[points.indexOf(end)]);
      const branches = [true, false].map((isUp): Branch => {
        const joined = Array.from({ length: groupCount }, (_, group) => (isUp && group === b ? a : group));
        const left = groups.filter((_, k) => stays[k]).map((group) => joined[group]);
        const names = [...new Set(left)];
        const after = left.map((group) => names.indexOf(group));
        const key = after.join();
        if (!places.has(key)) places.set(key, following.push({ chance: 0, groups: after }) - 1);
        const next = places.get(key)!;
        const own = isUp ? 1 - down : down;
        following[next].chance += chance * own;
        return { chance: own, joined, next, renamed: joined.map((group) => names.indexOf(group)) };
      });
      return { chance, groups, groupCount, branches };
    });

    count += following.length;
    if (count > MOST_CASES)
      throw new InputError('This network has too many interlocking rings for its availability to be worked out.');
    open = points.filter((_, k) => stays[k]);
    known = following;
    return { points, met, cases };
  });
}

/** For each step, case and two of its groups: the chance that they are never joined. */
function neverJoined(steps: readonly Step[]): (step: number, place: number, a: number, b: number) => number {
  const tables = steps.map(({ points, cases }) => new Float64Array(cases.length * points.length ** 2));
  const indexOf = (step: number, place: number, a: number, b: number): number =>
    (place * steps[step].points.length + a) * steps[step].points.length + b;
  const chanceOf = (step: number, place: number, a: number, b: number): number =>
    a === CLOSED || b === CLOSED ? 1 : tables[step][indexOf(step, place, a, b)];
  for (let step = steps.length - 1; step >= 0; step--)
    for (const [place, { groupCount, branches }] of steps[step].cases.entries())
      for (const { chance, joined, next, renamed } of branches)
        for (let a = 0; a < groupCount; a++)
          for (let b = 0; b < groupCount; b++)
            if (joined[a] !== joined[b])
              tables[step][indexOf(step, place, a, b)] += chance * chanceOf(step + 1, next, renamed[a], renamed[b]);
  return chanceOf;
}

/** By one point and then the other, both ways round. */
export function outagesWithin(block: readonly Link[]): Map<number, Map<number, number>> {
  const steps = stepsOf(narrowOrder(block));
  const apart = neverJoined(steps);
  const outages = new Map(steps.flatMap(({ met }) => met.map((point) => [point, new Map<number, number>()])));
  const width = Math.max(...steps.map(({ points }) => points.length));

  function followFrom(start: number, first: number): void {
    // For each case and group, the chance of being in that case with `start` in that group.
    let held = new Float64Array(steps[first].cases.length * width);
    const own = steps[first].points.indexOf(start);
    for (const [place, { chance, groups }] of steps[first].cases.entries()) held[place * width + groups[own]] = chance;
    let closed = 0;
    for (let step = first; step < steps.length; step++) {
      const { points, met, cases } = steps[step];
      const carried = new Float64Array((steps[step + 1]?.cases.length ?? 0) * width);
      const columns = met.map((point) => points.indexOf(point));
      const sums = met.map(() => closed);
      for (let place = 0; place < cases.length; place++) {
        const { groups, groupCount, branches } = cases[place];
        for (let group = 0; group < groupCount; group++) {
          const weight = held[place * width + group];
          if (!weight) continue;
          for (let k = 0; k < met.length; k++) sums[k] += weight * apart(step, place, group, groups[columns[k]]);
          for (const { chance, next, renamed } of branches) {
            if (renamed[group] === CLOSED) closed += weight * chance;
            else carried[next * width + renamed[group]] += weight * chance;
          }
        }
      }
      for (const [k, point] of met.entries()) {
        outages.get(start)!.set(point, sums[k]);
        outages.get(point)!.set(start, sums[k]);
      }
      held = carried;
    }
  }

  for (const [first, { met }] of steps.entries()) for (const start of met) followFrom(start, first);
  return outages;
}
