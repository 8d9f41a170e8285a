// The breaches of soft limits on every segment of a finished network, for its bill and its checks.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { unwrapLine } from '../../domain/geo/geometry';
import { rhumbStretches } from '../../domain/geo/rhumb';
import type { Cable, NetworkNode } from '../../domain/result/result';
import type { LayingLimits } from '../../domain/scenario/check-limits';
import type { CostModel } from '../costs/cost-model';
import { Gauge, type SoftLimit } from './gauge';
import { approachesFromJoin, approachTo, crossingsAlong, edgesAlong, type Surroundings } from './surroundings';

export type GaugedCable = Pick<Cable, 'name' | 'from' | 'to' | 'path' | 'positions' | 'spans' | 'routeKm'>;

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

export function pointsOf({ positions, path }: Pick<Cable, 'path' | 'positions'>): LonLat[] {
  return positions ? rhumbStretches(positions) : unwrapLine(path, path[0][0]);
}

/** A route that was brought in has no lead of its own: there, it is the land that the segment starts on. */
function leadKmOf(node: NetworkNode, { from, spans }: GaugedCable): number {
  const span = spans.at(from === node.id ? 0 : -1);
  return node.leadKm ?? (span?.onLand ? span.toKp - span.fromKp : 0);
}

export function breachesOf(
  { seabed, otherLines }: CostModel,
  limits: Omit<LayingLimits, 'breachPerKm'>,
  nodes: readonly NetworkNode[],
  cables: readonly GaugedCable[],
): SegmentBreaches[] {
  const gauge = new Gauge(seabed, otherLines, limits);
  const lines = cables.map(pointsOf);
  const indexes = lines.map(edgesAlong);
  const placeOf = ({ lon, lat }: NetworkNode): LonLat => [lon, lat];

  return cables.map((cable, c): SegmentBreaches => {
    const points = lines[c];
    const ends = [cable.from, cable.to].map((id) => nodes.find((node) => node.id === id)!);
    const joins = ends.filter((node) => node.joins).map(placeOf);
    const surroundings: Surroundings = {
      approaches: [
        ...crossingsAlong(otherLines, points, joins).map((each) => approachTo(each, limits.minCrossingAngleDeg)),
        ...joins.flatMap((at) => approachesFromJoin(otherLines, at, limits.minCrossingAngleDeg)),
      ],
      neighbours: cables.flatMap((other, i) => {
        const shared = ends
          .filter(({ id }) => id === other.from || id === other.to)
          .map((node) => ({ at: placeOf(node), leadKm: leadKmOf(node, cable) }));
        return i === c ? [] : { name: other.name, edges: indexes[i], shared };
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
      gauge.measure(points[i - 1], points[i], surroundings, ({ fromShare, toShare, worstShare, ...breach }) => {
        const kpAt = (share: number): number => Math.min(cable.routeKm, startKp + share * km);
        found.parts.push({ ...breach, fromKp: kpAt(fromShare), toKp: kpAt(toShare), kp: kpAt(worstShare) });
      });
      found.km += gauge.breachKm;
    }
    return found;
  });
}
