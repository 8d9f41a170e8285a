/** Degrees on WGS84. */
export type LonLat = [lon: number, lat: number];

/** West, south, east, north, in degrees. Once normalised, east exceeds west and may pass 180. */
export type Bounds = [west: number, south: number, east: number, north: number];

export const EQUATORIAL_RADIUS_KM = 6378.137;
const FLATTENING = 1 / 298.257223563;
export const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Planning stops here: meridians converge too fast beyond it. */
export const MAX_LATITUDE = 85;

/** The same meridian, written within 180 degrees of `centre`. */
export const lonNear = (lon: number, centre: number): number =>
  Math.abs(lon - centre) < 180 ? lon : lon - 360 * Math.round((lon - centre) / 360);

/** Into -180..180. */
export const wrapLon = (lon: number): number => (lon >= -180 && lon <= 180 ? lon : lonNear(lon, 0));

export function kmPerDegreeLon(lat: number): number {
  const cos = Math.cos(lat * RADIANS_PER_DEGREE);
  return (EQUATORIAL_RADIUS_KM * RADIANS_PER_DEGREE * cos) / Math.sqrt(1 - ECCENTRICITY_SQUARED * (1 - cos * cos));
}

export function kmPerDegreeLat(lat: number): number {
  const w = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RADIANS_PER_DEGREE) ** 2;
  return (EQUATORIAL_RADIUS_KM * RADIANS_PER_DEGREE * (1 - ECCENTRICITY_SQUARED)) / (w * Math.sqrt(w));
}

export const LEAST_KM_PER_DEGREE_LAT = kmPerDegreeLat(0);

/** Horizontal distance between points a few kilometres apart, such as neighbours on a path. */
export function stepKm(from: readonly number[], to: readonly number[]): number {
  const lat = (from[1] + to[1]) / 2;
  const eastKm = wrapLon(to[0] - from[0]) * kmPerDegreeLon(lat);
  const northKm = (to[1] - from[1]) * kmPerDegreeLat(lat);
  return Math.sqrt(eastKm * eastKm + northKm * northKm);
}

/** The box of a short line, with a margin all round. The longitudes are taken as they are written. */
export function boxAround(from: readonly number[], to: readonly number[], marginKm: number): Bounds {
  const south = Math.min(from[1], to[1]);
  const north = Math.max(from[1], to[1]);
  const marginLat = marginKm / LEAST_KM_PER_DEGREE_LAT;
  const marginLon = marginKm && marginKm / kmPerDegreeLon(Math.min(89, Math.max(-south, north) + marginLat));
  return [
    Math.min(from[0], to[0]) - marginLon,
    south - marginLat,
    Math.max(from[0], to[0]) + marginLon,
    north + marginLat,
  ];
}

/** The whole turns, in degrees, by which `own` must be moved east to meet a box. A wide box may have several. */
export function shiftsInto([west, south, east, north]: Readonly<Bounds>, own: Readonly<Bounds>): number[] {
  const shifts: number[] = [];
  if (own[1] > north || own[3] < south) return shifts;
  for (let shift = 360 * Math.ceil((west - own[2]) / 360); own[0] + shift <= east; shift += 360) shifts.push(shift);
  return shifts;
}

/** Earth-centred coordinates of a point on the ellipsoid, in kilometres. */
export function toCartesianKm([lon, lat]: readonly number[]): [number, number, number] {
  const sin = Math.sin(lat * RADIANS_PER_DEGREE);
  const cos = Math.cos(lat * RADIANS_PER_DEGREE);
  const radius = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const angle = lon * RADIANS_PER_DEGREE;
  return [radius * cos * Math.cos(angle), radius * cos * Math.sin(angle), radius * (1 - ECCENTRICITY_SQUARED) * sin];
}

/** Accepts 170..-170 and 170..190 alike; returns west in -180..180 and east beyond it. */
export function normaliseBounds([west, south, east, north]: Readonly<Bounds>): Bounds {
  const span = east - west >= 360 ? 360 : east >= west ? east - west : (((east - west) % 360) + 360) % 360;
  const from = wrapLon(west) === 180 ? -180 : wrapLon(west);
  return [from, south, from === west && east >= west && span < 360 ? east : from + span, north];
}

export function boundsContain([west, south, east, north]: Readonly<Bounds>, [lon, lat]: readonly number[]): boolean {
  const near = lonNear(lon, (west + east) / 2);
  return near >= west && near <= east && lat >= south && lat <= north;
}

/** The narrowest normalised bounds that hold all the points, across the antimeridian if that is narrower. */
export function boundsAround(points: readonly (readonly number[])[]): Bounds {
  const lons = Float64Array.from(points, ([lon]) => wrapLon(lon)).sort();
  let west = lons[0];
  let east = lons[lons.length - 1];
  for (let i = 1; i < lons.length; i++) {
    if (lons[i - 1] + 360 - lons[i] < east - west) [west, east] = [lons[i], lons[i - 1] + 360];
  }
  const south = points.reduce((least, [, lat]) => Math.min(least, lat), 90);
  const north = points.reduce((most, [, lat]) => Math.max(most, lat), -90);
  return [west, south, east, north];
}

/** Along a rhumb line, for up to some tens of kilometres. The bearing is true. */
export function placeOnBearing([lon, lat]: readonly number[], bearingDeg: number, km: number): LonLat {
  const northKm = km * Math.cos(bearingDeg * RADIANS_PER_DEGREE);
  const middleLat = lat + northKm / kmPerDegreeLat(lat) / 2;
  return [
    lon + (km * Math.sin(bearingDeg * RADIANS_PER_DEGREE)) / kmPerDegreeLon(middleLat),
    lat + northKm / kmPerDegreeLat(middleLat),
  ];
}
