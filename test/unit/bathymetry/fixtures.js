import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect } from 'vitest';
import { wholeOf } from '../../../src-main/bathymetry/grid-source';
import { openGrid } from '../../../src-main/bathymetry/open-grid';

const folder = mkdtempSync(join(tmpdir(), 'fond marin é '));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export const scratch = (name) => join(folder, name);

export function write(name, content) {
  writeFileSync(scratch(name), content);
  return scratch(name);
}

/** A suite whose files another program writes. Without that program it is skipped, except in CI, where it fails. */
export function describeWith(tool, title, suite) {
  const isMissing = Boolean(spawnSync(tool, ['--version']).error) && !process.env.CI;
  if (isMissing) console.warn(`SKIPPED: "${title}" needs ${tool}.`);
  describe.skipIf(isMissing)(title, suite);
}

export const run = (tool, args, input) => execFileSync(tool, args, { input, encoding: 'utf8', stdio: 'pipe' });

export function ncgen(name, cdl, kind = 'classic') {
  run('ncgen', ['-k', kind, '-o', scratch(name), write(`${name}.cdl`, `netcdf grid { ${cdl} }`)]);
  return scratch(name);
}

export function translate(from, name, options = '') {
  run('gdal_translate', ['-q', ...options.split(' ').filter(Boolean), from, scratch(name)]);
  return scratch(name);
}

export const range = (length) => Array.from({ length }, (_, i) => i);

/** Row after row from the south. */
export const tabulate = (columns, rows, valueAt) =>
  Float32Array.from({ length: columns * rows }, (_, i) => valueAt(i % columns, Math.floor(i / columns)));

/** ESRI ASCII of `valueAt(column, row)`, with rows counted from the south. */
export function asciiGrid(columns, rows, valueAt, placement = 'xllcenter 10\nyllcenter 40\ncellsize 0.5') {
  const lines = range(rows).map((row) =>
    range(columns)
      .map((column) => valueAt(column, rows - 1 - row))
      .join(' '),
  );
  return `ncols ${columns}\nnrows ${rows}\n${placement}\n${lines.join('\n')}\n`;
}

/** The grid that most tests write in some form: three columns from 10 east and two rows from 40 north. */
export const SMALL = {
  west: 10,
  south: 40,
  stepLon: 0.5,
  stepLat: 0.5,
  columns: 3,
  rows: 2,
  values: [-1, -2, -3, -4, -5, 6],
};
export const SMALL_ASCII = asciiGrid(3, 2, (column, row) => SMALL.values[3 * row + column]);

export async function readAll(path, options) {
  const source = await openGrid(path, options);
  try {
    return { ...source, values: [...(await source.read(wholeOf(source)))] };
  } finally {
    await source.close();
  }
}

export const expectRefusal = (path, cause, options) =>
  expect(readAll(path, options)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(cause) });

/** A grid that is worked out as it is read, and so can be of any size. */
export function computedSource(shape, valueAt, name = 'computed') {
  const source = {
    ...shape,
    name,
    credit: 'A test',
    format: 'Computed',
    warnings: [],
    largestRead: 0,
    async read({ column, row, columns, rows }) {
      expect(column >= 0 && row >= 0 && column + columns <= shape.columns && row + rows <= shape.rows).toBe(true);
      source.largestRead = Math.max(source.largestRead, columns * rows);
      const values = new Float32Array(columns * rows);
      for (let y = 0; y < rows; y++)
        for (let x = 0; x < columns; x++) values[y * columns + x] = valueAt(column + x, row + y);
      return values;
    },
    close: async () => {},
  };
  return source;
}

/** Repeatable numbers from 0 to 1. */
export const seededRandom = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
