import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { InputError } from '../domain/errors';
import { hasSignature, isZip, unzip } from './archive';
import { checkDocumentSize, readDocument } from './document';
import { describeBytes, describeFolder } from './other-formats';
import { encodingWarnings, readText, type DecodedText } from './text';

export type TextSource = DecodedText & { name: string; kind: 'delimited' | 'json' | 'xml' };
export type PackedSource = {
  name: string;
  kind: 'workbook' | 'archive';
  entries: Map<string, Uint8Array>;
  names: string[];
};
type DatabaseSource = { name: string; kind: 'database'; bytes: Uint8Array; hasUnsavedChanges?: boolean };

/** A user's file, recognised by its content, since names mislead. */
export type Source = TextSource | PackedSource | DatabaseSource;

export const isTabular = ({ kind }: Source): boolean => kind === 'delimited' || kind === 'workbook';

export function warningsOf(source: Source): string[] {
  if ('text' in source) return encodingWarnings(source);
  const advice = 'Close it there, and import it again.';
  return source.kind === 'database' && source.hasUnsavedChanges
    ? [`It is open in another program, whose latest changes were not read. ${advice}`]
    : [];
}

export const SHAPEFILE_PARTS = ['dbf', 'prj', 'cpg'];

const USEFUL_ENTRIES = /\.(xml|rels|kml|gpx|gpkg|shp|dbf|prj|cpg|geojson|json)$/i;
const SHAPEFILE_SIGNATURE = '\0\0\x27\x0a';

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
  const other = describeBytes(bytes, name);
  if (other) throw new InputError(`${name} ${other}`);
  if (hasSignature(bytes, 'SQLite format 3')) return { name, kind: 'database', bytes };
  if (hasSignature(bytes, SHAPEFILE_SIGNATURE)) return shapefileSource(name, new Map([['shp', bytes]]));
  if (!isZip(bytes)) return fromText(name, decode(bytes, name, encoding));
  const { entries, names } = unzip(bytes, name, USEFUL_ENTRIES);
  return { name, kind: entries.has('xl/workbook.xml') ? 'workbook' : 'archive', entries, names };
}

/** The parts of a Shapefile, by their extensions, as if they had been zipped together. */
function shapefileSource(name: string, parts: Map<string, Uint8Array>): PackedSource {
  const entries = new Map([...parts].map(([extension, bytes]) => [`${parse(name).name}.${extension}`, bytes]));
  return { name, kind: 'archive', entries, names: [] };
}

/** The files beside `path` that have its name and one of the extensions, in any case. */
async function siblingsOf(path: string, extensions: string[]): Promise<Map<string, string>> {
  const { dir, name } = parse(path);
  const files = await readdir(dir || '.').catch((): string[] => []);
  return new Map(
    extensions.flatMap((extension) => {
      const wanted = `${name}.${extension}`;
      const file = files.includes(wanted) ? wanted : files.find((one) => one.toLowerCase() === wanted.toLowerCase());
      return file ? [[extension, join(dir, file)]] : [];
    }),
  );
}

async function openShapefile(path: string, shp: Uint8Array): Promise<Source> {
  const parts = new Map([['shp', shp]]);
  for (const [extension, file] of await siblingsOf(path, SHAPEFILE_PARTS))
    parts.set(extension, await readDocument(file));
  return shapefileSource(path, parts);
}

export function sourceOfText(text: string, name: string): Source {
  checkDocumentSize(text.length, name);
  return fromText(name, { text: text.replace(/^\uFEFF/, ''), encoding: '', assumed: false });
}

export async function openSource(chosen: string, encoding?: string): Promise<Source> {
  const folder = describeFolder(chosen);
  if (folder) throw new InputError(`${chosen} ${folder}`);
  // Any part of a Shapefile stands for the whole.
  const path = (/\.(dbf|shx|prj|cpg)$/i.test(chosen) && (await siblingsOf(chosen, ['shp'])).get('shp')) || chosen;
  const bytes = await readDocument(path);
  if (hasSignature(bytes, SHAPEFILE_SIGNATURE) && !/\.shx$/i.test(path)) return openShapefile(path, bytes);
  const source = sourceOfBytes(bytes, path, encoding);
  if (source.kind !== 'database') return source;
  const journal = await stat(`${path}-wal`).catch(() => undefined);
  return { ...source, hasUnsavedChanges: !!journal?.size };
}

export const sourceFrom = async (from: { path: string } | { text: string }, encoding?: string): Promise<Source> =>
  'path' in from ? openSource(from.path, encoding) : sourceOfText(from.text, 'The pasted text');
