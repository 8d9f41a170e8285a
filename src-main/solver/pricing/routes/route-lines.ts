// Joins the lines of a route that was brought in: where their ends meet, and where one ends on another, as a branch
// does on a trunk. Each line keeps its direction.
import { InputError } from '../../../domain/errors';
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import {
  JOINT_KM,
  reachedFrom,
  type EditableRoute,
  type RouteNode,
  type RoutePoint,
  type RouteSegment,
} from '../../../domain/route/editable-route';
import { cutAt } from '../../../domain/route/editing/segments';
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

export function joinLines(name: string, lines: readonly Line[], places: readonly NamedPlace[]): EditableRoute {
  const { nodes, segments } = joinedAtEnds(
    lines.filter(({ points }) => points.length > 1),
    places,
  );
  if (!segments.length) throw new InputError(`The route "${name}" has no line with two different positions.`);
  for (const { id, at } of nodes) {
    const own = reachedFrom([id], segments);
    for (const [i, trunk] of segments.entries()) {
      const [head, tail] = (!own.has(trunk.from) && (trunk.isTrack ? cutTrackAt : cutAt)(trunk.points, at)) || [];
      if (!head || !tail) continue;
      segments.splice(i, 1, { ...trunk, to: id, points: head }, { ...trunk, from: id, points: tail });
      break;
    }
  }
  return { nodes, segments };
}
