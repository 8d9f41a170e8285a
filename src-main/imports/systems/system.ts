// A coordinate system as GDAL understands it.
import { EQUATORIAL_RADIUS_KM } from '../../domain/geo/geodesy';
import type { Gdal } from '../gdal/gdal';
import { wktOfRaster } from '../gdal/raster-system';
import { epsgCode, LIKE_WGS84_DATUM } from './crs-text';

/** Older numbers for Web Mercator, which servers still give. */
const OLD_CODES: Record<number, number | undefined> = { 102100: 3857, 102113: 3857, 900913: 3857 };
const ONE_CELL = 'ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n0\n';
const WGS84_INVERSE_FLATTENING = 298.257223563;

export interface System {
  /** What GDAL is given for it, with no heights. */
  definition: string;
  wkt: string;
  name: string;
  code?: string;
  /** The name of its longitude-latitude system, by which EPSG names its shifts: "ED50". */
  geographicName: string;
  isGeographic: boolean;
  metresPerUnit: number;
  /** Its datum needs no shift: it is WGS84, or as good as, or has only WGS84's own ellipsoid to go by. */
  isLikeWgs84: boolean;
}

/** The first element of a kind in WKT, with all that it holds. */
function elementOf(wkt: string, keyword: RegExp): string | undefined {
  const start = wkt.search(keyword);
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: mark, index } of wkt.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (mark === '[') depth++;
    else if (mark === ']' && !--depth) return wkt.slice(start, start + index + 1);
  }
  return undefined;
}

export const UNNAMED = /unknown|unnamed|undefined|not.specified|user.defined|^$/i;

export const nameIn = (wkt = ''): string | undefined => /\[\s*"([^"]*)"/.exec(wkt)?.[1];

/** ESRI writes "ED_1950_UTM_Zone_30N" for EPSG's "ED50 / UTM zone 30N". */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^gcs_/, '')
    .replace(/[^a-z\d]/g, '')
    .replace(/^([a-z]+)19(\d\d)/, '$1$2');

function wktOf(gdal: Gdal, definition: string): string {
  const system = gdal.call('OSRNewSpatialReference', 0);
  const hasFailed = gdal.call('OSRSetFromUserInput', system, definition);
  const wkt = hasFailed ? '' : gdal.takeText(gdal.withPointer(0, (text) => gdal.call('OSRExportToWkt', system, text)));
  gdal.call('OSRDestroySpatialReference', system);
  return wkt;
}

function resolve(gdal: Gdal, crs: string): { definition: string; wkt: string } | undefined {
  // ArcInfo's older projection files are understood only beside a grid.
  if (/^Projection\s/i.test(crs)) {
    const wkt = wktOfRaster(gdal, 'AAIGrid', [
      ['old.asc', Buffer.from(ONE_CELL)],
      ['old.prj', Buffer.from(crs)],
    ]);
    return { definition: wkt, wkt };
  }
  const code = epsgCode(crs);
  for (const definition of code ? [`EPSG:${OLD_CODES[code] ?? code}`, `ESRI:${code}`] : [crs]) {
    const wkt = wktOf(gdal, definition);
    // PROJ takes a bare word for any system that has it in its name.
    const isGuess = !/[:[=]/.test(definition) && plainName(nameIn(wkt) ?? '') !== plainName(definition);
    if (wkt && !isGuess) return { definition, wkt };
  }
  return undefined;
}

/** Nothing for a text that is no system of places on the Earth. */
export function systemOf(gdal: Gdal, crs: string): System | undefined {
  const { definition = '', wkt = '' } = resolve(gdal, crs) ?? {};
  const horizontal = elementOf(wkt, /\b(PROJ|GEOG)CR?S\[/);
  if (!horizontal) return undefined;
  const isGeographic = horizontal.startsWith('GEOG');
  const [, authority, number] = /(?:AUTHORITY|ID)\["(\w+)","?(\d+)"?\]\]$/.exec(horizontal) ?? [];
  const [majorM, inverseFlattening] = (/(?:SPHEROID|ELLIPSOID)\["[^"]*",([\d.]+),([\d.]+)/.exec(horizontal) ?? [])
    .slice(1)
    .map(Number);
  const datumName = nameIn(elementOf(horizontal, /\b(DATUM|ENSEMBLE)\[/)) ?? '';
  // Web maps use a sphere of that size.
  const hasItsShape = !inverseFlattening || Math.abs(inverseFlattening - WGS84_INVERSE_FLATTENING) < 1e-6;
  const isUnnamedWgs84 = UNNAMED.test(datumName) && majorM === Math.round(EQUATORIAL_RADIUS_KM * 1000) && hasItsShape;
  const units = [...horizontal.matchAll(/UNIT\["[^"]*",([\d.e+-]+)/g)];
  return {
    definition: /^COMPD_CS|^COMPOUNDCRS/.test(wkt) ? horizontal : definition,
    wkt: horizontal,
    name: nameIn(horizontal)!,
    code: authority && `${authority}:${number}`,
    geographicName: nameIn(elementOf(horizontal, /GEOGCR?S\[/)) ?? '',
    isGeographic,
    metresPerUnit: isGeographic ? NaN : Number(units.at(-1)?.[1] ?? 1),
    isLikeWgs84: LIKE_WGS84_DATUM.test(datumName) || isUnnamedWgs84 || /TOWGS84\[[0,]*\]/.test(horizontal),
  };
}
