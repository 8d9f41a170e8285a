// Where a segment meets the landfalls of its stations.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { NetworkNode } from '../../domain/result/result';
import {
  AT_LANDFALL_KM,
  describeStraight,
  END_OF_STRAIGHT,
  landfallOf,
  manholeOf,
  straightEndOf,
} from '../../domain/route/landfalls';
import type { Scenario } from '../../domain/scenario/scenario';
import type { Happening } from './stop-wording';

export function nearestTo(place: LonLat, places: readonly LonLat[]): { index: number; km: number } {
  const kms = places.map((other) => stepKm(place, other));
  const index = kms.reduce((best, km, i) => (km < kms[best] ? i : best), 0);
  return { index, km: kms[index] };
}

/** Each beach manhole, and each end of a straight, that is one of the corners. */
export function landfallHappenings(
  scenario: Scenario,
  ends: readonly NetworkNode[],
  corners: readonly LonLat[],
  cornerKps: readonly number[],
): Happening[] {
  function at(place: LonLat | undefined, what: Omit<Happening, 'kp'>): Happening[] {
    const nearest = place && nearestTo(place, corners);
    return nearest && nearest.km <= AT_LANDFALL_KM ? [{ kp: cornerKps[nearest.index], ...what }] : [];
  }
  return ends.flatMap((node) => {
    const landfall = landfallOf(scenario, node);
    if (!landfall) return [];
    return [
      ...at(manholeOf(landfall), { event: 'beachManhole' }),
      ...at(straightEndOf(landfall), { event: 'point', remark: `${END_OF_STRAIGHT}, ${describeStraight(landfall)}` }),
    ];
  });
}
