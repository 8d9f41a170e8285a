import { InputError } from '../domain/errors';
import { hasSignature, isZip, unzip } from './archive';
import { checkDocumentSize, readDocument } from './document';
import { encodingWarnings, readText, type DecodedText } from './text';

export type TextSource = DecodedText & { name: string; kind: 'delimited' | 'json' | 'xml' };
export type PackedSource = { name: string; kind: 'workbook' | 'archive'; entries: Map<string, Uint8Array> };

/** A user's file, recognised by its content, since names mislead. */
export type Source = TextSource | PackedSource;

export const isTabular = ({ kind }: Source): boolean => kind === 'delimited' || kind === 'workbook';

export const warningsOf = (source: Source): string[] => ('text' in source ? encodingWarnings(source) : []);

const USEFUL_ENTRIES = /\.(xml|rels|kml|shp|dbf|prj|cpg|geojson|json)$|^xl\/workbook\.bin$/i;

const OTHER_FILES: [signature: string, advice: string][] = [
  ['\xd0\xcf\x11\xe0', 'is an old Excel workbook (.xls), or one locked with a password. Save it as .xlsx or CSV.'],
  ['\0\0\x27\x0a', 'is one part of a Shapefile. Zip it together with its .dbf and .prj files.'],
  ['SQLite format 3', 'is a database, such as a project or a GeoPackage. Export from it as GeoJSON or CSV.'],
  ['%PDF', 'is a PDF document. Copy its table into a spreadsheet first.'],
  ['\x1f\x8b', 'is packed with gzip. Unpack it first.'],
];

function fromText(name: string, decoded: DecodedText): Source {
  const start = decoded.text.trimStart().slice(0, 200);
  if (!start) throw new InputError(`${name} is empty.`);
  const kind =
    /^(\{|\[\s*[[{\]])/.test(start) || /\.(geo)?json$/i.test(name)
      ? 'json'
      : /^<[?!a-z]/i.test(start)
        ? 'xml'
        : 'delimited';
  return { name, kind, ...decoded };
}

/** XML may declare its own code page. */
function decode(bytes: Uint8Array, name: string, encoding?: string): DecodedText {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 200));
  return readText(bytes, name, encoding ?? /<\?xml[^>]*encoding=["']([^"']+)/.exec(head)?.[1]);
}

export function sourceOfBytes(bytes: Uint8Array, name: string, encoding?: string): Source {
  const other = OTHER_FILES.find(([signature]) => hasSignature(bytes, signature));
  if (other) throw new InputError(`${name} ${other[1]}`);
  if (!isZip(bytes)) return fromText(name, decode(bytes, name, encoding));
  const entries = unzip(bytes, name, USEFUL_ENTRIES);
  if (entries.has('content.xml') || entries.has('xl/workbook.bin')) {
    throw new InputError(`${name} is an OpenDocument or binary Excel file. Save it as .xlsx or CSV.`);
  }
  return { name, kind: entries.has('xl/workbook.xml') ? 'workbook' : 'archive', entries };
}

export function sourceOfText(text: string, name: string): Source {
  checkDocumentSize(text.length, name);
  return fromText(name, { text: text.replace(/^\uFEFF/, ''), encoding: '', assumed: false });
}

export const openSource = async (path: string, encoding?: string): Promise<Source> =>
  sourceOfBytes(await readDocument(path), path, encoding);
