// Reads the files in resources/atlas, which scripts/world/make-atlas.mjs writes.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { resourcePath } from '../platform/app-paths';

/** A file is read when it is first needed, and then kept. */
export function atlasFile<Content>(name: string, parse: (text: string) => Content = JSON.parse): () => Content {
  let content: Content | undefined;
  return () => (content ??= parse(gunzipSync(readFileSync(resourcePath('atlas', name))).toString()));
}
