import { boundsAround, boxAround, placeOnBearing, type LonLat } from '@domain/geo/geodesy';
import { RhumbLine } from '@domain/geo/rhumb';
import { placeAshore, roundedPlace, wayTo, type ElevationAt } from '@domain/geo/shore';
import { cornersOfLandfall, manholeOf, type Landfall } from '@domain/route/landfalls';
import type { Station } from '@domain/scenario/scenario';
import { zoomToBounds } from '../map/view';
import { setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { reliefAround } from './relief-around';

/** The shore is sought closely first, and then as far as a lead usually goes. */
const REACHES_KM = [3, 25];
const BEHIND_BEACH_KM = 0.05;
const STRAIGHT_KM = { first: 1, least: 0.01, most: 100 };
const VIEW = { marginKm: 1, maxZoom: 14 };

/** At the nearest shore and square to it, which is a start to drag from. */
function firstLandfall(elevationAt: ElevationAt, at: LonLat): Landfall {
  const isOnLand = elevationAt(...at) > 0;
  const landfallAt = ([lon, lat]: LonLat, bearingDeg: number): Landfall => ({
    lon,
    lat,
    bearingDeg,
    straightKm: STRAIGHT_KM.first,
  });
  for (const reachKm of REACHES_KM) {
    const way = wayTo(isOnLand ? 'sea' : 'land', elevationAt, at, reachKm);
    if (!way) continue;
    if (!isOnLand) return landfallAt(placeAshore(elevationAt, at, reachKm) ?? at, (way.bearingDeg + 180) % 360);
    const km = Math.max(0, way.beforeKm - BEHIND_BEACH_KM);
    return landfallAt(roundedPlace(placeOnBearing(at, way.bearingDeg, km)), way.bearingDeg);
  }
  return landfallAt(at, 0);
}

export function zoomToLandfall({ lon, lat }: Station, landfall: Landfall): void {
  const bounds = boundsAround([[lon, lat], ...cornersOfLandfall(landfall)]);
  zoomToBounds(boxAround(bounds.slice(0, 2), bounds.slice(2), VIEW.marginKm), { maxZoom: VIEW.maxZoom });
}

/** `path` is the station's. */
export const setLandfall = (label: string, path: Path, landfall: Landfall): Promise<void> =>
  useProject().editScenario(label, (draft) => setAt(draft, [...path, 'landfall'], landfall));

export async function designLandfall(path: Path, station: Station): Promise<void> {
  const at: LonLat = [station.lon, station.lat];
  const landfall = firstLandfall(await reliefAround(at, REACHES_KM.at(-1)! + 1), at);
  await setLandfall('Design landfall', path, landfall);
  zoomToLandfall(station, landfall);
}

/** The straight keeps its bearing and its length. */
export const withManholeAt = (landfall: Landfall, [lon, lat]: LonLat): Landfall => ({ ...landfall, lon, lat });

/** To a degree and ten metres, as one would write it down. */
export function withStraightTo(landfall: Landfall, to: LonLat): Landfall {
  const { bearingDeg, distanceKm } = new RhumbLine(manholeOf(landfall), to);
  const straightKm = Math.max(STRAIGHT_KM.least, Math.min(STRAIGHT_KM.most, Number(distanceKm.toFixed(2))));
  return { ...landfall, bearingDeg: Math.round(bearingDeg) % 360, straightKm };
}
