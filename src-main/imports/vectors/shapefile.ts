import type { Geometry as GeoJsonGeometry, Position } from 'geojson';
import { parseDbf, parseShp } from 'shpjs';
import { InputError } from '../../domain/errors';
import { decodeText, detectEncoding } from '../text';
import type { RawLayer } from './raw';

const SHAPE_TYPE_OFFSET = 32;
/** Plain, with heights and with measures. The code of each kind of line is two less. */
const POLYGON_TYPES = [5, 15, 25];
const DELETED = 0x2a;

export interface ShapefileParts {
  shp: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Positive for a clockwise ring, which in a Shapefile is an outer one. */
const signedArea = (ring: Position[]): number =>
  ring.reduce((sum, [x, y], i) => sum + (x - ring.at(i - 1)![0]) * (y + ring.at(i - 1)![1]), 0);

function encloses(ring: Position[], [x, y]: Position): boolean {
  return ring.reduce((inside, [x2, y2], i) => {
    const [x1, y1] = ring.at(i - 1)!;
    return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1) ? !inside : inside;
  }, false);
}

/** Gives each hole to the smallest ring around it. One that has none was only drawn the wrong way round. */
function polygonsOf(rings: Position[][]): Position[][][] {
  const sized = rings
    .map((ring) => ({ ring, area: signedArea(ring) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const polygons: Position[][][] = [];
  for (const { ring, area } of sized) {
    // A hole may touch its ring at one vertex, so three are asked.
    const votes = [0, 1, 2].map((third) => ring[Math.floor((third * (ring.length - 1)) / 3)]);
    const owner = area < 0 && polygons.findLast(([outer]) => votes.filter((at) => encloses(outer, at)).length > 1);
    if (owner) owner.push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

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
      ? { type: 'MultiPolygon', coordinates: polygonsOf(lines.coordinates) }
      : null;
  });
}

/** Null for a record that is marked as deleted. */
function recordsOf(dbf: Uint8Array, cpg: string | undefined): (object | null)[] {
  const header = viewOf(dbf);
  const [count, start, length] = [header.getUint32(4, true), header.getUint16(8, true), header.getUint16(10, true)];
  if (!length || start + count * length > dbf.length + 1) throw new RangeError('Cut short');
  const isUnicode = detectEncoding(dbf.subarray(start)) === 'utf-8';
  const encoding =
    cpg
      ?.trim()
      .replace(/^65001$/, 'utf-8')
      .replace(/^8859-?/, 'iso-8859-') || (isUnicode ? 'utf-8' : 'windows-1252');
  const records = parseDbf(new Uint8Array(dbf), new TextEncoder().encode(encoding));
  return records.map((record, i) => (dbf[start + i * length] === DELETED ? null : record));
}

export function readShapefile({ shp, dbf, prj, cpg }: ShapefileParts, fileName: string): RawLayer {
  const crs = (prj && decodeText(prj, fileName).trim()) || undefined;
  try {
    const geometries = geometriesOf(shp);
    const records = dbf && recordsOf(dbf, cpg && decodeText(cpg, fileName));
    if (records && records.length !== geometries.length) throw new RangeError('Unequal parts');
    const features = geometries.map((geometry, i) => ({ geometry, properties: records?.[i] }));
    const warnings = crs
      ? []
      : ['It has no .prj file, so its coordinates are taken as longitude and latitude on WGS84.'];
    return { format: 'Shapefile', features: features.filter(({ properties }) => properties !== null), crs, warnings };
  } catch {
    throw new InputError(`${fileName} is a damaged Shapefile, or one of 3D surfaces. Export it again.`);
  }
}
