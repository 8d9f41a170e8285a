// Edits of a segment's positions. Like every edit of a route, each gives a new route and shares all that it left alone.
import { InputError } from '../../errors';
import type { LonLat } from '../../geo/geodesy';
import { RhumbLine } from '../../geo/rhumb';
import { kpsOf, UNNAMED_END, type EditableRoute, type RoutePoint } from '../editable-route';
import { indexAt } from '../profile';

/** KPs are shown to the metre, so one that is typed means a position within half of that. */
const SAME_KP_KM = 0.00051;

/** From one KP to another, both included. */
export type KpRange = readonly [fromKp: number, toKp: number];

export const isWithin = (kp: number, [fromKp, toKp]: KpRange): boolean =>
  kp >= fromKp - SAME_KP_KM && kp <= toKp + SAME_KP_KM;

export const withPoints = (route: EditableRoute, segment: number, points: RoutePoint[]): EditableRoute => ({
  ...route,
  segments: route.segments.with(segment, { ...route.segments[segment], points }),
});

/** Every segment that ends there follows. */
export function moveNode(route: EditableRoute, id: string, to: LonLat): EditableRoute {
  // What a list said of a landing, or of the place itself, is not true of another place.
  const wasLanding = route.nodes.some((node) => node.id === id && node.region !== undefined);
  const moved = ({ note, ...point }: RoutePoint): RoutePoint => ({
    ...point,
    at: to,
    ...(note && !wasLanding && !note.remarks?.startsWith(UNNAMED_END) && { note }),
  });
  return {
    nodes: route.nodes.map((node) => (node.id === id ? { ...node, at: to } : node)),
    segments: route.segments.map((segment) => {
      let { points } = segment;
      if (segment.from === id) points = points.with(0, moved(points[0]));
      if (segment.to === id) points = points.with(-1, moved(points.at(-1)!));
      return points === segment.points ? segment : { ...segment, points };
    }),
  };
}

export function movePoint(route: EditableRoute, segment: number, index: number, to: LonLat): EditableRoute {
  const { from: firstNode, to: lastNode, points } = route.segments[segment];
  if (index === 0 || index === points.length - 1) return moveNode(route, index ? lastNode : firstNode, to);
  return withPoints(route, segment, points.with(index, { ...points[index], at: to }));
}

/** Into the leg that leaves `index`, whose cable type, burial and slack hold where the new positions name none. */
export function insertPoints(route: EditableRoute, segment: number, index: number, added: RoutePoint[]): EditableRoute {
  const { points } = route.segments[segment];
  const { leg } = points[index];
  const inheriting = added.map((point) => (leg ? { ...point, leg: { ...leg, ...point.leg } } : point));
  return withPoints(route, segment, [...points.slice(0, index + 1), ...inheriting, ...points.slice(index + 1)]);
}

/** The position at a KP. One is put on its leg if none is there, which leaves the line as it was. */
export function pointAtKp(route: EditableRoute, segment: number, kp: number): { route: EditableRoute; index: number } {
  const { points } = route.segments[segment];
  const kps = kpsOf(points);
  const before = Math.min(points.length - 2, indexAt(kps, kp, Number));
  if (kp >= kps[before + 1] - SAME_KP_KM) return { route, index: before + 1 };
  if (kp <= kps[before] + SAME_KP_KM) return { route, index: before };
  const line = new RhumbLine(points[before].at, points[before + 1].at);
  const at = line.pointAt((kp - kps[before]) / line.distanceKm);
  return { route: insertPoints(route, segment, before, [{ at }]), index: before + 1 };
}

/** The positions at both ends of a range, which are added as `pointAtKp` adds one. */
export function pointsAtRange(
  route: EditableRoute,
  segment: number,
  [fromKp, toKp]: KpRange,
): { route: EditableRoute; first: number; last: number } {
  const start = pointAtKp(route, segment, fromKp);
  const end = pointAtKp(start.route, segment, toKp);
  return { route: end.route, first: start.index, last: end.index };
}

/** The ends stay. The leg that closes the gap is laid as the one before the gap was. */
export function deletePoints(route: EditableRoute, segment: number, range: KpRange): EditableRoute {
  const { points } = route.segments[segment];
  const kps = kpsOf(points);
  const isEnd = (i: number): boolean => i === 0 || i === points.length - 1;
  const kept = points.filter((_, i) => isEnd(i) || !isWithin(kps[i], range));
  if (kept.length < points.length) return withPoints(route, segment, kept);
  throw new InputError(
    kps.some((kp) => isWithin(kp, range))
      ? 'A segment keeps its two ends. Move this one, or delete the segment.'
      : 'That position follows from the seabed or the prices, and is no corner of the route, so it cannot be deleted.',
  );
}

/** Puts other positions in place of those in a range. Where that holds an end, the end goes to the first or last of them. */
export function replacePoints(
  route: EditableRoute,
  segment: number,
  range: KpRange,
  added: RoutePoint[],
): EditableRoute {
  const { points, from, to } = route.segments[segment];
  const kps = kpsOf(points);
  const before = points.filter((_, i) => kps[i] < range[0] && !isWithin(kps[i], range));
  const after = points.filter((_, i) => kps[i] > range[1] && !isWithin(kps[i], range));
  const all = [...before, ...added, ...after];
  if (all.length < 2) throw new InputError('A segment needs at least two positions.');
  let moved = route;
  if (!before.length) moved = moveNode(moved, from, all[0].at);
  if (!after.length) moved = moveNode(moved, to, all.at(-1)!.at);
  return withPoints(moved, segment, all);
}

export function setRemarks(route: EditableRoute, segment: number, index: number, remarks: string): EditableRoute {
  const { points } = route.segments[segment];
  const { note: { remarks: _earlier, ...rest } = {}, ...point } = points[index];
  const note = { ...rest, ...(remarks && { remarks }) };
  return withPoints(route, segment, points.with(index, { ...point, ...(Object.keys(note).length > 0 && { note }) }));
}
