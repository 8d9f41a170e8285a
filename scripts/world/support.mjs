// What the scripts that make the bundled data share.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

export const require = createRequire(import.meta.url);

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A TypeScript module of the application, by its path in src-main. */
export const loadSource = async (name) => (await runnerImport(fromRoot(`src-main/${name}.ts`))).module;

export function writeResource(path, bytes) {
  const target = fromRoot(`resources/${path}`);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, bytes);
  console.log(`Wrote resources/${path}: ${(bytes.length / 1e6).toFixed(1)} MB`);
}

/** Longitudes rewritten so that a line runs on across the antimeridian. */
export function unwrapped(line) {
  let shift = 0;
  return line.map(([lon, lat], i) => {
    if (i) shift -= 360 * Math.round((lon - line[i - 1][0]) / 360);
    return [lon + shift, lat];
  });
}

/** Natural Earth cuts its land at 180 degrees. An edge along that cut is no shore and no border. */
export const isOnSeam = (from, to) => [from, to].every(([lon]) => Math.abs(Math.abs(lon) - 180) < 0.01);
