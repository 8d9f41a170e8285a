import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Gives `file(name, content?)`: a path in a folder of the test file's own, whose name has a space and an accent. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'câble plans-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    const path = join(folder, name);
    const isData = typeof content === 'string' || content instanceof Uint8Array;
    if (content !== undefined) writeFileSync(path, isData ? content : JSON.stringify(content));
    return path;
  };
}

export const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});

export const collection = (...features) => ({ type: 'FeatureCollection', features });

export const kmlOf = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;

export async function workbookOf(sheets) {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  return writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}
