import type { Geometry as GeoJsonGeometry } from 'geojson';
import { parseShp } from 'shpjs';
import { InputError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import { decodeText } from '../text';
import { readDbase } from './dbase';
import type { RawLayer } from './raw';
import { polygonsOfRings } from './rings';

const SHAPE_TYPE_OFFSET = 32;
/** Plain, with heights and with measures. The code of each kind of line is two less. */
const POLYGON_TYPES = [5, 15, 25];

export interface ShapefileParts {
  shp: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function geometriesOf(original: Uint8Array): (GeoJsonGeometry | null)[] {
  const shp = new Uint8Array(original);
  const header = viewOf(shp);
  if (header.getInt32(0) !== 9994 || header.getInt32(24) * 2 > shp.length) throw new RangeError('Cut short');
  // shpjs matches holes to rings by their bounding boxes alone, so it is asked for the rings as lines.
  const type = header.getInt32(SHAPE_TYPE_OFFSET, true);
  if (!POLYGON_TYPES.includes(type)) return parseShp(shp);
  header.setInt32(SHAPE_TYPE_OFFSET, type - 2, true);
  return parseShp(shp).map((lines) => {
    if (lines?.type === 'LineString') return { type: 'Polygon', coordinates: [lines.coordinates] };
    return lines?.type === 'MultiLineString'
      ? { type: 'MultiPolygon', coordinates: polygonsOfRings(lines.coordinates) }
      : null;
  });
}

export function readShapefile(
  { shp, dbf, prj, cpg }: ShapefileParts,
  fileName: string,
  options: ListOptions,
): RawLayer {
  const warnings: string[] = [];
  const crs = (prj && decodeText(prj, fileName).trim()) || undefined;
  try {
    const geometries = geometriesOf(shp);
    const records = dbf && readDbase(dbf, options.encoding ?? (cpg && decodeText(cpg, fileName)), warnings);
    if (records && records.length !== geometries.length) throw new RangeError('Unequal parts');
    const features = geometries.map((geometry, i) => ({ geometry, properties: records?.[i] }));
    if (!dbf) warnings.push('It has no .dbf file, so its shapes have no names or attributes.');
    if (!crs && !options.crs)
      warnings.push('It has no .prj file, so its coordinates are taken as longitude and latitude on WGS84.');
    return { format: 'Shapefile', features: features.filter(({ properties }) => properties !== null), crs, warnings };
  } catch {
    throw new InputError(`${fileName} is a damaged Shapefile, or one of 3D surfaces. Export it again.`);
  }
}
