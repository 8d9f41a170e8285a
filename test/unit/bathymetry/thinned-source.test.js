import { expect, it } from 'vitest';
import { thinnedSource } from '../../../src-main/bathymetry/thinned-source';

const source = {
  ...{ name: 'large.nc', warnings: [], west: 10, south: 20, stepLon: 0.1, stepLat: 0.1, columns: 100, rows: 70 },
  read: async ({ column, row, columns, rows }) =>
    Float32Array.from(
      { length: columns * rows },
      (_, i) => 1000 * (row + Math.floor(i / columns)) + column + (i % columns),
    ),
};

it('keeps every third sample of a grid that is too large, in its place, and says so', async () => {
  const thin = thinnedSource(source, 1000);
  expect(thin).toMatchObject({ west: 10, south: 20, columns: 34, rows: 24, warnings: [expect.stringMatching(/in 3/)] });
  expect([...(await thin.read({ column: 32, row: 22, columns: 2, rows: 2 }))]).toEqual([66096, 66099, 69096, 69099]);
  expect(thinnedSource(source, 7000)).toBe(source);
});
