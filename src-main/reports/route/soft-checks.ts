// The stretches that break a limit of slope, depth or separation, as the bill measures them.
import { kmPerDegreeLat, kmPerDegreeLon } from '../../domain/geo/geodesy';
import { sampleAtKp } from '../../domain/route/profile';
import { LIMIT_OF_CHECK, type Finding, type WayOut } from '../../domain/route/route-documents';
import { formatKm, formatNumber } from '../../domain/text/format';
import { ShoreDistance, SOFT_LIMITS, type SoftLimit } from '../../solver/pricing';
import { degrees, finding, gapKmOf, shown, type CheckedSegment } from './findings';
import { joinWaysOut } from './join-ways-out';
import { joinStretches, kmWithin, type Stretch } from './stretches';

/** The way from a landing may be this many times the shortest way to deep enough water, plus two cells. */
const LANDING_DETOUR = 1.5;
const BEARINGS = 72;
/** Shallows begin at the landing if they begin this near it. */
const AT_LANDING_KM = 0.025;

const tooNear = (name: string, value: number, km: string, limit: number): string =>
  `Comes within ${formatNumber(value, 1)} water depths of ${name}, and is nearer than ${limit} for ${km}.`;

const MESSAGES: Record<SoftLimit, (stretch: Stretch, km: string, limit: number) => string> = {
  slope: ({ value }, km, limit) => `Slopes up to ${degrees(value)} along the route over ${km}; the limit is ${limit}°.`,
  sideSlope: ({ value }, km, limit) =>
    `Slopes up to ${degrees(value)} across the route over ${km}; the limit is ${limit}°.`,
  shallow: ({ value }, km, limit) =>
    `Runs for ${km} in water under ${limit} m deep, and at least ${formatNumber(value, 1)} m.`,
  nearShore: ({ value }, km, limit) =>
    `Runs for ${km} within ${limit} km of the shore, and as near as ${formatKm(value)}.`,
  separation: ({ subject, value }, km, limit) => tooNear(`“${subject}”`, value, km, limit),
  ownSeparation: ({ subject, value }, km, limit) => tooNear(subject, value, km, limit),
};

function keepsLimitAt(
  { model: { seabed }, limits }: CheckedSegment,
  check: SoftLimit,
  lon: number,
  lat: number,
): boolean {
  if (check === 'shallow') return -seabed.elevationAt(lon, lat) >= limits.minDepthM;
  return (
    ShoreDistance.of(seabed.cursorAt(lon, lat)!.grid, limits.minShoreDistanceKm).kmAt(lon, lat) >=
    limits.minShoreDistanceKm
  );
}

/** Whether water that keeps a limit lies within a distance of a place, straight over the sea on some bearing. */
function hasWayOutWithin(
  segment: CheckedSegment,
  check: SoftLimit,
  { lon, lat }: { lon: number; lat: number },
  km: number,
): boolean {
  const { seabed } = segment.model;
  const stepKm = Math.max(seabed.cellKmAt(lon, lat) / 4, km / 400);
  for (let bearing = 0; bearing < BEARINGS; bearing++) {
    const dLon = Math.sin((2 * Math.PI * bearing) / BEARINGS) / kmPerDegreeLon(lat);
    const dLat = Math.cos((2 * Math.PI * bearing) / BEARINGS) / kmPerDegreeLat(lat);
    for (let outKm = stepKm; outKm <= km; outKm += stepKm) {
      const elevationM = seabed.elevationAt(lon + outKm * dLon, lat + outKm * dLat);
      if (!(elevationM <= 0)) break;
      if (keepsLimitAt(segment, check, lon + outKm * dLon, lat + outKm * dLat)) return true;
    }
  }
  return false;
}

/** Every cable has to cross the shallows at a landing. One that runs along the beach is on more than its way out. */
function isWayFromLanding(segment: CheckedSegment, check: SoftLimit, { fromKp, toKp }: Stretch): boolean {
  const { cable, ends, profile, model } = segment;
  const landingKps = [
    ...(ends[0].kind === 'station' ? [ends[0].leadKm ?? 0] : []),
    ...(ends[1].kind === 'station' ? [cable.routeKm - (ends[1].leadKm ?? 0)] : []),
    ...cable.spans.flatMap((span) => (span.onLand ? [span.fromKp, span.toKp] : [])),
  ];
  const landings = [fromKp, toKp].filter((kp) => landingKps.some((each) => Math.abs(each - kp) <= AT_LANDING_KM));
  return (
    landings.length > 0 &&
    landings.every((kp) => {
      const { lon, lat } = sampleAtKp(profile, kp);
      const shorterWayKm = ((toKp - fromKp) / landings.length - 2 * model.seabed.cellKmAt(lon, lat)) / LANDING_DETOUR;
      return !hasWayOutWithin(segment, check, { lon, lat }, shorterWayKm);
    })
  );
}

/** The limits that a cable cannot keep as it leaves the beach. */
const BROKEN_AT_LANDINGS: SoftLimit[] = ['shallow', 'nearShore'];

/** Every stretch that breaks a soft limit is a way out or a finding, unless its figure rounds to the limit. */
export function softBreaches(segment: CheckedSegment): { findings: Finding[]; waysOut: WayOut[] } {
  const { breaches, limits, cable, result } = segment;
  const isPriced = cable.breachKm !== undefined;
  const remark = result.optimality === 'given' ? ' The breach is priced.' : ' The breach was priced and kept.';
  const findings: Finding[] = [];
  const waysOut: WayOut[] = [];
  for (const check of SOFT_LIMITS) {
    const limit = limits[LIMIT_OF_CHECK[check]!];
    const isSlope = check === 'slope' || check === 'sideSlope';
    const mayBeWayOut = BROKEN_AT_LANDINGS.includes(check);
    const parts = breaches.filter((part) => part.limit === check);
    const gapKm = mayBeWayOut ? AT_LANDING_KM : gapKmOf(segment);
    for (const stretch of joinStretches(parts, gapKm, isSlope ? 'greatest' : 'least')) {
      const breachKm = kmWithin(stretch, parts);
      const message = MESSAGES[check](stretch, formatKm(breachKm), limit);
      const found = { ...finding(segment, check, stretch, message), breachKm, ...(isPriced && { priced: true }) };
      if (mayBeWayOut && isWayFromLanding(segment, check, stretch)) {
        const { severity: _none, ...wayOut } = found;
        waysOut.push(wayOut);
      } else if (isSlope ? shown(stretch.value) > limit : shown(stretch.value) < limit) {
        findings.push({ ...found, message: message + (isPriced ? remark : '') });
      }
    }
  }
  return { findings, waysOut: joinWaysOut(waysOut) };
}
