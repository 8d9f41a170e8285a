// A DXF drawing. Its layers are offered as sheets. It names no coordinate system, unless Seabranch wrote it.
import { crsInDxfNote } from '../../domain/files/dxf-note';
import { hasSignature } from '../archive';
import { decodeText } from '../text';
import { isRecord, isSheet, type RawFeature, type RawLayer } from '../vectors/raw';
import { GIS_FORMATS } from './formats';
import { damagedFile, featuresOf, type Reading } from './tables';

/** What every entity lies on, unless it is put elsewhere. */
const DEFAULT_LAYER = '0';

/** The mark that ends a drawing lies within so many bytes of the end of its file. */
const END_BYTES = 1000;
const EMPTY_HEADER = '0\nSECTION\n2\nHEADER\n0\nENDSEC\n';

/** GDAL stumbles on a byte-order mark, and settles the encoding only as it reads a header, which a drawing need not have. */
export function withHeader(dxf: Uint8Array): Uint8Array {
  const body = Buffer.from(dxf.subarray(hasSignature(dxf, '\xef\xbb\xbf') ? 3 : 0));
  return /^\s*HEADER\s*$/m.test(body.toString('latin1', 0, 4000))
    ? body
    : Buffer.concat([Buffer.from(EMPTY_HEADER), body]);
}

/** A draughtsman draws an area as a closed line. */
function closedAsArea(geometry: unknown): unknown {
  if (!isRecord(geometry) || geometry.type !== 'LineString') return geometry;
  const line = geometry.coordinates as number[][];
  const isClosed = line.length > 3 && String(line[0]) === String(line.at(-1));
  return isClosed ? { type: 'Polygon', coordinates: [line] } : geometry;
}

export function readDrawing(reading: Reading): RawLayer[] {
  const { files, dataset, options, warnings } = reading;
  if (!/\bEOF\b/.test(Buffer.from(files.parts.get('dxf')!.subarray(-END_BYTES)).toString('latin1')))
    throw damagedFile(files);
  // Paper space holds the frame and the title block of a print, in millimetres.
  const entities = dataset
    .tables()
    .flatMap((table) => featuresOf(reading, table))
    .filter(({ properties }) => !properties.PaperSpace);
  const prj = files.parts.get('prj');
  const noted = entities.map(({ properties }) => crsInDxfNote(String(properties.Text))).find(Boolean);
  const crs = (prj && decodeText(prj, files.name).trim()) || noted;
  if (!crs && !options.crs) {
    warnings.push('A drawing names no coordinate system, so it is taken as longitude and latitude on WGS84.');
  }
  const byLayer = new Map<string, RawFeature[]>();
  for (const { geometry, properties } of entities) {
    const { Layer = DEFAULT_LAYER, Text } = properties as Record<string, string | undefined>;
    if (!byLayer.has(Layer)) byLayer.set(Layer, []);
    byLayer.get(Layer)!.push({
      name: Text || (Layer === DEFAULT_LAYER ? undefined : Layer),
      geometry: closedAsArea(geometry),
      properties: { Layer, Text },
    });
  }
  return [...byLayer].map(([sheet, features]) => {
    const isPassedOver = options.sheet !== undefined && !isSheet(sheet, options.sheet);
    return {
      format: GIS_FORMATS.dxf.label,
      sheet,
      isPassedOver,
      features: isPassedOver ? [] : features,
      crs,
      warnings,
    };
  });
}
