import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wholeOf } from '../../../src-main/bathymetry/grid-source';
import { loadLayer } from '../../../src-main/bathymetry/load-layer';
import { buildPyramid, levelForStep, pyramidLevels, pyramidSource } from '../../../src-main/bathymetry/pyramid';
import { decodeTile, encodeTile } from '../../../src-main/bathymetry/tile-codec';
import { sampleBounds } from '../../../src-main/domain/geo/grid';
import { computedSource, seededRandom, tabulate } from './fixtures';

const SHAPE = { west: 175, south: -3, stepLon: 0.01, stepLat: 0.02, columns: 1031, rows: 517 };
const isSame = (a, b) => a.length === b.length && a.every((value, i) => value === b[i] || Object.is(value, b[i]));

async function pyramidOf(source, options) {
  const tiles = new Map();
  const info = await buildPyramid(source, (key, tile) => void tiles.set(JSON.stringify(key), tile), options);
  return { info: JSON.parse(JSON.stringify(info)), tiles, getTile: (key) => tiles.get(JSON.stringify(key)) };
}

describe('a tile', () => {
  it('gives back any floats, whole numbers or centimetres exactly', () => {
    const kinds = [fc.float(), fc.integer(), fc.integer({ min: -1e6, max: 1e6 }).map((cm) => cm / 100)];
    const lists = kinds.map((kind) =>
      fc.array(fc.oneof(kind, kind, fc.constant(NaN)), { minLength: 12, maxLength: 12 }),
    );
    fc.assert(
      fc.property(fc.oneof(...lists), fc.constantFrom(1, 3, 12), (list, columns) => {
        const values = Float32Array.from(list);
        return isSame(decodeTile(encodeTile(values, columns), columns, 12 / columns), values);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('packs a seabed in centimetres into under two bytes a sample', () => {
    const random = seededRandom(1);
    const values = tabulate(
      256,
      256,
      (x, y) => Math.round(-300_000 + 9000 * Math.sin(x / 30 + y / 50) + 200 * random()) / 100,
    );
    expect(encodeTile(values, 256).length).toBeLessThan(2 * values.length);
  });

  it('keeps its released encoding', () => {
    // Made with zlib from coding 1 and the differences -15, -5, 25 and 5.
    const tile = Buffer.from('789c6394e534e26240020005b70064', 'hex');
    expect([...decodeTile(tile, 2, 2)]).toEqual([-1.5, -2, 1, 1]);
  });
});

describe('a pyramid', () => {
  const rough = (x, y) => (x > 700 && y < 300 ? NaN : -2000 + 1000 * Math.sin(x * y));

  it('gives level 0 back without loss, and knows its range', async () => {
    const pyramid = await pyramidOf(computedSource(SHAPE, rough));
    const source = pyramidSource(pyramid);
    expect(source).toMatchObject({ ...SHAPE, name: 'computed', credit: 'A test' });
    expect(isSame(await source.read(wholeOf(source)), tabulate(SHAPE.columns, SHAPE.rows, rough))).toBe(true);
    expect([pyramid.info.min, pyramid.info.max]).toEqual([expect.closeTo(-3000, 1), expect.closeTo(-1000, 1)]);
  });

  it('shows a plane in the same place at every level', async () => {
    const pyramid = await pyramidOf(computedSource(SHAPE, (x, y) => 3 * x - 7 * y + 0.1));
    expect(pyramidLevels(SHAPE).map(({ columns }) => columns)).toEqual([1031, 516, 258, 129]);
    for (const level of [1, 2, 3]) {
      const { west, south, stepLon, stepLat, columns, rows, read } = pyramidSource(pyramid, level);
      const values = await read({ column: 0, row: 0, columns: columns - 1, rows: rows - 1 });
      const plane = tabulate(
        columns - 1,
        rows - 1,
        (x, y) => 300 * (west + x * stepLon - 175) - 350 * (south + y * stepLat + 3) + 0.1,
      );
      expect(values.every((value, i) => Math.abs(value - plane[i]) < 0.01)).toBe(true);
      expect((await read(wholeOf({ columns, rows }))).some(Number.isNaN)).toBe(false);
    }
    expect([0.001, 0.05, 9].map((step) => levelForStep(SHAPE, step))).toEqual([0, 1, 3]);
  });

  it('crops as it streams, and refuses an area that misses the grid or its data', async () => {
    const source = computedSource(SHAPE, rough);
    const { info } = await pyramidOf(source, { bounds: [179, 0, -179, 1] });
    expect(sampleBounds(info)).toEqual([179, 0, 181, 1].map((degrees) => expect.closeTo(degrees, 9)));
    expect(source.largestRead).toBe(201 * 51);
    await expect(pyramidOf(source, { bounds: [0, 0, 1, 1] })).rejects.toThrow(/outside the area.*175.000 to 185.300/);
    await expect(pyramidOf(source, { bounds: [184, -2, 185, -1] })).rejects.toThrow(/no data in the area/);
  });

  it('reports progress and stops when cancelled', async () => {
    const [controller, shares] = [new AbortController(), []];
    const onProgress = (share) => shares.push(share) === 3 && controller.abort();
    const building = pyramidOf(computedSource(SHAPE, rough), { onProgress, signal: controller.signal });
    await expect(building).rejects.toMatchObject({ name: 'CancelledError' });
    expect(shares).toEqual([1 / 15, 2 / 15, 3 / 15]);
  });

  it('notices a damaged or lost tile', async () => {
    const pyramid = await pyramidOf(computedSource(SHAPE, rough));
    pyramid.getTile({ level: 0, x: 0, y: 0 })[500] ^= 4;
    await expect(loadLayer(pyramidSource(pyramid))).rejects.toThrow(/stored copy of computed is damaged/);
    pyramid.tiles.clear();
    await expect(loadLayer(pyramidSource(pyramid))).rejects.toThrow(/stored copy of computed is damaged/);
  });
});
