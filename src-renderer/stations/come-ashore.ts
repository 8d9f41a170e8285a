// A town stands on land, but a coarse relief may put it in the sea, where it would get no shore point and no land cable.
import type { Place } from '@domain/atlas';
import { stepKm, type LonLat } from '@domain/geo/geodesy';
import { placeAshore } from '@domain/geo/shore';
import { formatKm, listOf } from '@domain/text/format';
import { reliefAround } from './relief-around';

/** Land that is farther off than this is another place, as where the relief has no trace of the town's island. */
const FARTHEST_KM = 5;
const MOST_NAMED = 5;

export type PlaceAshore = Place & { movedKm?: number };

export async function comeAshore(town: Place): Promise<PlaceAshore> {
  const at: LonLat = [town.lon, town.lat];
  const elevationAt = await reliefAround(at, FARTHEST_KM + 1);
  const to = elevationAt(...at) <= 0 && placeAshore(elevationAt, at, FARTHEST_KM);
  return to ? { ...town, lon: to[0], lat: to[1], movedKm: stepKm(at, to) } : town;
}

/** Nothing where none was moved. */
export function describeMoves(towns: readonly PlaceAshore[]): string | undefined {
  const moves = towns.flatMap(({ name, movedKm }) => (movedKm ? { name, distance: formatKm(movedKm) } : []));
  if (!moves.length) return undefined;
  if (moves.length === 1)
    return `The bathymetry puts ${moves[0].name} in the sea, so its station stands on the nearest land, ${moves[0].distance} away.`;
  const named = moves.slice(0, MOST_NAMED).map(({ name, distance }) => `${name} (${distance})`);
  const rest = moves.length > MOST_NAMED ? [`${moves.length - MOST_NAMED} more`] : [];
  return `The bathymetry puts these towns in the sea, so their stations were moved to the nearest land: ${listOf([...named, ...rest])}.`;
}
