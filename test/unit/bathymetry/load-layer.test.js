import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cropGrid } from '../../../src-main/bathymetry/crop';
import { bathymetryKey, loadBathymetry, loadLayer } from '../../../src-main/bathymetry/load-layer';
import { boundsContain } from '../../../src-main/domain/geo/geodesy';
import { sampleBounds } from '../../../src-main/domain/geo/grid';
import { computedSource, tabulate } from './fixtures';

const byPlace = (lon, lat) => (((lon % 360) + 360) % 360) * 1000 + lat;
const gridOf = (west, south, step, columns, rows, name) =>
  computedSource(
    { west, south, stepLon: step, stepLat: step, columns, rows },
    (x, y) => byPlace(west + x * step, south + y * step),
    name,
  );
const flatGrid = (west, south, step, columns, rows) =>
  computedSource({ west, south, stepLon: step, stepLat: step, columns, rows }, () => -1);

function expectSamplesInPlace({ west, south, stepLon, stepLat, columns, rows, values }) {
  const expected = tabulate(columns, rows, (x, y) => byPlace(west + x * stepLon, south + y * stepLat));
  expect(values.every((value, i) => value === expected[i])).toBe(true);
  expect(west >= -180 && west < 180).toBe(true);
}

const scenarioAt = (places, more) => ({ regions: places.map(([lon, lat]) => ({ stations: [{ lon, lat }] })), ...more });

describe('loading a layer', () => {
  it('keeps every sample in its place and covers the bounds, wherever a world grid starts', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom([-180, 181], [-180, 180], [0, 180], [0, 181], [-179, 180]),
        fc.integer({ min: -360, max: 359 }),
        fc.integer({ min: 1, max: 360 }),
        async ([west, columns], from, span) => {
          const layer = await loadLayer(cropGrid(gridOf(west, -20, 2, columns, 21), [from, -3, from + span, 3], 2));
          expectSamplesInPlace(layer);
          for (let lon = from; lon <= from + span; lon += 0.5)
            expect(boundsContain(sampleBounds(layer), [lon, 3])).toBe(true);
          expect(layer.columns).toBeLessThanOrEqual(Math.min(181, span / 2 + 7));
        },
      ),
      { seed: 1 },
    ));

  it('loads the bounds and two cells more, into shared memory', async () => {
    const layer = await loadLayer(cropGrid(gridOf(160, 0, 1, 60, 40), [175, 10, -170, 20], 2));
    expect(sampleBounds(layer)).toEqual([173, 8, 192, 22]);
    expect(layer.values.buffer).toBeInstanceOf(SharedArrayBuffer);
    expect(layer.sourceStepLat).toBeUndefined();
    expectSamplesInPlace(layer);
  });

  it('closes the circle of a world grid, also when it is thinned', async () => {
    for (const maxCells of [undefined, 1500]) {
      const layer = await loadLayer(cropGrid(gridOf(0, -90, 1, 360, 181)), maxCells);
      expect((layer.columns - 1) * layer.stepLon).toBe(360);
      expectSamplesInPlace(layer);
    }
  });

  it('closes the circle exactly when the header rounded its step', async () => {
    const layer = await loadLayer(cropGrid(flatGrid(-180, 0, 0.0833333, 4320, 2)));
    expect(sampleBounds(layer)[2]).toBeCloseTo(180, 10);
  });

  it('thins by a whole factor, a band at a time, and says from what', async () => {
    const source = gridOf(0, 0, 1 / 64, 3001, 2001);
    const layer = await loadLayer(source, 700_000);
    expect(layer).toMatchObject({ columns: 1001, rows: 667, stepLat: 3 / 64, sourceStepLat: 1 / 64 });
    expect(source.largestRead).toBeLessThan(3e6);
    expectSamplesInPlace(layer);
  });
});

describe('loading the bathymetry of a scenario', () => {
  it('loads small files whole, and leaves out those beyond given bounds', async () => {
    const sources = [gridOf(0, 0, 1, 20, 20, 'near'), gridOf(100, 0, 1, 20, 20, 'far')];
    const places = [
      [5, 5],
      [6, 6],
    ];
    expect((await loadBathymetry(sources, scenarioAt(places))).map(({ columns }) => columns)).toEqual([20, 20]);
    const bounded = await loadBathymetry(sources, scenarioAt(places, { grid: { bounds: [4, 4, 7, 7] } }));
    expect(bounded.map((layer) => [layer.name, ...sampleBounds(layer)])).toEqual([['near', 2, 2, 9, 9]]);
  });

  it('cuts a window from a huge grid, with room around stations, coasts and pins across 180', async () => {
    const scenario = scenarioAt([[178, 0]], { pins: { waypoints: [{ lon: 179, lat: 2 }] } });
    scenario.regions.push({
      coast: {
        area: {
          type: 'Polygon',
          coordinates: [
            [
              [-177, 0],
              [-178, 1],
              [-178, 0],
            ],
          ],
        },
      },
    });
    const [layer] = await loadBathymetry([flatGrid(-180, -90, 1 / 240, 86400, 43201)], scenario);
    const [west, south, east, north] = sampleBounds(layer);
    for (const room of [178 - west, -south, east - 183, north - 2])
      expect(room > 5 && room < 6.2, `${room}`).toBe(true);
    expect(layer.stepLat).toBe(1 / 240);
  });

  it('keeps its key while a station moves a little, and not when it moves far', () => {
    const keyAt = (lon) =>
      bathymetryKey(
        [flatGrid(-180, -90, 1 / 240, 86400, 43201)],
        scenarioAt([
          [0, 0],
          [lon, 1],
        ]),
      );
    expect(keyAt(1.01)).toBe(keyAt(1));
    expect(keyAt(9)).not.toBe(keyAt(1));
  });

  it('thins the large file and not the small one when together they are too much', async () => {
    const sources = [flatGrid(0, 0, 0.001, 9001, 8001), flatGrid(1, 1, 0.0001, 500, 500)];
    const layers = await loadBathymetry(
      sources,
      scenarioAt([
        [1, 1],
        [8, 7],
      ]),
    );
    expect(layers.map(({ columns, sourceStepLat }) => [columns, sourceStepLat])).toEqual([
      [4501, 0.001],
      [500, undefined],
    ]);
  });

  it('gives a thinned outline when every file lies elsewhere', async () => {
    const [layer] = await loadBathymetry(
      [flatGrid(0, 0, 0.001, 5001, 5001)],
      scenarioAt([
        [100, 50],
        [101, 51],
      ]),
    );
    expect(sampleBounds(layer)).toEqual([0, 0, 5, 5].map((degrees) => expect.closeTo(degrees, 1)));
    expect(layer.values.length).toBeLessThanOrEqual(1e6);
  });
});
