// A route with no prices: what the engineer edits, and what a route that is brought in is turned into.
import { z } from 'zod';
import { LIMITS } from '../files/size-limits';
import type { LonLat } from '../geo/geodesy';
import { latitudeSchema } from '../geo/geometry';
import { RhumbLine } from '../geo/rhumb';
import type { Cable, Network, NetworkNode } from '../result/result';
import { positionNoteSchema } from './position-note';
import type { RouteDocuments, RouteList } from './route-documents';

/** Ends this close are one place. */
export const JOINT_KM = 0.05;

/** How the name of an end begins that has none but its place. */
export const UNNAMED_END = 'End at ';

const MOST_SEGMENTS = 2000;

const lonLat = z.tuple([z.number().min(-360).max(360), latitudeSchema]);

const pointSchema = z.object({
  at: lonLat,
  /** What is set by hand for the leg that leaves it. */
  leg: z
    .object({
      type: z.string().optional(),
      buried: z.boolean().optional(),
      slackPercent: z.number().min(0).max(100).optional(),
    })
    .optional(),
  note: positionNoteSchema.optional(),
});

/** Whether it is a station, and at what price, is found from its place each time that the route is priced. */
const nodeSchema = z.object({
  id: z.string(),
  at: lonLat,
  name: z.string().optional(),
  /** A branching unit, even where it stands at a station or has only two cables. */
  isUnit: z.boolean().optional(),
  /** What it was when last priced. These settle a tie between two stations, or a station and a cable. */
  region: z.string().optional(),
  joinsCable: z.boolean().optional(),
  leadKm: z.number().optional(),
});

const segmentSchema = z.object({
  name: z.string(),
  from: z.string(),
  to: z.string(),
  points: z.array(pointSchema).min(2).max(LIMITS.vertices),
  /** The points are a line that is straight in degrees. Otherwise they are positions, joined by rhumb lines. */
  isTrack: z.boolean().optional(),
});

export const editableRouteSchema = z
  .object({ nodes: z.array(nodeSchema), segments: z.array(segmentSchema).min(1).max(MOST_SEGMENTS) })
  .refine(({ nodes, segments }) => {
    const ids = new Set(nodes.map(({ id }) => id));
    return ids.size === nodes.length && segments.every(({ from, to }) => ids.has(from) && ids.has(to));
  }, 'Expected each segment to end at a node');

export type RoutePoint = z.infer<typeof pointSchema>;
export type RouteNode = z.infer<typeof nodeSchema>;
export type RouteSegment = z.infer<typeof segmentSchema>;
export type EditableRoute = z.infer<typeof editableRouteSchema>;

export const segmentsAt = ({ segments }: EditableRoute, id: string): RouteSegment[] =>
  segments.filter(({ from, to }) => from === id || to === id);

/** The ids of all the nodes that segments join to these. */
export function reachedFrom(starts: readonly string[], segments: readonly { from: string; to: string }[]): Set<string> {
  const reached = new Set(starts);
  for (const id of reached) {
    for (const { from, to } of segments) if (from === id || to === id) reached.add(from).add(to);
  }
  return reached;
}

/** The KP of each position. */
export function kpsOf(points: readonly Pick<RoutePoint, 'at'>[]): number[] {
  let kp = 0;
  return points.map(({ at }, i) => (kp += i && new RhumbLine(points[i - 1].at, at).distanceKm));
}

function nodeOf({ id, kind, name, lon, lat, region, joins, role, leadKm }: NetworkNode): RouteNode {
  const isNamedByScenario = region !== undefined || joins === 'station' || joins === 'spareBranch';
  return {
    id,
    at: [lon, lat],
    ...(!isNamedByScenario && !name.startsWith(UNNAMED_END) && { name }),
    ...(kind === 'branchingUnit' && !joins && !role && { isUnit: true }),
    ...(region !== undefined && { region }),
    ...(joins === 'newUnit' && { joinsCable: true }),
    ...(leadKm !== undefined && { leadKm }),
  };
}

export function pointsOfCable({ positions = [], legs = [], notes = [] }: Cable): RoutePoint[] {
  const points = positions.map((at, i): RoutePoint => ({
    at,
    ...(Object.keys(legs[i] ?? {}).length > 0 && { leg: legs[i] }),
  }));
  for (const { position, ...note } of notes) points[position].note = note;
  return points;
}

const cornersOf = ({ positions }: RouteList): RoutePoint[] =>
  positions.filter(({ corner }) => corner !== undefined).map(({ lon, lat }) => ({ at: [lon, lat] }));

/** A segment with no positions of its own takes the corners of its list, or else stays a track. */
export function editableOf(
  { nodes, cables }: Pick<Network, 'nodes' | 'cables'>,
  documents?: RouteDocuments,
): EditableRoute {
  const segments = cables.map((cable, i): RouteSegment => {
    const { name, from, to, path } = cable;
    if (cable.positions) return { name, from, to, points: pointsOfCable(cable) };
    if (documents) return { name, from, to, points: cornersOf(documents.segments[i].routeList) };
    return { name, from, to, points: path.map(([lon, lat]) => ({ at: [lon, lat] as LonLat })), isTrack: true };
  });
  return { nodes: nodes.map(nodeOf), segments };
}
