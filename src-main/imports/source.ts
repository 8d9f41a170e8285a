import { InputError } from '../domain/errors';
import { isZip, unzip } from './archive';
import { checkDocumentSize, readDocument } from './document';
import { gisFormatOf, type GisFiles, type GisFormat } from './gdal/formats';
import { geodatabaseAt, mainFileOf, withPartsOnDisk } from './gdal/gather';
import { describeBytes } from './other-formats';
import { encodingWarnings, readText, type DecodedText } from './text';

export type TextSource = DecodedText & { name: string; kind: 'delimited' | 'json' | 'xml' | 'wkt' };
export type PackedSource = {
  name: string;
  kind: 'workbook' | 'archive';
  entries: Map<string, Uint8Array>;
  names: string[];
};
type GisSource = GisFiles & { kind: 'gis' };

/** A user's file, recognised by its content, since names mislead. */
export type Source = TextSource | PackedSource | GisSource;

export const isTabular = ({ kind }: Source): boolean => kind === 'delimited' || kind === 'workbook';

export const warningsOf = (source: Source): string[] => ('text' in source ? encodingWarnings(source) : []);

/** The entries of a zip file that are layers in themselves. */
export const LAYER_ENTRIES = /\.(kml|geojson|gpx|gpkg|shp|000|dxf|gml|tab|mif|fgb)$/i;
const PART_ENTRIES = /\.(xml|rels|shx|dbf|prj|cpg|gpkg-wal|\d{3}|xsd|dat|map|id|ind|mid|gdbtabl[ex])$|^mimetype$/i;
const USEFUL_ENTRIES = new RegExp(`${LAYER_ENTRIES.source}|${PART_ENTRIES.source}`, 'i');
/** A cell that begins a shape. Single points are left to the reader of lists. */
const WKT_CELL =
  /(^|[\t;|,])"?(SRID=\d+;[A-Z]+|MULTI[A-Z]+|LINESTRING|(CURVE)?POLYGON|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE) ?Z?M? ?\([( ]*[-\d.A-Z]/im;
const GML_ROOT = /^(?![^]*<(\w+:)?(kml|gpx)[\s>])[^]*(opengis\.net\/gml|<(\w+:)?FeatureCollection[\s>/])/;

const gisSource = (name: string, format: GisFormat, bytes: Uint8Array): GisSource => ({
  name,
  kind: 'gis',
  format,
  parts: new Map([[format, bytes]]),
});

function fromText(name: string, decoded: DecodedText): Source {
  const { text } = decoded;
  const start = text.trimStart().slice(0, 5000);
  if (!start) throw new InputError(`${name} is empty.`);
  if (/^(\{|\[\s*[[{\]])/.test(start) || /\.(geo)?json$/i.test(name)) return { name, kind: 'json', ...decoded };
  if (!/^<[?!a-z]/i.test(start)) return { name, kind: WKT_CELL.test(text) ? 'wkt' : 'delimited', ...decoded };
  if (!GML_ROOT.test(start) || /ExceptionReport/.test(start)) return { name, kind: 'xml', ...decoded };
  return gisSource(
    name,
    'gml',
    Buffer.from(text.trimStart().replace(/^<\?xml[^>]*>/, '<?xml version="1.0" encoding="UTF-8"?>')),
  );
}

/** XML may declare its own code page. */
function decode(bytes: Uint8Array, name: string, encoding?: string): DecodedText {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 200));
  return readText(bytes, name, encoding ?? /<\?xml[^>]*encoding=["']([^"']+)/.exec(head)?.[1]);
}

export function sourceOfBytes(bytes: Uint8Array, name: string, encoding?: string): Source {
  const other = describeBytes(bytes, name);
  if (other) throw new InputError(`${name} ${other}`);
  const format = gisFormatOf(bytes);
  if (format) return gisSource(name, format, bytes);
  if (!isZip(bytes)) return fromText(name, decode(bytes, name, encoding));
  const { entries, names } = unzip(bytes, name, USEFUL_ENTRIES);
  const isOpenDocument =
    /spreadsheet/.test(new TextDecoder().decode(entries.get('mimetype'))) && entries.has('content.xml');
  return { name, kind: entries.has('xl/workbook.xml') || isOpenDocument ? 'workbook' : 'archive', entries, names };
}

export function sourceOfText(text: string, name: string): Source {
  checkDocumentSize(text.length, name);
  return fromText(name, { text: text.replace(/^\uFEFF/, ''), encoding: '', assumed: false });
}

export async function openSource(chosen: string, encoding?: string): Promise<Source> {
  const geodatabase = await geodatabaseAt(chosen);
  if (geodatabase) return { ...geodatabase, kind: 'gis' };
  const path = await mainFileOf(chosen);
  const source = sourceOfBytes(await readDocument(path), path, encoding);
  return source.kind === 'gis' ? { ...(await withPartsOnDisk(source)), kind: 'gis' } : source;
}

export const sourceFrom = async (from: { path: string } | { text: string }, encoding?: string): Promise<Source> =>
  'path' in from ? openSource(from.path, encoding) : sourceOfText(from.text, 'The pasted text');
