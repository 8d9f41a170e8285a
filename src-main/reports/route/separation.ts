import Flatbush from 'flatbush';
import { kmPerDegreeLat, kmPerDegreeLon, lonNear, RADIANS_PER_DEGREE, wrapLon } from '../../domain/geo/geodesy';
import { partsOf, unwrapLine } from '../../domain/geo/geometry';
import type { Cable } from '../../domain/result/result';
import type { ProfileSample } from '../../domain/route/route-documents';
import type { ExistingLine } from '../../domain/scenario/scenario';
import { distanceToEdge, nearestShare, type Edge } from '../../solver/ground/plane-geometry';
import type { Stretch } from './stretches';

/** At a shallower angle than this, a crossing is running alongside. */
const LEAST_CROSSING_DEG = 15;
/** Room for a route that curves on its way to a crossing. */
const APPROACH_MARGIN = 1.25;

/** The cables and pipelines of a scenario, indexed by place. */
export class ExistingLines {
  private readonly edges: (Edge & { name: string })[];
  private readonly index?: Flatbush;

  constructor(lines: readonly ExistingLine[] = []) {
    this.edges = lines.flatMap(({ name, geometry }) =>
      partsOf(geometry).flatMap((part) =>
        part.slice(1).map((end, i) => {
          const [[x1, y1], [x2, y2]] = unwrapLine([part[i], end], 0);
          return { name, x1, y1, x2, y2 };
        }),
      ),
    );
    if (!this.edges.length) return;
    this.index = new Flatbush(this.edges.length);
    for (const { x1, y1, x2, y2 } of this.edges)
      this.index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    this.index.finish();
  }

  /** Where a segment is nearer a line than so many water depths, other than on its way across it. */
  tooNear(profile: readonly ProfileSample[], crossings: Cable['crossings'], leastDepths: number): Stretch[] {
    return profile.slice(1).flatMap((b, i) => {
      const a = profile[i];
      const depthKm = -(a.elevationM + b.elevationM) / 2000;
      if (depthKm <= 0) return [];
      const clearanceKm = leastDepths * depthKm;
      const isApproach = (line: string): boolean =>
        crossings.some(({ name, kp, angleDeg }) => {
          const sine = Math.sin(Math.max(angleDeg, LEAST_CROSSING_DEG) * RADIANS_PER_DEGREE);
          return name === line && Math.max(a.kp - kp, kp - b.kp) <= (APPROACH_MARGIN * clearanceKm) / sine;
        });
      return this.within(a, b, clearanceKm)
        .filter(({ name }) => !isApproach(name))
        .map(({ name, km, share }) => ({
          subject: name,
          fromKp: a.kp,
          toKp: b.kp,
          kp: a.kp + share * (b.kp - a.kp),
          value: km / depthKm,
        }));
    });
  }

  /** The edges within reach of a stretch, each with its distance and the share of the stretch that is nearest. */
  private within(a: ProfileSample, b: ProfileSample, reachKm: number): { name: string; km: number; share: number }[] {
    const [kx, ky] = [kmPerDegreeLon(a.lat), kmPerDegreeLat(a.lat)];
    return [-360, 0, 360].flatMap((shift) => {
      const x1 = wrapLon(a.lon) + shift;
      const step = { x1, y1: a.lat, x2: lonNear(b.lon, x1), y2: b.lat };
      const [west, east] = [Math.min(x1, step.x2) - reachKm / kx, Math.max(x1, step.x2) + reachKm / kx];
      const [south, north] = [Math.min(a.lat, b.lat) - reachKm / ky, Math.max(a.lat, b.lat) + reachKm / ky];
      return (this.index?.search(west, south, east, north) ?? []).flatMap((found) => {
        const edge = this.edges[found];
        // Two edges that do not cross are nearest at an end of one of them.
        const shares = [
          0,
          1,
          nearestShare(step, edge.x1, edge.y1, kx, ky),
          nearestShare(step, edge.x2, edge.y2, kx, ky),
        ];
        const kms = shares.map((t) =>
          distanceToEdge(edge, x1 + t * (step.x2 - x1), a.lat + t * (b.lat - a.lat), kx, ky),
        );
        const km = Math.min(...kms);
        return km < reachKm ? { name: edge.name, km, share: shares[kms.indexOf(km)] } : [];
      });
    });
  }
}
