import type { Place } from '../domain/atlas';
import { stepKm, type LonLat } from '../domain/geo/geodesy';
import { atlasFile } from './atlas-files';

export interface Town extends Required<Place> {
  /** ISO 3166, two letters. */
  countryCode: string;
  /** What GeoNames called it before, or an empty string. */
  formerName: string;
  /** Its population, marked down by its distance from the sea. */
  importance: number;
  /** The zoom from which the map names it; Infinity for one that it never does. */
  leastZoom: number;
  /** A part of a larger town. */
  isDistrict: boolean;
}

type StoredTown = [string, number, number, number, number, number, number | null, 0 | 1, string?];

interface StoredTowns {
  provinces: [countryCode: string, country: string, province: string][];
  towns: StoredTown[];
}

/** The most important first. */
export const towns = atlasFile('towns.json.gz', (text): Town[] => {
  const stored = JSON.parse(text) as StoredTowns;
  return stored.towns.map(([name, lon, lat, where, population, importance, zoom, district, formerName = '']) => {
    const [countryCode, country, province] = stored.provinces[where];
    const leastZoom = zoom ?? Infinity;
    const isDistrict = district === 1;
    return {
      name,
      lon,
      lat,
      countryCode,
      country,
      province,
      population,
      importance,
      leastZoom,
      isDistrict,
      formerName,
    };
  });
});

export const placeOf = ({ name, lon, lat, country, province, population }: Town): Place => ({
  name,
  lon,
  lat,
  country,
  ...(province && { province }),
  ...(population && { population }),
});

/** Further than this from any town, a place is not named after one. */
const FARTHEST_KM = 50;
const FARTHEST_DEG = 1;
/** A town of a million reaches 10 km from its centre. */
const RADIUS_KM_PER_ROOT_PERSON = 0.01;

/** Measured to its edge, so that a city's waterfront is named after the city and not after a suburb. */
export function nearestTown(at: LonLat): Place | null {
  let nearest: Town | undefined;
  let leastKm = FARTHEST_KM;
  for (const town of towns()) {
    if (town.isDistrict || Math.abs(town.lat - at[1]) > FARTHEST_DEG) continue;
    const km = stepKm(at, [town.lon, town.lat]) - RADIUS_KM_PER_ROOT_PERSON * Math.sqrt(town.population);
    if (km >= leastKm) continue;
    nearest = town;
    leastKm = km;
  }
  return nearest ? placeOf(nearest) : null;
}
