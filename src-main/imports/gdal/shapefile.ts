import { decodeText } from '../text';
import type { RawLayer } from '../vectors/raw';
import { countVerticesFirst } from './databases';
import { crsOfTable, damagedFile, featuresOf, type Reading } from './tables';

const INDEX = { headerBytes: 100, bytesPerShape: 8 };
const RECORD_COUNT_AT = 4;

/** GDAL would read as many shapes as the shorter part has, and say nothing. `shx` may be one that it has made. */
function hasEqualParts(shx: Uint8Array, dbf: Uint8Array): boolean {
  if (shx.length < INDEX.headerBytes || dbf.length < RECORD_COUNT_AT + 4) return false;
  const shapes = (Buffer.from(shx.subarray(24, 28)).readUInt32BE() * 2 - INDEX.headerBytes) / INDEX.bytesPerShape;
  return shapes === Buffer.from(dbf.subarray(RECORD_COUNT_AT, RECORD_COUNT_AT + 4)).readUInt32LE();
}

export function readShapefile(reading: Reading, shx: Uint8Array): RawLayer[] {
  const { files, dataset, options, warnings } = reading;
  const [dbf, prj] = [files.parts.get('dbf'), files.parts.get('prj')];
  const [table] = dataset.tables();
  if (!table?.geometryFields.length || (dbf && !hasEqualParts(shx, dbf))) throw damagedFile(files);
  // A .prj file that GDAL passes over must be refused, not taken for WGS84.
  const crs = crsOfTable(table) ?? ((prj && decodeText(prj, files.name).trim()) || undefined);
  if (!dbf) warnings.push('It has no .dbf file, so its shapes have no names or attributes.');
  if (!crs && !options.crs) {
    warnings.push('It has no .prj file, so its coordinates are taken as longitude and latitude on WGS84.');
  }
  countVerticesFirst(reading, [table]);
  return [{ format: 'Shapefile', features: featuresOf(reading, table), crs, warnings }];
}
