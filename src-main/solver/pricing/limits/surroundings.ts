// What a segment's soft limits depend on besides the seabed: the lines that it crosses, and the other segments.
import { boxAround, RADIANS_PER_DEGREE, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { edgeBetween, EdgeIndex } from '../ground/edge-index';
import type { LineCrossing, OtherLine, OtherLines } from '../ground/other-lines';
import { crossingShare, type Edge } from '../ground/plane-geometry';

/**
 * The way to a crossing and away from it. A place is on it while the route draws away from the line at about the least
 * crossing angle, as seen from the crossing. So a route cannot run alongside, jog across and call it an approach.
 */
export interface Approach {
  line: OtherLine;
  at: LonLat;
  /** The least distance from the line for each kilometre from the crossing. */
  spread: number;
}

/** A node that two segments share, with the length of its lead. */
export interface SharedNode {
  at: LonLat;
  leadKm: number;
}

/** Another segment of the same network. */
export interface Neighbour {
  name: string;
  edges: EdgeIndex<Edge>;
  shared: SharedNode[];
}

export interface Surroundings {
  approaches: Approach[];
  neighbours: Neighbour[];
}

/** At a shallower angle than this, a crossing is running alongside. */
const LEAST_CROSSING_DEG = 15;
/** Room for a route that curves on its way to a crossing. */
const APPROACH_MARGIN = 1.25;
/** A line that passes this near the place where a cable is extended is that cable. */
export const JOINED_WITHIN_KM = 0.1;

const spreadAt = (angleDeg: number): number =>
  Math.sin(Math.max(LEAST_CROSSING_DEG, angleDeg) * RADIANS_PER_DEGREE) / APPROACH_MARGIN;

export const approachTo = ({ line, at, angleDeg }: LineCrossing, leastAngleDeg: number): Approach => ({
  line,
  at,
  spread: spreadAt(Math.min(angleDeg, leastAngleDeg)),
});

/** A segment leaves a cable that it extends as it would leave a crossing. */
export const approachesFromJoin = (lines: OtherLines, at: LonLat, leastAngleDeg: number): Approach[] =>
  [...new Set(lines.near(at, JOINED_WITHIN_KM))].map((line) => ({ line, at, spread: spreadAt(leastAngleDeg) }));

/** Of a line of stretches. Touching a cable at the place where it is joined is no crossing. */
export function crossingsAlong(lines: OtherLines, points: readonly LonLat[], joins: readonly LonLat[]): LineCrossing[] {
  const crossings: LineCrossing[] = [];
  for (let i = 1; i < points.length && !lines.isEmpty; i++) {
    for (const crossing of lines.crossedBy(points[i - 1], points[i]))
      if (joins.every((join) => stepKm(crossing.at, join) > JOINED_WITHIN_KM)) crossings.push(crossing);
  }
  return crossings;
}

export const edgesAlong = (points: readonly (readonly number[])[]): EdgeIndex<Edge> =>
  new EdgeIndex(points.slice(1).map((to, i) => edgeBetween(points[i], to)));

/** Segments that share a node cannot be apart there. They may stay together this far, and then part by one in so many. */
const TOGETHER_KM = 2;
const PARTING_RATIO = 4;

/** The most that is asked of two segments at a distance from a node that they share, less its lead. */
export const partedKm = (fromNodeKm: number): number => (fromNodeKm - TOGETHER_KM) / PARTING_RATIO;

/** Segments meet at a node that they share, and beyond its lead, without crossing. */
const AT_NODE_KM = 0.005;

/** The share of a stretch at which it crosses another of our segments, or -1. */
export function ownCrossingShare(from: LonLat, to: LonLat, { edges, shared }: Neighbour): number {
  for (const edge of edges.within(boxAround(from, to, 0))) {
    const share = crossingShare(edge, from[0], from[1], to[0], to[1]);
    if (share < 0) continue;
    const at = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    if (shared.every((node) => stepKm(at, node.at) > node.leadKm + AT_NODE_KM)) return share;
  }
  return -1;
}
