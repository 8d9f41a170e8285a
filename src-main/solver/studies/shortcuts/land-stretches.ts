import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import type { Network, NetworkNode, PathPoint } from '../../../domain/result/result';
import { SHORE_M } from '../../pricing';

/** An unbroken part of a segment that lies on land. */
export interface LandStretch {
  /** From the last vertex at sea, or a station, to the next. */
  line: LonLat[];
  km: number;
  /** The station at each end of the line, if there is one. */
  ends: [NetworkNode | undefined, NetworkNode | undefined];
}

/** The part of a step that lies above the sea. */
function dryKm(from: PathPoint, to: PathPoint): number {
  const highM = Math.max(from[2], to[2]);
  return stepKm(from, to) * (highM / (highM - Math.min(0, from[2], to[2])));
}

export function landStretchesOf({ nodes, cables }: Network): LandStretch[] {
  return cables.flatMap(({ from, to, path }) => {
    const isDry = (i: number): boolean => path[i]?.[2] > SHORE_M;
    const nodeNamed = (id: string): NetworkNode | undefined => nodes.find((node) => node.id === id);
    const stretches: LandStretch[] = [];
    for (let first = 0; first < path.length; first++) {
      if (!isDry(first) || isDry(first - 1)) continue;
      let last = first;
      while (isDry(last + 1)) last++;
      const points = path.slice(Math.max(0, first - 1), last + 2);
      const km = points.reduce((sum, point, i) => (i ? sum + dryKm(points[i - 1], point) : 0), 0);
      const line = points.map(([lon, lat]): LonLat => [lon, lat]);
      const start = first === 0 ? nodeNamed(from) : undefined;
      const end = last === path.length - 1 ? nodeNamed(to) : undefined;
      stretches.push({ line, km, ends: [start, end] });
    }
    return stretches;
  });
}
