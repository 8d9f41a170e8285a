// The checks that concern single places: turns, legs, crossings, sections, units and repeaters.
import { boxAround, kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../domain/geo/geodesy';
import { namedRepeaters } from '../../domain/route/diagram';
import type { Finding } from '../../domain/route/route-documents';
import { formatKm, formatNumber } from '../../domain/text/format';
import {
  clearOfCrossingKm,
  distanceToEdge,
  edgesAlong,
  ownCrossingShare,
  pointsOf,
  runsOf,
} from '../../solver/pricing';
import { degrees, finding, shown, spot, type CheckedSegment } from './findings';

/** Lengths are held to their limits to within this share, which rounded coordinates need. */
const ROUNDING_SHARE = 0.999;

/** On land and at the beach a cable is not laid from a ship, and may turn as it likes. */
function turnsAtSea({
  routeList: { positions, legs },
  ends,
  cable,
}: CheckedSegment): CheckedSegment['routeList']['positions'] {
  const isOnLead = (kp: number): boolean =>
    kp < ROUNDING_SHARE * (ends[0].leadKm ?? 0) || cable.routeKm - kp < ROUNDING_SHARE * (ends[1].leadKm ?? 0);
  return positions.filter(
    ({ alterCourseDeg, pathKp }, i) =>
      shown(alterCourseDeg) && !legs[i - 1].onLand && !legs[i].onLand && !isOnLead(pathKp),
  );
}

export function turns(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.maxAlterCourseDeg;
  return turnsAtSea(segment)
    .filter(({ alterCourseDeg }) => shown(Math.abs(alterCourseDeg)) > limit)
    .map(({ alterCourseDeg, pathKp, number }) => {
      const turn = `${degrees(Math.abs(alterCourseDeg))} to ${alterCourseDeg > 0 ? 'starboard' : 'port'}`;
      const message = `Turns ${turn} at position ${number}; the limit is ${limit}°.`;
      return finding(segment, 'alterCourse', spot(pathKp, Math.abs(alterCourseDeg)), message);
    });
}

export function shortLegs(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.minLegKm;
  const { legs } = segment.routeList;
  return turnsAtSea(segment).flatMap((to, i, all) => {
    const from = all[i - 1];
    if (!from || to.kp - from.kp >= ROUNDING_SHARE * limit) return [];
    if (legs.slice(from.number - 1, to.number - 1).some(({ onLand }) => onLand)) return [];
    const value = to.kp - from.kp;
    const message = `Runs only ${formatKm(value)} between the alter courses at positions ${from.number} and ${to.number}; at least ${limit} km is wanted.`;
    return finding(segment, 'legLength', { ...spot(from.pathKp, value), toKp: to.pathKp }, message);
  });
}

/** On land, lines are crossed in a trench at whatever angle the street allows. */
export function crossingAngles(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.minCrossingAngleDeg;
  return segment.crossings
    .filter(({ angleDeg, elevationM }) => elevationM <= 0 && shown(angleDeg) < limit)
    .map(({ pathKp, angleDeg, name }) => {
      const message = `Crosses “${name}” at ${degrees(angleDeg)}; at least ${limit}° is wanted.`;
      return finding(segment, 'crossingAngle', spot(pathKp, angleDeg), message);
    });
}

export function shortSections(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.minSectionKm;
  return runsOf(segment.cable.spans, ({ type }) => type)
    .filter(({ isInner, lengthKm }) => isInner && lengthKm < ROUNDING_SHARE * limit)
    .map(({ value: type, spans, lengthKm }) => {
      const message = `Has only ${formatKm(lengthKm)} of “${type}” between other types; at least ${limit} km is wanted.`;
      return finding(segment, 'section', { ...spot(spans[0].fromKp, lengthKm), toKp: spans.at(-1)!.toKp }, message);
    });
}

/** Each unit is checked with the first segment that meets it. One on the cable being extended belongs where it is. */
export function nearUnits(segment: CheckedSegment): Finding[] {
  const { model, result, cable, ends, limits } = segment;
  return ends.flatMap(({ id, kind, joins, name, lon, lat, elevationM }, end) => {
    if (kind !== 'branchingUnit' || joins || elevationM >= 0) return [];
    if (result.cables.find(({ from, to }) => from === id || to === id) !== cable) return [];
    const depthKm = -elevationM / 1000;
    const [nearest] = model.otherLines
      .within(boxAround([lon, lat], [lon, lat], limits.minSeparationDepths * depthKm))
      .map((edge) => ({ edge, km: distanceToEdge(edge, lon, lat, kmPerDegreeLon(lat), kmPerDegreeLat(lat)) }))
      .sort((a, b) => a.km - b.km);
    if (!nearest || shown(nearest.km / depthKm) >= limits.minSeparationDepths) return [];
    const distance = `${formatKm(nearest.km)}, or ${formatNumber(nearest.km / depthKm, 1)} water depths,`;
    const message = `“${name}” stands ${distance} from “${nearest.edge.line.name}”; at least ${limits.minSeparationDepths} depths are wanted.`;
    return finding(segment, 'unitSeparation', spot(end * cable.routeKm, nearest.km / depthKm), message);
  });
}

/** Each crossing is listed with the later of its two segments. Segments from one station share its lead. */
export function ownCrossings(segment: CheckedSegment): Finding[] {
  const { result, cable, ends, model } = segment;
  const points = pointsOf(cable);
  return result.cables.slice(0, result.cables.indexOf(cable)).flatMap((other) => {
    const edges = edgesAlong(pointsOf(other));
    const shared = ends
      .filter(({ id }) => id === other.from || id === other.to)
      .map(({ lon, lat, leadKm = 0 }) => ({ at: [lon, lat] as LonLat, leadKm }));
    const neighbour = { name: other.name, edges, shared };
    let kp = 0;
    for (let i = 1; i < points.length; i++) {
      const km = stepKm(points[i - 1], points[i]);
      const share = ownCrossingShare(points[i - 1], points[i], neighbour);
      if (share >= 0 && model.seabed.elevationAt(...points[i]) <= 0)
        return finding(segment, 'ownCrossing', spot(kp + share * km, 0), `Crosses ${other.name}.`);
      kp += km;
    }
    return [];
  });
}

export function nearRepeaters(segment: CheckedSegment): Finding[] {
  const { result, cable, limits } = segment;
  return namedRepeaters(result, cable).flatMap(({ name, kp }) => {
    const [nearest] = cable.crossings
      .map((crossing) => ({ crossing, depths: Math.abs(crossing.kp - kp) / clearOfCrossingKm(crossing, 1) }))
      .filter(({ depths }) => shown(depths) < limits.minSeparationDepths)
      .sort((a, b) => a.depths - b.depths);
    if (!nearest) return [];
    const { crossing, depths } = nearest;
    const cause = cable.breachKm === undefined ? '' : ' The spacing allows no place that is clear.';
    const message = `${name} lies ${formatKm(Math.abs(crossing.kp - kp))} from the crossing of “${crossing.name}”, within ${limits.minSeparationDepths} water depths of it.${cause}`;
    return finding(segment, 'repeaterSeparation', spot(kp, depths), message);
  });
}

export function shallowRepeaters(segment: CheckedSegment): Finding[] {
  const limit = segment.model.scenario.repeaters?.minDepthM ?? 0;
  return namedRepeaters(segment.result, segment.cable).flatMap(({ name, kp, elevationM }) => {
    // One on land is in a hut.
    if (elevationM > 0 || shown(-elevationM) >= limit) return [];
    const message = `${name} lies in ${formatNumber(-elevationM)} m of water; at least ${limit} m is wanted.`;
    return { ...finding(segment, 'repeaterDepth', spot(kp, -elevationM), message), limit };
  });
}
