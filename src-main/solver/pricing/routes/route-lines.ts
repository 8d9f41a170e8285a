// Joins the lines of a route that was brought in: where their ends meet, and where one ends on another, as a branch
// does on a trunk. Each line keeps its direction.
import { InputError } from '../../../domain/errors';
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import {
  JOINT_KM,
  reachedFrom,
  segmentsAt,
  type EditableRoute,
  type RouteNode,
  type RoutePoint,
  type RouteSegment,
} from '../../../domain/route/editable-route';
import { cutAt } from '../../../domain/route/editing/segments';
import type { GivenRoute } from '../../../domain/route/given-route';
import { lengthKmOf } from '../graph/graph';
import { nearestPointOn } from '../ground/nearest-point';

/** A line with both ends at one place is a loop only if it is longer than this. */
const LEAST_LOOP_KM = 4 * JOINT_KM;

/** A line that has no name yet has an empty one. */
export type Line = Omit<RouteSegment, 'from' | 'to'>;

export type NamedPlace = { name: string; at: LonLat };

const isUnitAt = ({ note }: RoutePoint): boolean => note?.events?.includes('branchingUnit') ?? false;

const isShort = ({ points }: Line): boolean => lengthKmOf(points.map(({ at }) => at)) <= LEAST_LOOP_KM;

/** A list may have a unit right at a station, with a segment of no length between them. Their names tell them apart. */
function namesApart(lines: readonly Line[]): Set<string> {
  return new Set(
    lines.filter(isShort).flatMap(({ points }) => {
      const ends = [points[0], points.at(-1)!];
      const [first, last] = ends.map(({ note }) => note?.remarks);
      return first && last && first !== last && ends.some(isUnitAt) ? [first, last] : [];
    }),
  );
}

function joinedAtEnds(lines: readonly Line[], places: readonly NamedPlace[]): EditableRoute {
  const apart = namesApart(lines);
  const nodes: RouteNode[] = [];

  function nodeAt(point: RoutePoint): RouteNode {
    const { at, note: { remarks = '' } = {} } = point;
    const isHere = (other: { at: LonLat }): boolean => stepKm(other.at, at) <= JOINT_KM;
    let node = nodes.find((other) => isHere(other) && (!apart.has(remarks) || other.name === remarks));
    if (!node) {
      const name = apart.has(remarks) ? remarks : places.find(isHere)?.name;
      node = { id: `n${nodes.length + 1}`, at, ...(name && { name }) };
      nodes.push(node);
    }
    if (isUnitAt(point)) node.isUnit = true;
    return node;
  }

  const segments = lines.flatMap((line): RouteSegment[] => {
    const from = nodeAt(line.points[0]);
    const to = nodeAt(line.points.at(-1)!);
    if (from === to && isShort(line)) return [];
    const points = line.isTrack ? [{ at: from.at }, ...line.points.slice(1, -1), { at: to.at }] : line.points;
    return [{ ...line, from: from.id, to: to.id, points }];
  });
  return { nodes: nodes.filter(({ id }) => segments.some(({ from, to }) => from === id || to === id)), segments };
}

function cutTrackAt(points: readonly RoutePoint[], at: LonLat): [RoutePoint[], RoutePoint[]] | undefined {
  const cut = points.findIndex(
    (point, i) => i > 0 && stepKm(at, nearestPointOn([[points[i - 1].at, point.at]], at)) <= JOINT_KM,
  );
  if (cut < 0) return undefined;
  return [
    [...points.slice(0, cut), { at }],
    [{ at }, ...points.slice(cut)],
  ];
}

const cutLineAt = ({ isTrack }: Line, points: readonly RoutePoint[], at: LonLat): ReturnType<typeof cutAt> =>
  (isTrack ? cutTrackAt : cutAt)(points, at);

/** Where a line ends on itself. The points by which it comes to that end are left out of the search. */
function cutLoopAt(line: RouteSegment, { id, at }: RouteNode): ReturnType<typeof cutAt> {
  const { points } = line;
  const isAway = (point: RoutePoint): boolean => stepKm(point.at, at) > LEAST_LOOP_KM;
  const first = line.from === id ? points.findIndex(isAway) : 0;
  const last = line.to === id ? points.findLastIndex(isAway) : points.length - 1;
  const [head, tail] = (first >= 0 && cutLineAt(line, points.slice(first, last + 1), at)) || [];
  if (!head || !tail) return undefined;
  return [
    [...points.slice(0, first), ...head],
    [...tail, ...points.slice(last + 1)],
  ];
}

/**
 * Within one network, segments pass close to stations and units that they do not meet. So only an end that would
 * otherwise be loose, or a unit that is short of a branch, rejoins it, and only between a segment's ends.
 */
function cutToRejoin(trunk: RouteSegment, node: RouteNode): ReturnType<typeof cutAt> {
  if (trunk.from === node.id || trunk.to === node.id) return cutLoopAt(trunk, node);
  const isAtEnd = [trunk.points[0], trunk.points.at(-1)!].some(({ at }) => stepKm(at, node.at) <= JOINT_KM);
  return isAtEnd ? undefined : cutLineAt(trunk, trunk.points, node.at);
}

export function joinLines(
  { name, points: places = [] }: Pick<GivenRoute, 'name' | 'points'>,
  lines: readonly Line[],
  isLanding: (node: RouteNode) => boolean,
): EditableRoute {
  const route = joinedAtEnds(
    lines.filter(({ points }) => points.length > 1),
    places,
  );
  const { nodes, segments } = route;
  if (!segments.length) throw new InputError(`The route "${name}" has no line with two different positions.`);
  for (const node of nodes) {
    const { id, at, isUnit } = node;
    const own = reachedFrom([id], segments);
    const mayRejoin = segmentsAt(route, id).length <= (isUnit ? 2 : 1) && !isLanding(node);
    for (const [i, trunk] of segments.entries()) {
      const cut = own.has(trunk.from) ? mayRejoin && cutToRejoin(trunk, node) : cutLineAt(trunk, trunk.points, at);
      if (!cut) continue;
      segments.splice(i, 1, { ...trunk, to: id, points: cut[0] }, { ...trunk, from: id, points: cut[1] });
      break;
    }
  }
  return route;
}
