// Reduces a surveyed track to few legs, by the method of Douglas and Peucker: a leg is cut at the point farthest from it
// until none lies beyond the tolerance.
import { footOnLeg, projected, type Projected } from '../../geo/rhumb-offset';
import type { EditableRoute, RoutePoint } from '../editable-route';
import { leadEndsOf } from './leads';

/** A leg of more longitude than this could be taken for the one that goes the other way round the world. */
const WIDEST_LEG_DEG = 170;

/** The ends with their leads, and each position that has an event, a remark or a change of cable. */
function fixedIndexes(points: readonly RoutePoint[], [firstAtSea, lastAtSea]: number[]): number[] {
  // Where most positions have a remark, it is a serial number or the like.
  const remarksCount = 2 * points.filter(({ note }) => note?.remarks).length < points.length;
  return [...points.keys()].filter((i) => {
    if (i <= firstAtSea || i >= lastAtSea) return true;
    const { leg, note } = points[i];
    const before = points[i - 1].leg;
    const changesCable = (['type', 'buried', 'slackPercent'] as const).some((key) => leg?.[key] !== before?.[key]);
    const hasEvent = note?.events?.some((event) => event !== 'alterCourse' && event !== 'point');
    return changesCable || hasEvent || (remarksCount && note?.remarks);
  });
}

/** Every point that is left out lies within the tolerance of the rhumb line that replaces it. */
export function reducedPoints(
  points: readonly RoutePoint[],
  toleranceKm: number,
  leadEnds = [0, points.length - 1],
): RoutePoint[] {
  const places: Projected[] = [];
  for (const { at } of points) places.push(projected(at, places.at(-1)?.x));
  const fixed = fixedIndexes(points, leadEnds);
  const kept = new Set(fixed);
  const legs = fixed.slice(1).map((last, i) => [fixed[i], last]);
  while (legs.length) {
    const [first, last] = legs.pop()!;
    const isTooWide = Math.abs(places[last].x - places[first].x) > WIDEST_LEG_DEG && last > first + 1;
    let farthest = isTooWide ? (first + last) >> 1 : -1;
    let farthestKm = toleranceKm;
    for (let i = first + 1; i < last; i++) {
      const { km } = footOnLeg(places[first], places[last], places[i]);
      if (km <= farthestKm) continue;
      farthest = i;
      farthestKm = km;
    }
    if (farthest < 0) continue;
    kept.add(farthest);
    legs.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, i) => kept.has(i));
}

/** Every segment, or only one. */
export const reduceRoute = (route: EditableRoute, toleranceKm: number, only?: number): EditableRoute => ({
  ...route,
  segments: route.segments.map((segment, i) => {
    if ((only ?? i) !== i) return segment;
    const { isTrack, points, ...rest } = segment;
    return { ...rest, points: reducedPoints(points, toleranceKm, isTrack ? undefined : leadEndsOf(route, i)) };
  }),
});
