import type { Geometry } from '../../domain/geo/geometry';
import type { Cable } from '../../domain/result/result';
import { Track } from './track';

/** What lies farther from the route than this can hardly have shaped it, and no survey would meet it. */
export const NEAR_ROUTE_KM = 20;

export type Nearness = 'met' | 'near' | 'far';

/** Tells of any shape whether the route crosses or enters it, or its buffer, or else comes near. */
export function nearnessTo(cables: readonly Cable[]): (shape: { geometry: Geometry; bufferKm?: number }) => Nearness {
  const tracks = cables.map((cable) => new Track(cable));
  return ({ geometry, bufferKm = 0 }) => {
    const near = tracks.filter((track) => track.passages(geometry, bufferKm + NEAR_ROUTE_KM).length);
    if (!near.length) return 'far';
    const isLine = !bufferKm && geometry.type.endsWith('LineString');
    const meets = (track: Track): boolean =>
      (isLine ? track.crossings(geometry) : track.passages(geometry, bufferKm)).length > 0;
    return near.some(meets) ? 'met' : 'near';
  };
}
