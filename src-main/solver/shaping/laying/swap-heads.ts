// Two segments that leave a node together and then cross are the wrong way round from the start. Each can take the other's
// way as far as the crossing, which costs nothing, where a search would have to find a second way down the whole channel.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import type { GraphNode } from '../../pricing';
import { cutAt, kmsAlong, type Course } from './course';
import { leaving, setLeaving, type LaidSegment, type Layout } from './layout';
import { withFaultsMended } from './mend-faults';

/** The two change over from so many of the shortest legs before the crossing to as many after it. */
const CHANGE_LEGS = 3;
/** Only the quick tries at mending a turn are made, since a search follows where they fail. */
const MENDING_ATTEMPTS = 2;

/** How far along a course one of its places lies. */
function kmTo(course: Course, at: LonLat): number {
  const { positions } = course;
  const asideKms = positions
    .slice(1)
    .map((to, i) => stepKm(positions[i], at) + stepKm(at, to) - stepKm(positions[i], to));
  const leg = asideKms.indexOf(Math.min(...asideKms));
  return kmsAlong(course)[leg] + stepKm(positions[leg], at);
}

/** Its positions up to a little before a place, and from a little after it. Undefined where a waypoint would change hands. */
function splitAt(course: Course, at: LonLat, leastLegKm: number): { head: LonLat[]; tail: LonLat[] } | undefined {
  const km = kmTo(course, at);
  const [cutOnce, last] = cutAt(course, km - CHANGE_LEGS * leastLegKm, leastLegKm, 'before');
  const [{ positions }, first] = cutAt(cutOnce, km + CHANGE_LEGS * leastLegKm, leastLegKm, 'after');
  if (positions.slice(0, first).some((each) => course.waypoints.has(each))) return undefined;
  return { head: positions.slice(0, last + 1), tail: positions.slice(first) };
}

/** Returns whether it left the two with fewer faults, and none but crossings. */
function swapAt(layout: Layout, node: GraphNode, pair: LaidSegment[], at: LonLat): boolean {
  const { checker } = layout;
  const faultsNow = (): number => sumOf(pair, (segment) => layout.assess(segment).faults.length);
  const before = faultsNow();
  const [one, other] = pair.map((segment) => splitAt(leaving(segment, node), at, checker.leastLegKm));
  if (!one || !other) return false;
  const swapped = [
    [...other.head, ...one.tail],
    [...one.head, ...other.tail],
  ];
  function swap(): void {
    for (const [i, segment] of pair.entries())
      setLeaving(segment, node, { ...leaving(segment, node), positions: swapped[i] });
    for (const segment of pair) {
      const setting = layout.settingOf(segment);
      const isCrossed = layout.assess(segment).faults.some(({ kind }) => kind === 'ownCrossing');
      const minded = isCrossed ? { ...setting, neighbours: [] } : setting;
      segment.course = withFaultsMended(checker, segment.course, minded, MENDING_ATTEMPTS);
    }
  }
  const isKept = (): boolean =>
    faultsNow() < before &&
    pair.every((segment) => layout.assess(segment).faults.every(({ kind }) => kind === 'ownCrossing'));
  return layout.attempt(node, swap, isKept);
}

/** Undoes every crossing that it can between segments that share a node. */
export function swapHeads(layout: Layout): void {
  for (const node of layout.nodes) {
    const segments = layout.segmentsAt(node);
    for (const pair of segments.flatMap((one, i) => segments.slice(i + 1).map((other) => [one, other]))) {
      const crossings = (): LonLat[] => {
        const places = layout.crossingsOf(pair[0], pair[1]);
        return pair[0].from === node ? places : places.reverse();
      };
      while (crossings().some((at) => swapAt(layout, node, pair, at)));
    }
  }
}
