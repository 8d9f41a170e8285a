import { kmPerDegreeLat, kmPerDegreeLon, lonNear } from '../../domain/geo/geodesy';
import type { Cable } from '../../domain/result/result';
import { pathKps } from '../../domain/route/profile';
import type { ProfileSample } from '../../domain/route/route-documents';
import { slopeDegOf, SlopeMeter, type Seabed } from '../../solver/pricing';

/** A shorter stretch has no direction worth the name. */
const LEAST_STRETCH_KM = 1e-4;

/** Slopes are measured as the laying limits measure them, at the middle of each stretch. */
export function profileOf(seabed: Seabed, cable: Cable): ProfileSample[] {
  const kps = pathKps(cable);
  const meter = new SlopeMeter();
  return cable.path.map(([lon, lat, elevationM], i) => {
    const next = cable.path[i + 1];
    if (next && kps[i + 1] - kps[i] > LEAST_STRETCH_KM) {
      const midLon = (lon + lonNear(next[0], lon)) / 2;
      const midLat = (lat + next[1]) / 2;
      const kmPerLon = kmPerDegreeLon(midLat);
      const kmPerLat = kmPerDegreeLat(midLat);
      const heading = Math.atan2((midLon - lon) * kmPerLon, (midLat - lat) * kmPerLat);
      const grid = (seabed.cursorAt(midLon, midLat) ?? seabed.cursors[0]).grid;
      meter.measure(grid, midLon, midLat, kmPerLon, kmPerLat, Math.sin(heading), Math.cos(heading));
    }
    return {
      kp: kps[i],
      lon,
      lat,
      elevationM,
      slopeDeg: slopeDegOf(meter.along),
      sideSlopeDeg: slopeDegOf(meter.across),
    };
  });
}
