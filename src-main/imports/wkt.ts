// Makes the well-known text of a coordinate system fit for proj4, which reads only some of it rightly.
import { RADIANS_PER_DEGREE } from '../domain/geo/geodesy';

export const DEGREES_PER_GRAD = 0.9;
const PARIS_DEG = 2.33722917;

/** Projections whose WKT proj4 reads as PROJ does. It takes some others without complaint and misplaces them. */
const TRUSTED_METHODS =
  /^(transverse.mercator$|gauss.kruger|mercator|popular|(polar|oblique|double).stereographic|stereographic|lambert.(con|azim)|albers)/i;

export const methodOf = (wkt: string): string | undefined => /(?:PROJECTION|METHOD)\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1];

export function mendedWkt(wkt: string): string {
  // ESRI writes a vertical system after the horizontal one, with nothing around the two.
  const horizontal = wkt.replace(/^(PROJCS.*?\]),\s*VERTCS\[.*/s, '$1');
  if (/^Stereographic_North_Pole$/i.test(methodOf(wkt)!)) {
    return horizontal
      .replace(/Stereographic_North_Pole/gi, 'Polar_Stereographic')
      .replace(/Standard_Parallel_1/i, 'latitude_of_origin');
  }
  // proj4 ignores Mercator's standard parallel, so it is given the scale at the equator that comes to the same.
  const parallel = /"(?:standard_parallel_1|Latitude of 1st standard parallel)"\s*,\s*([^,\]]+)[^\]]*/i.exec(wkt);
  if (!parallel || !/^Mercator(_2SP| \(variant B\))?$/i.test(methodOf(wkt)!)) return horizontal;
  const inverseFlattening = Number(/(?:SPHEROID|ELLIPSOID)\s*\[\s*"[^"]*"\s*,[^,]+,([^,\]]+)/i.exec(wkt)?.[1]);
  const axisRatio = inverseFlattening ? 1 - 1 / inverseFlattening : 1;
  const scale = 1 / Math.hypot(1, axisRatio * Math.tan(Number(parallel[1]) * RADIANS_PER_DEGREE));
  const isWkt2 = /^"Latitude of/i.test(parallel[0]);
  return horizontal
    .replace(/"Mercator(_2SP| \(variant B\))"/gi, '"Mercator"')
    .replace(
      parallel[0],
      isWkt2 ? `"Scale factor at natural origin",${scale},SCALEUNIT["unity",1` : `"scale_factor",${scale}`,
    )
    .replace(/,\s*ID\["EPSG",8823\]/, '');
}

export const isGeographicWkt = (wkt: string): boolean => /GEO[GD]CR?S\s*\[/i.test(wkt) && !/PROJCR?S\s*\[/i.test(wkt);

export const nameOfWkt = (wkt: string): string | undefined => /(?:PROJ|GEO[GD])CR?S\s*\[\s*"([^"]*)"/i.exec(wkt)?.[1];

/** The EPSG code of the whole system, which closes its text. */
export const codeOfWkt = (wkt: string): number | undefined =>
  Number(/(?:AUTHORITY|ID)\s*\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*\]$/i.exec(wkt.slice(-100))?.[1]) || undefined;

/** France's older systems count in grads from Paris. Dialects differ on the unit of that meridian, so it goes by name. */
export function anglesOfWkt(wkt: string): { degreesPerUnit: number; meridianDeg: number } {
  const [, name = '', meridian = 0] = /PRIMEM\s*\[\s*"([^"]*)"\s*,\s*([-+.\d]+)/i.exec(wkt) ?? [];
  return {
    degreesPerUnit: /UNIT\s*\[\s*"(grads?|grade|gon)"/i.test(wkt) ? DEGREES_PER_GRAD : 1,
    meridianDeg: /^paris/i.test(name) ? PARIS_DEG : Number(meridian),
  };
}

export const isTrustedWkt = (wkt: string): boolean =>
  TRUSTED_METHODS.test(methodOf(wkt) ?? '') && anglesOfWkt(wkt).degreesPerUnit === 1;

/** The datum of a longitude-latitude system, as a PROJ string. */
export function datumOfWkt(wkt: string): string {
  const [, major, inverseFlattening] = /(?:SPHEROID|ELLIPSOID)\s*\[\s*"[^"]*"\s*,([^,]+),([^,\]]+)/i.exec(wkt) ?? [];
  const shift = /TOWGS84\s*\[([^\]]*)/i.exec(wkt)?.[1].replace(/\s/g, '');
  const minor = Number(major) * (1 - (Number(inverseFlattening) ? 1 / Number(inverseFlattening) : 0));
  return `+proj=longlat +a=${Number(major)} +b=${minor}${shift ? ` +towgs84=${shift}` : ''}`;
}
