import { closeSync, openSync, readSync, statSync } from 'node:fs';

const SQLITE_MARK = 'SQLite format 3';
const GRID_NAME = /\.(grd|nc4?|cdf|tiff?|asc|xyz|gz|png|jpe?g|gif|html?)$/i;
const DOCUMENT_NAME = /\.(csv|tsv|xlsx?|ods|kml|kmz|shp|geojson|json)$/i;
const ZIPPED_DOCUMENT = /xl\/workbook|content\.xml|\.(kml|shp|geojson)(?![\w.])|\.(kml|shp|geojson)(PK|UT)/i;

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
export const isProjectFile = (path: string): boolean =>
  /\.seabranch$/i.test(path) || peek(path, SQLITE_MARK.length) === SQLITE_MARK;

export async function isGridFile(path: string): Promise<boolean> {
  const head = peek(path, 4096);
  // A zip file lists its entries at its end.
  if (head.startsWith('PK')) return !DOCUMENT_NAME.test(path) && !ZIPPED_DOCUMENT.test(peek(path, 2 ** 16, 'tail'));
  if (!head) return GRID_NAME.test(path);
  // Three columns of numbers are soundings, unless the header says otherwise.
  const isList = /^[^\n\0]*\b(cost|price|region|name|station|segment|position|kp\b)/i.test(head);
  if ((await import('../../bathymetry/inspect')).hasGridContent(path) && !isList) return true;
  return GRID_NAME.test(path);
}

export const isListFile = (path: string): boolean => /\.(csv|tsv|xlsx?|ods|kml|kmz)$/i.test(path);
