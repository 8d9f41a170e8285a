import { closeSync, openSync, readSync, statSync } from 'node:fs';

const SQLITE_MARK = 'SQLite format 3';
/** Where a database names its application, and the names that a GeoPackage has there. */
const APPLICATION_AT = 68;
const GEOPACKAGE_MARKS = ['GPKG', 'GP10', 'GP11'];
/** Among them are formats that are not read, which the grids' reader names. */
const GRID_NAME =
  /\.(grd|nc4?|cdf|tiff?|bag|asc|xyz|gz|png|jpe?g|gif|html?|h5|hdf|img|jp2|gri?b2?|vrt|la[sz]|gsf|sd|adf|hdr|flt|bil|ers)$/i;
const DOCUMENT_NAME = /\.(csv|tsv|xls[xm]?|ods|docx|kml|kmz|gpx|shp|geojson|json)$/i;
const ZIPPED_DOCUMENT = /xl\/workbook|content\.xml|\.(kml|shp|geojson|gpx|gpkg|gdbtable|mif|dxf)(?:(?![\w.])|PK|UT)/i;
/** These may also come with a grid, to describe it. */
const ZIPPED_LAYER = /\.(000|fgb|gml|tab)(?:(?![\w.])|PK|UT)/i;
const ZIPPED_GRID = /\.(nc4?|grd|tiff?|bag|asc|xyz|flt|bil)(?:(?![\w.])|PK|UT)/i;
/** A header, or a pair of hemispheres, that soundings do not have. */
const OF_A_LIST =
  /\b(cost|price|region|name|station|segment|pos|position|event|waypoint|kp|bearing)\b|\b[NS]\b.*\d.*\b[EW]\b/i;

/** Up to `length` bytes, as Latin-1. None where the file cannot be read: its reader will say why. */
function peek(path: string, length: number, end: 'head' | 'tail' = 'head'): string {
  let file: number | undefined;
  try {
    const stats = statSync(path);
    // A pipe can be read only once.
    if (!stats.isFile()) return '';
    file = openSync(path, 'r');
    const bytes = Buffer.alloc(length);
    const position = end === 'head' ? 0 : Math.max(0, stats.size - length);
    return bytes.toString('latin1', 0, readSync(file, bytes, 0, length, position));
  } catch {
    return '';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Tells without loading SQLite, which the running Node may be too old for. */
export function isProjectFile(path: string): boolean {
  if (/\.seabranch$/i.test(path)) return true;
  const head = peek(path, APPLICATION_AT + 4);
  return (
    head.startsWith(SQLITE_MARK) && !/\.gpkg$/i.test(path) && !GEOPACKAGE_MARKS.includes(head.slice(APPLICATION_AT))
  );
}

/** A "track" and a "scatter" are three columns of numbers that lie on no grid, of which only the user knows the meaning. */
export async function gridOrDocument(path: string): Promise<'grid' | 'document' | 'track' | 'scatter'> {
  const head = peek(path, 4096);
  const byName = GRID_NAME.test(path) ? 'grid' : 'document';
  // A zip file lists its entries at its end.
  if (head.startsWith('PK')) {
    const entries = peek(path, 2 ** 16, 'tail');
    const holdsLayer = ZIPPED_DOCUMENT.test(entries) || (ZIPPED_LAYER.test(entries) && !ZIPPED_GRID.test(entries));
    return DOCUMENT_NAME.test(path) || holdsLayer ? 'document' : 'grid';
  }
  if (!head || !(await import('../../bathymetry/inspect')).hasGridContent(path)) return byName;
  const loose = (await import('../../bathymetry/files/loose-points')).loosePointsIn(path);
  if (loose) return OF_A_LIST.test(head.replaceAll('\0', '')) ? 'document' : loose;
  // Three columns of numbers on a grid are depths, unless the header says otherwise.
  return /^[^\n\0]*\b(cost|price|region|name|station|segment|position|kp\b)/i.test(head) ? byName : 'grid';
}

export const isListFile = (path: string): boolean =>
  /\.(csv|tsv|xlsx?|ods|kml|kmz|gpx|gpkg|shp|000|dxf|gml|gdb|mif|fgb)$/i.test(path);
