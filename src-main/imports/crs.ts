import { InputError } from '../domain/errors';
import { EQUATORIAL_RADIUS_KM } from '../domain/geo/geodesy';
import { definitionOfCode, definitionOfName, epsgCode, LIKE_WGS84_CODES } from './epsg';
import {
  anglesOfWkt,
  codeOfWkt,
  datumOfWkt,
  DEGREES_PER_GRAD,
  isGeographicWkt,
  isTrustedWkt,
  mendedWkt,
  methodOf,
  nameOfWkt,
} from './wkt';

/** Between a file's own coordinates and WGS84. Each gives NaN where it has no answer. */
export interface Projection {
  toLonLat(x: number, y: number): [lon: number, lat: number];
  fromLonLat(lon: number, lat: number): [x: number, y: number];
  /** Its coordinates are angles. */
  isGeographic: boolean;
  /** The system has an older ellipsoid, and nothing says how its datum lies to WGS84. */
  lacksDatumShift: boolean;
}

export const UNSHIFTED_DATUM =
  'Its datum is not WGS84 and states no shift to it, so places may be a few hundred metres out.';

const LIKE_WGS84_NAMES = /WGS[ _]?(19)?84|GRS[ _]?(19)?80|NAD83|6378137|CRS:?84/i;
const GEOGRAPHIC_TERMS = /\+proj=(longlat|latlong)|^\s*Projection\s+GEOGRAPHIC|^(WGS ?84|(OGC:)?CRS:?84)$/i;
/** ESRI's own code for Web Mercator, which its servers give. */
const ESRI_CODES: Record<number, number | undefined> = { 102100: 3857, 102113: 3857, 900913: 3857 };

