// Damages files in repeatable ways. FUZZ_SEED and FUZZ_TIMES vary and lengthen a run.
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect } from 'vitest';
import { InputError } from '@domain/errors';
import { geometrySchema } from '@domain/geo/geometry';
import { givenRouteSchema } from '@domain/route/given-route';
import { scenarioSchema } from '@domain/scenario/scenario';
import { layerOf } from '../../../src-main/imports/layer';
import { routeOf } from '../../../src-main/imports/route';
import { sourceOfBytes } from '../../../src-main/imports/source';
import { stationListOf } from '../../../src-main/imports/station-list';

export const seeded = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 7),
  numRuns: numRuns * Number(process.env.FUZZ_TIMES ?? 1),
});
export const PIECES = [
  ...'",;\t\n\r °\'[]{}<>&-.09NWeM$\0\uFEFF',
  'null',
  '[]',
  '1e999',
  '__proto__',
  'lat',
  'min',
  'position',
];

const edit = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(fc.constantFrom(...PIECES, '', '').map(strToU8), fc.uint8Array({ maxLength: 2 })),
);
export const damaged = (bytes, { keepsLength = false } = {}) =>
  fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((old, [place, cut, piece]) => {
      const at = place % (old.length + 1);
      // Half of the edits keep the length, which binary files need in order to be read at all.
      return Buffer.concat([
        old.subarray(0, at),
        piece,
        old.subarray(at + (keepsLength || cut % 2 ? piece.length : cut / 2)),
      ]);
    }, Buffer.from(bytes)),
  );

export function damagedInside(zip, entry) {
  const entries = unzipSync(zip);
  return damaged(entries[entry]).map((bytes) => zipSync({ ...entries, [entry]: bytes }, { level: 0 }));
}

export async function soundOrRefused(read, check) {
  let result;
  try {
    result = await read();
  } catch (error) {
    if (error instanceof InputError) return void expect(error.message).not.toMatch(/undefined|\[object/);
    throw error;
  }
  check(result);
}

/** Reads each file as a station list, a layer and a route. */
export const expectSoundOrRefused = (files, runs) =>
  fc.assert(
    fc.asyncProperty(files, async (bytes) => {
      const source = () => sourceOfBytes(bytes, 'file');
      await soundOrRefused(
        () => stationListOf(source()),
        ({ regions, problems }) => {
          scenarioSchema.shape.regions.parse(regions);
          expect(regions.length > 0).toBe(problems.length === 0);
        },
      );
      await soundOrRefused(
        () => layerOf(source()),
        ({ features }) => features.forEach(({ geometry }) => geometrySchema.parse(geometry)),
      );
      await soundOrRefused(
        () => routeOf(source()),
        (route) =>
          givenRouteSchema
            .parse(route)
            .lines.forEach(({ points }) => geometrySchema.parse({ type: 'LineString', coordinates: points })),
      );
    }),
    seeded(runs),
  );
