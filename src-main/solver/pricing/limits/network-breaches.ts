// The breaches of soft limits on every segment of a finished network, for its bill and its checks.
import { boundsAround, boxAround, stepKm, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import { unwrapLine } from '../../../domain/geo/geometry';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import { Memo } from '../../../domain/memo';
import type { Cable, NetworkNode } from '../../../domain/result/result';
import type { LayingLimits } from '../../../domain/scenario/check-limits';
import type { CostModel } from '../costs/cost-model';
import type { SpacedRoute } from './backups';
import { BreachMeter, type SoftLimit } from './breach-meter';
import {
  approachesFromJoin,
  approachTo,
  crossingsAlong,
  edgesAlong,
  type Neighbour,
  type Surroundings,
} from './surroundings';

export type MeteredCable = Pick<Cable, 'name' | 'from' | 'to' | 'path' | 'positions' | 'spans' | 'routeKm'>;

export interface BreachAlong {
  limit: SoftLimit;
  fromKp: number;
  toKp: number;
  /** Where it is worst. */
  kp: number;
  value: number;
  subject: string;
}

export interface SegmentBreaches {
  /** The seabed that breaks any limit. */
  km: number;
  /** In short parts, in order of KP for each limit. */
  parts: BreachAlong[];
}

/** A lead ends at a vertex; this allows for rounding in its length. */
const LEAD_TOLERANCE_KM = 0.001;
/** More than any sea is deep, with the meter's own margins. */
const WIDEST_DEPTH_KM = 15;
const WIDEST_STRETCH_KM = 10;

export function pointsOf({ positions, path }: Pick<Cable, 'path' | 'positions'>): LonLat[] {
  return positions ? rhumbStretches(positions) : unwrapLine(path, path[0][0]);
}

/** A route that was brought in has no lead of its own: there, it is the land that the segment starts on. */
function leadKmIn(node: NetworkNode, { from, spans }: MeteredCable): number {
  const span = spans.at(from === node.id ? 0 : -1);
  return node.leadKm ?? (span?.onLand ? span.toKp - span.fromKp : 0);
}

const shapes = new Memo<{ points: LonLat[]; edges: Neighbour['edges']; bounds: Bounds }>();
const breaches = new Memo<SegmentBreaches>();

const shapeOf = (cable: Pick<Cable, 'path' | 'positions'>): ReturnType<typeof shapes.of> =>
  shapes.of(cable.path, [Boolean(cable.positions)], () => {
    const points = pointsOf(cable);
    return { points, edges: edgesAlong(points), bounds: boundsAround(points) };
  });

/** The other segments that lie near enough to crowd or cross one. */
function segmentsNear<Segment extends MeteredCable>(
  cable: Segment,
  cables: readonly Segment[],
  separationDepths: number,
): Segment[] {
  const [west, south, east, north] = shapeOf(cable).bounds;
  const box = boxAround([west, south], [east, north], separationDepths * WIDEST_DEPTH_KM + WIDEST_STRETCH_KM);
  return cables.filter((other) => other !== cable && shapeOf(other).edges.within(box).length);
}

/** A segment gets the very same answer again until it, its ends or a segment near it has changed. */
export function breachesOf(
  { seabed, otherLines }: CostModel,
  limits: Omit<LayingLimits, 'breachPerKm'>,
  nodes: readonly NetworkNode[],
  cables: readonly MeteredCable[],
): SegmentBreaches[] {
  const breachMeter = new BreachMeter(seabed, otherLines, limits);
  const placeOf = ({ lon, lat }: NetworkNode): LonLat => [lon, lat];

  function measure(cable: MeteredCable, ends: NetworkNode[], others: MeteredCable[]): SegmentBreaches {
    const { points } = shapeOf(cable);
    const joins = ends.filter((node) => node.joins).map(placeOf);
    const surroundings: Surroundings = {
      approaches: [
        ...crossingsAlong(otherLines, points, joins).map((each) => approachTo(each, limits.minCrossingAngleDeg)),
        ...joins.flatMap((at) => approachesFromJoin(otherLines, at, limits.minCrossingAngleDeg)),
      ],
      neighbours: others.map((other) => {
        const shared = ends
          .filter(({ id }) => id === other.from || id === other.to)
          .map((node) => ({ at: placeOf(node), leadKm: leadKmIn(node, cable) }));
        return { name: other.name, edges: shapeOf(other).edges, shared };
      }),
    };
    const seaFromKp = (ends[0].leadKm ?? 0) - LEAD_TOLERANCE_KM;
    const seaToKp = cable.routeKm - (ends[1].leadKm ?? 0) + LEAD_TOLERANCE_KM;
    const found: SegmentBreaches = { km: 0, parts: [] };
    let kp = 0;
    for (let i = 1; i < points.length; i++) {
      const startKp = kp;
      const km = stepKm(points[i - 1], points[i]);
      kp += km;
      if (startKp < seaFromKp || kp > seaToKp) continue;
      breachMeter.measure(points[i - 1], points[i], surroundings, ({ fromShare, toShare, worstShare, ...breach }) => {
        const kpAt = (share: number): number => Math.min(cable.routeKm, startKp + share * km);
        found.parts.push({ ...breach, fromKp: kpAt(fromShare), toKp: kpAt(toShare), kp: kpAt(worstShare) });
      });
      found.km += breachMeter.breachKm;
    }
    return found;
  }

  const { maxSlopeDeg, maxSideSlopeDeg, minDepthM, minSeparationDepths, minCrossingAngleDeg } = limits;
  return cables.map((cable) => {
    const ends = [cable.from, cable.to].map((id) => nodes.find((node) => node.id === id)!);
    const others = segmentsNear(cable, cables, minSeparationDepths);
    const inputs = [
      ...[seabed, otherLines, maxSlopeDeg, maxSideSlopeDeg, minDepthM, minSeparationDepths, minCrossingAngleDeg],
      limits.minShoreDistanceKm,
      ...ends.flatMap(({ id, lon, lat, leadKm, joins }) => [id, lon, lat, leadKm, joins]),
      ...others.flatMap(({ path, name, from, to }) => [path, name, from, to]),
    ];
    return breaches.of(cable.path, inputs, () => measure(cable, ends, others));
  });
}

export const spacedRoutesOf = (
  nodes: readonly NetworkNode[],
  cables: readonly (MeteredCable & { id: string })[],
): SpacedRoute[] =>
  cables.map((cable) => ({
    id: cable.id,
    name: cable.name,
    points: shapeOf(cable).points,
    ends: nodes
      .filter(({ id }) => id === cable.from || id === cable.to)
      .map((node) => ({ id: node.id, region: node.region, at: [node.lon, node.lat], leadKm: leadKmIn(node, cable) })),
  }));