/** Whether a system's coordinates are longitudes and latitudes on WGS84, to a metre or two, and so need no work. */
export function isWgs84(crs: string): boolean {
  const code = epsgCode(crs);
  if (code) return LIKE_WGS84_CODES.includes(code);
  const { degreesPerUnit, meridianDeg } = anglesOfWkt(crs);
  const isShifted = /towgs84\s*[=[][-+0., ]*[1-9]\d|\+pm=|\+grads/i.test(crs);
  return (
    (isGeographicWkt(crs) || GEOGRAPHIC_TERMS.test(crs)) &&
    LIKE_WGS84_NAMES.test(crs.replace(/towgs84/gi, '')) &&
    degreesPerUnit === 1 &&
    !meridianDeg &&
    !isShifted
  );
}

/** The unit and direction of heights, where WKT or an ArcInfo projection file states them. */
export function verticalOfCrs(crs = ''): { unit?: string; positive?: string } {
  const vertical = /VERT(_?CS|CRS)\s*\[.*/is.exec(crs)?.[0] ?? '';
  const isDown = /"Direction",\s*-1|,\s*down\b/i.test(vertical);
  return {
    unit: /UNIT\s*\[\s*"([^"]+)"/i.exec(vertical)?.[1] ?? /^Zunits\s+(METERS|FEET)/im.exec(crs)?.[1],
    positive: isDown ? 'down' : undefined,
  };
}

/** EPSG's definition of the system that a WKT names. ESRI's WKT has neither a code nor a datum shift. */
async function listedDefinition(wkt: string): Promise<string | undefined> {
  const code = codeOfWkt(wkt);
  return (code && (await definitionOfCode(code))) || definitionOfName(nameOfWkt(wkt) ?? '');
}

async function geographicDefinition(wkt: string): Promise<string> {
  const own = datumOfWkt(wkt);
  const shift = own.includes('+towgs84') ? '' : / \+towgs84=\S+/.exec((await listedDefinition(wkt)) ?? '')?.[0];
  return own + (shift ?? '');
}

/** A WKT's own parameters count before its name, since people alter a listed system and keep its name. */
async function projectedDefinition(wkt: string): Promise<string | undefined> {
  if (!isTrustedWkt(wkt)) return listedDefinition(wkt);
  const own = mendedWkt(wkt);
  if (/TOWGS84/i.test(wkt) || LIKE_WGS84_NAMES.test(wkt)) return own;
  const shift = /\+towgs84=(\S+)/.exec((await listedDefinition(wkt)) ?? '')?.[1];
  return shift ? own.replace(/SPHEROID\[(?:[^[\]]|\[[^[\]]*\])*\]/i, `$&,TOWGS84[${shift}]`) : own;
}

async function definitionOf(crs: string): Promise<string | undefined> {
  const code = epsgCode(crs);
  if (code) return definitionOfCode(ESRI_CODES[code] ?? code);
  const arcInfoZone = /^Projection\s+UTM\s+Zone\s+(-?\d+)\s+Datum\s+(WGS84|NAD83)/i.exec(crs)?.[1];
  if (arcInfoZone) {
    const isSouth = Number(arcInfoZone) < 0 || /Yshift\s+10000000/i.test(crs);
    return `+proj=utm +zone=${Math.abs(Number(arcInfoZone))}${isSouth ? ' +south' : ''} +datum=WGS84`;
  }
  // ArcInfo's file names a datum that is not looked up, so any older ellipsoid will do to draw the warning.
  if (/^Projection\s+GEOGRAPHIC/i.test(crs)) return '+proj=longlat +ellps=intl';
  if (isGeographicWkt(crs)) return geographicDefinition(crs);
  if (methodOf(crs)) return projectedDefinition(crs);
  return crs.startsWith('+') ? crs : ((await definitionOfName(crs)) ?? crs);
}

/** What proj4 keeps of a system, beyond what its types admit. */
interface SystemDetails {
  a: number;
  projName?: string;
  to_meter?: number;
  datum: { datum_params?: number[] };
}

async function converterOf(crs: string) {
  const { default: proj4 } = await import('proj4');
  const definition = await definitionOf(crs);
  if (!definition) throw new RangeError('It is not listed.');
  const system = new proj4.Proj(definition.replace(' +grads', ''));
  const details = system as unknown as SystemDetails;
  if (!(details.a > 0)) throw new RangeError('It has no ellipsoid.');
  const angles = isGeographicWkt(crs)
    ? anglesOfWkt(crs)
    : { degreesPerUnit: definition.includes(' +grads') ? DEGREES_PER_GRAD : 1, meridianDeg: 0 };
  // South African systems count westwards and southwards. In WKT, the axes only say which is written first.
  const followsAxes = definition.includes('+axis=');
  return { converter: proj4(system, proj4.WGS84), details, followsAxes, ...angles };
}

function attempt(convert: () => number[]): [number, number] {
  try {
    const [first, second] = convert();
    return Number.isFinite(first + second) ? [first, second] : [NaN, NaN];
  } catch {
    return [NaN, NaN];
  }
}

/** `metresPerXy` is for files that state the unit of their coordinates apart from their system. */
export async function projectionOf(fileName: string, crs: string, metresPerXy?: number): Promise<Projection> {
  const { converter, details, followsAxes, degreesPerUnit, meridianDeg } = await converterOf(crs.trim()).catch(() => {
    const named = (nameOfWkt(crs) ?? crs.trim()).slice(0, 60);
    const inGrads = anglesOfWkt(crs).degreesPerUnit === 1 ? '' : ', in grads';
    const advice = 'Give its EPSG code, PROJ string or WKT as the option "crs", or reproject the file to WGS84.';
    throw new InputError(
      `${fileName} is in a coordinate system that is not known here (${named}${inGrads}). ${advice}`,
    );
  });
  const isGeographic = /^(longlat|latlong|identity)$/.test(details.projName ?? '');
  const scale = isGeographic ? degreesPerUnit : metresPerXy ? metresPerXy / (details.to_meter ?? 1) : 1;
  const isOtherEllipsoid = Math.abs(details.a - EQUATORIAL_RADIUS_KM * 1000) > 1;
  return {
    isGeographic,
    lacksDatumShift: isOtherEllipsoid && !details.datum.datum_params?.some(Boolean),
    toLonLat: (x, y) => attempt(() => converter.forward([x * scale + meridianDeg, y * scale], followsAxes)),
    fromLonLat: (lon, lat) =>
      attempt(() => {
        const [x, y] = converter.inverse([lon, lat], followsAxes);
        return [(x - meridianDeg) / scale, y / scale];
      }),
  };
}
