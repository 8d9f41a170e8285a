import { kmPerDegreeLat, kmPerDegreeLon, lonNear, stepKm, wrapLon, type LonLat } from '../geo/geodesy';
import type { Cable } from '../result/result';
import type { ProfileSample, RouteList, RoutePlace, SegmentDocuments } from './route-documents';

/** The KP of each vertex of a segment's path. The last is exactly `routeKm`. */
export function pathKps({ path, routeKm }: Pick<Cable, 'path' | 'routeKm'>): number[] {
  let sumKm = 0;
  const kps = path.map((point, i) => (sumKm += i ? stepKm(path[i - 1], point) : 0));
  return kps.map((kp) => (sumKm ? (kp / sumKm) * routeKm : 0));
}

/** The last item whose key is at most `value`, or the first. Keys ascend. */
export function indexAt<Item>(items: readonly Item[], value: number, keyOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (keyOf(items[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The seabed at any KP, which is held within the segment. */
export function sampleAtKp(profile: readonly ProfileSample[], kp: number): ProfileSample {
  const i = indexAt(profile, kp, (sample) => sample.kp);
  const a = profile[i];
  const b = profile[i + 1];
  if (!b || kp <= a.kp) return a;
  const share = (kp - a.kp) / (b.kp - a.kp);
  return {
    ...a,
    kp,
    lon: wrapLon(a.lon + share * (lonNear(b.lon, a.lon) - a.lon)),
    lat: a.lat + share * (b.lat - a.lat),
    elevationM: a.elevationM + share * (b.elevationM - a.elevationM),
  };
}

/** The index of the position that the cursor stands on or has last passed; also that of the leg it is on. */
export const positionIndexAtKp = ({ positions }: RouteList, kp: number): number =>
  indexAt(positions, kp, (position) => position.pathKp);

/** The place on a network that is nearest a point on the map. */
export function nearestPlace(
  segments: readonly Pick<SegmentDocuments, 'cableId' | 'profile'>[],
  [lon, lat]: LonLat,
): (RoutePlace & { distanceKm: number }) | undefined {
  const kx = kmPerDegreeLon(lat);
  const ky = kmPerDegreeLat(lat);
  let nearest: (RoutePlace & { distanceKm: number }) | undefined;
  for (const { cableId, profile } of segments) {
    for (const [i, a] of profile.entries()) {
      const b = profile[i + 1] ?? a;
      const x = lonNear(lon - a.lon, 0) * kx;
      const y = (lat - a.lat) * ky;
      const dx = lonNear(b.lon - a.lon, 0) * kx;
      const dy = (b.lat - a.lat) * ky;
      const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const distanceKm = Math.hypot(x - share * dx, y - share * dy);
      if (!nearest || distanceKm < nearest.distanceKm)
        nearest = { cableId, kp: a.kp + share * (b.kp - a.kp), distanceKm };
    }
  }
  return nearest;
}

/** The part of a profile between two KPs, with both ends. */
export const profileBetween = (profile: readonly ProfileSample[], fromKp: number, toKp: number): ProfileSample[] => [
  sampleAtKp(profile, fromKp),
  ...profile.slice(indexAt(profile, fromKp, ({ kp }) => kp) + 1, indexAt(profile, toKp, ({ kp }) => kp) + 1),
  sampleAtKp(profile, toKp),
];

export const greatestDepthM = ({ path }: Pick<Cable, 'path'>): number =>
  path.reduce((deepest, point) => Math.max(deepest, -point[2]), 0);
