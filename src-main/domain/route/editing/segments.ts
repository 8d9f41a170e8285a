// Edits of whole segments.
import { InputError } from '../../errors';
import { stepKm, type LonLat } from '../../geo/geodesy';
import { footOnRhumb } from '../../geo/rhumb-offset';
import { JOINT_KM, segmentsAt, type EditableRoute, type RoutePoint, type RouteSegment } from '../editable-route';
import type { PositionNote } from '../position-note';
import type { RouteEvent } from '../route-documents';

const OPPOSITE_EVENTS: Partial<Record<RouteEvent, RouteEvent>> = { burialStart: 'burialEnd', burialEnd: 'burialStart' };

const reversedNote = (note: PositionNote): PositionNote =>
  note.events ? { ...note, events: note.events.map((event) => OPPOSITE_EVENTS[event] ?? event) } : note;

/** Each leg keeps its cable, and so now leaves the position at its other end. */
export function reversed(segment: RouteSegment): RouteSegment {
  const points = segment.points.map(({ at, note }, i): RoutePoint => {
    const leg = segment.points[i - 1]?.leg;
    return { at, ...(leg && { leg }), ...(note && { note: reversedNote(note) }) };
  });
  return { ...segment, from: segment.to, to: segment.from, points: points.reverse() };
}

export const reverseSegment = (route: EditableRoute, segment: number): EditableRoute => ({
  ...route,
  segments: route.segments.with(segment, reversed(route.segments[segment])),
});

/** A unit that is left with two cables becomes a joint. */
export function deleteSegment(route: EditableRoute, segment: number): EditableRoute {
  if (route.segments.length === 1)
    throw new InputError('A route keeps at least one segment. Delete the result instead.');
  const { from, to } = route.segments[segment];
  const rest = { ...route, segments: route.segments.filter((_, i) => i !== segment) };
  const nodes = route.nodes.flatMap((node) => {
    const cables = segmentsAt(rest, node.id).length;
    const stopsBranching = node.isUnit && cables < 3 && (node.id === from || node.id === to);
    return !cables ? [] : stopsBranching ? { id: node.id, at: node.at } : node;
  });
  return { ...rest, nodes };
}

/** The first of "Segment 1", "Segment 2" and so on that is not taken. */
export function firstFree(prefix: string, taken: readonly string[]): string {
  let number = 1;
  while (taken.includes(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** The two parts of a segment's points on each side of a place that lies on it, or nothing where it lies off it. */
export function cutAt(points: readonly RoutePoint[], at: LonLat): [RoutePoint[], RoutePoint[]] | undefined {
  let nearest = { km: JOINT_KM, leg: -1 };
  for (let leg = 0; leg < points.length - 1; leg++) {
    const { km } = footOnRhumb(points[leg].at, points[leg + 1].at, at);
    if (km <= nearest.km) nearest = { km, leg };
  }
  const { leg } = nearest;
  if (leg < 0) return undefined;
  const shared = [leg, leg + 1].find((i) => i > 0 && i < points.length - 1 && stepKm(points[i].at, at) <= JOINT_KM);
  if (shared !== undefined) return [points.slice(0, shared + 1), points.slice(shared)];
  const onward = { at, ...(points[leg].leg && { leg: points[leg].leg }) };
  return [
    [...points.slice(0, leg + 1), { at }],
    [onward, ...points.slice(leg + 1)],
  ];
}

const freeSegmentName = ({ segments }: EditableRoute): string =>
  firstFree(
    'Segment ',
    segments.map(({ name }) => name),
  );

/** The node at a place: one that is there, or else a new one, which cuts in two any segment that it lies on. */
function nodeAt(route: EditableRoute, at: LonLat): { route: EditableRoute; id: string; at: LonLat } {
  const known = route.nodes.find((node) => stepKm(node.at, at) <= JOINT_KM);
  if (known) return { route, id: known.id, at: known.at };
  const id = firstFree(
    'n',
    route.nodes.map((node) => node.id),
  );
  for (const [i, trunk] of route.segments.entries()) {
    const [head, tail] = cutAt(trunk.points, at) ?? [];
    if (!head || !tail) continue;
    const segments = [
      ...route.segments.with(i, { ...trunk, to: id, points: head }),
      { ...trunk, name: freeSegmentName(route), from: id, points: tail },
    ];
    return { route: { nodes: [...route.nodes, { id, at: tail[0].at }], segments }, id, at: tail[0].at };
  }
  return { route: { ...route, nodes: [...route.nodes, { id, at }] }, id, at };
}

export const NO_ROUTE: EditableRoute = { nodes: [], segments: [] };

/** An end that lies on another segment branches from it. */
export function addSegment(route: EditableRoute, places: readonly LonLat[]): EditableRoute {
  const start = nodeAt(route, places[0]);
  const end = nodeAt(start.route, places.at(-1)!);
  if (start.id === end.id) throw new InputError('A segment needs two different ends.');
  const points = [start.at, ...places.slice(1, -1), end.at].map((at) => ({ at }));
  const added = { name: freeSegmentName(end.route), from: start.id, to: end.id, points };
  return { ...end.route, segments: [...end.route.segments, added] };
}
