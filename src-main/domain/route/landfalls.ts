// A landing that the engineer has designed, as the window and the documents see it.
import { placeOnBearing, stepKm, wrapLon, type LonLat } from '../geo/geodesy';
import type { NetworkNode } from '../result/result';
import type { Scenario, Station } from '../scenario/scenario';
import { formatKm, formatNumber } from '../text/format';

export type Landfall = NonNullable<Station['landfall']>;

/** A position this near a landfall's place is at it. A list rounds its coordinates by less. */
export const AT_LANDFALL_KM = 0.02;

export const END_OF_STRAIGHT = 'End of the straight';

/** Of the candidate that a node is. */
export function landfallOf({ regions }: Pick<Scenario, 'regions'>, node: NetworkNode): Landfall | undefined {
  const namesakes = regions
    .find(({ name }) => name === node.region)
    ?.stations?.filter(({ name }) => name === node.name);
  const kmTo = ({ lon, lat }: Station): number => stepKm([lon, lat], [node.lon, node.lat]);
  return namesakes?.sort((a, b) => kmTo(a) - kmTo(b))[0]?.landfall;
}

export const manholeOf = ({ lon, lat }: Landfall): LonLat => [lon, lat];

/** Nothing where it holds no bearing. */
export function straightEndOf({ lon, lat, bearingDeg, straightKm }: Landfall): LonLat | undefined {
  if (bearingDeg === undefined || !straightKm) return undefined;
  const [endLon, endLat] = placeOnBearing([lon, lat], bearingDeg, straightKm);
  return [wrapLon(endLon), endLat];
}

/** The manhole, and the end of any straight. */
export function cornersOfLandfall(landfall: Landfall): LonLat[] {
  const end = straightEndOf(landfall);
  return end ? [manholeOf(landfall), end] : [manholeOf(landfall)];
}

/** "2.00 km on 270.0°T". */
export const describeStraight = ({ bearingDeg, straightKm }: Landfall): string | undefined =>
  bearingDeg === undefined || !straightKm ? undefined : `${formatKm(straightKm)} on ${formatNumber(bearingDeg, 1)}°T`;
