import { lonNear, RADIANS_PER_DEGREE } from '../../domain/geo/geodesy';
import { pathKps } from '../../domain/route/profile';
import type { Cable } from '../../domain/result/result';
import { RhumbLine } from '../../domain/geo/rhumb';
import type { ProfileSample } from '../../domain/route/route-documents';
import { slopeDegOf, type Seabed } from '../../solver/ground/seabed';

/** A shorter stretch has no direction worth the name. */
const LEAST_STRETCH_KM = 1e-4;

export function profileOf(seabed: Seabed, cable: Cable): ProfileSample[] {
  const kps = pathKps(cable);
  let slopes = { slopeDeg: 0, sideSlopeDeg: 0 };
  return cable.path.map((point, i) => {
    const [lon, lat, elevationM] = point;
    const next = cable.path[i + 1];
    if (next && kps[i + 1] - kps[i] > LEAST_STRETCH_KM) {
      const heading = new RhumbLine(point, next).bearingDeg * RADIANS_PER_DEGREE;
      const [east, north] = seabed.gradientAt((lon + lonNear(next[0], lon)) / 2, (lat + next[1]) / 2);
      slopes = {
        slopeDeg: slopeDegOf((next[2] - elevationM) / 1000 / (kps[i + 1] - kps[i])),
        sideSlopeDeg: slopeDegOf(east * Math.cos(heading) - north * Math.sin(heading)) || 0,
      };
    }
    return { kp: kps[i], lon, lat, elevationM, ...slopes };
  });
}
