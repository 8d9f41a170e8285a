// Finds the shore near a place, on any relief that can be asked for its elevation.
import { placeOnBearing, wrapLon, type LonLat } from './geodesy';

/** Metres, up positive; NaN where unknown. */
export type ElevationAt = (lon: number, lat: number) => number;

const BEARING_STEP_DEG = 5;
const STEPS = 200;
/** A station stands this far behind the water's edge, where there is so much land. */
const INLAND_KM = 0.2;
/** To about a metre. */
const DECIMALS = 5;

export const roundedPlace = ([lon, lat]: LonLat): LonLat => [
  Number(wrapLon(lon).toFixed(DECIMALS)),
  Number(lat.toFixed(DECIMALS)),
];

/** The way to the nearest land or sea within `reachKm`. At `km` it has just been reached, and at `beforeKm` not yet. */
export function wayTo(
  ground: 'land' | 'sea',
  elevationAt: ElevationAt,
  from: LonLat,
  reachKm: number,
): { bearingDeg: number; km: number; beforeKm: number } | undefined {
  const sign = ground === 'land' ? 1 : -1;
  for (let step = 1; step <= STEPS; step++) {
    const km = (step * reachKm) / STEPS;
    // Several bearings arrive within one step. The one that has got furthest in is square to the shore.
    let best = { bearingDeg: NaN, beyondM: 0 };
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += BEARING_STEP_DEG) {
      const beyondM = sign * elevationAt(...placeOnBearing(from, bearingDeg, km));
      if (beyondM > best.beyondM) best = { bearingDeg, beyondM };
    }
    if (best.beyondM) return { bearingDeg: best.bearingDeg, km, beforeKm: km - reachKm / STEPS };
  }
  return undefined;
}

/** For a place in the sea: one just behind the nearest shore, if that is within `reachKm`. */
export function placeAshore(elevationAt: ElevationAt, from: LonLat, reachKm: number): LonLat | undefined {
  const way = wayTo('land', elevationAt, from, reachKm);
  if (!way) return undefined;
  return [INLAND_KM, INLAND_KM / 4, 0]
    .map((inlandKm) => roundedPlace(placeOnBearing(from, way.bearingDeg, way.km + inlandKm)))
    .find((place) => elevationAt(...place) > 0);
}
