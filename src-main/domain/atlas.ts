// What the bundled atlas knows: towns, countries and the limits of territorial seas.
import type { LonLat } from './geo/geodesy';

export interface Place {
  name: string;
  lon: number;
  lat: number;
  /** Of a town. A typed position has neither. */
  country?: string;
  province?: string;
  population?: number;
}

/** One name of a list, and the places that it may mean, the likeliest first. */
export interface NameMatch {
  text: string;
  places: Place[];
  /** "clear": the first is far likelier than the rest. "inexact": none has just that name. */
  verdict: 'clear' | 'ambiguous' | 'inexact' | 'unknown';
}

export interface MapName {
  name: string;
  at: LonLat;
}

/** As much as suits one view. Longitudes run on as the view's own do. Names come in order of importance. */
export interface BaseMap {
  countries: MapName[];
  towns: MapName[];
  borders: LonLat[][];
  seaLimits: LonLat[][];
}

export const PLACES_CREDIT = 'Towns: GeoNames, CC BY 4.0';
export const BORDERS_CREDIT = 'Countries and borders: Natural Earth';
export const TERRITORIAL_SEAS_CREDIT =
  'Territorial seas: © OpenStreetMap contributors (2017), ODbL, www.openstreetmap.org/copyright';
export const EPSG_CREDIT = 'Coordinate systems: the EPSG Dataset, owned by IOGP';
export const BOUNDARY_CAVEAT = 'Borders and territorial seas are indicative, and no statement on any boundary.';

/** "Provence-Alpes-Côte d'Azur, France". */
export const whereabouts = ({ name, province, country }: Place): string =>
  [province !== name && province, country].filter(Boolean).join(', ');
