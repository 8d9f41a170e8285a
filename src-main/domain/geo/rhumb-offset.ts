// How far a place lies from a rhumb line. On Mercator's projection that line is straight, and near the place the
// projection has one scale, so the nearest point is that of plane geometry.
import { kmPerDegreeLon, lonNear, RADIANS_PER_DEGREE, type LonLat } from './geodesy';
import { isometricLatitude } from './rhumb';

/** A place on Mercator's projection, in degrees of longitude, with the kilometres in one of those. */
export interface Projected {
  x: number;
  y: number;
  kmPerUnit: number;
}

/** Its longitude is written beside `nearLon`. */
export const projected = ([lon, lat]: LonLat, nearLon: number = lon): Projected => ({
  x: lonNear(lon, nearLon),
  y: isometricLatitude(lat) / RADIANS_PER_DEGREE,
  kmPerUnit: kmPerDegreeLon(lat),
});

/** The distance to a leg, and the share of the leg, as projected, at which it is least. */
export function footOnLeg(from: Projected, to: Projected, place: Projected): { km: number; share: number } {
  const legX = to.x - from.x;
  const legY = to.y - from.y;
  const x = place.x - from.x;
  const y = place.y - from.y;
  const share = Math.max(0, Math.min(1, (x * legX + y * legY) / (legX * legX + legY * legY) || 0));
  return { km: Math.hypot(x - share * legX, y - share * legY) * place.kmPerUnit, share };
}

export function footOnRhumb(from: LonLat, to: LonLat, place: LonLat): { km: number; share: number } {
  const start = projected(from);
  const end = projected(to, start.x);
  return footOnLeg(start, end, projected(place, (start.x + end.x) / 2));
}
