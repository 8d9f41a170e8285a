// Reads the files in resources/atlas, which scripts/world/make-atlas.mjs writes.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { resourcePath } from '../platform/app-paths';

/** The files are ASCII, with escapes for the rest, which is much quicker to decode. Gzip ends with the unpacked size. */
const textOf = (packed: Buffer): string =>
  gunzipSync(packed, { chunkSize: packed.readUInt32LE(packed.length - 4) + 1 }).toString('latin1');

/** A file is read when it is first needed, and then kept. */
export function atlasFile<Content>(name: string, parse: (text: string) => Content = JSON.parse): () => Content {
  let content: Content | undefined;
  return () => (content ??= parse(textOf(readFileSync(resourcePath('atlas', name)))));
}
