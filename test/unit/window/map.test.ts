import { describe, expect, it } from 'vitest';
import { boxOf, densified, placedNear } from '../../../src-renderer/map/geometry';
import { resampleRelief } from '../../../src-renderer/map/relief/resample';
import { tilePixels, worldShareOf } from '../../../src-renderer/map/tile-pixels';
import { valueRange } from '../../../src-renderer/map/value-range';
import { nearestWater } from '../../../src-renderer/stations/nearest-water';

const lonsOf = (line) => line.map(([lon]) => lon);

describe('shapes on the map', () => {
  const crossing = {
    type: 'LineString',
    coordinates: [
      [170, 0],
      [-175, 5],
      [-160, 0],
    ],
  };

  it('run on across the antimeridian, on whichever side the view is', () => {
    expect(lonsOf(placedNear(crossing, 170).coordinates)).toEqual([170, 185, 200]);
    expect(lonsOf(placedNear(crossing, -170).coordinates)).toEqual([-190, -175, -160]);
  });

  it('keep the width of a box that is wider than half the world', () => {
    const lons = lonsOf(placedNear(boxOf([-180, -80, 180, 80]), 0).coordinates[0]);
    expect([Math.min(...lons), Math.max(...lons)]).toEqual([-180, 180]);
  });

  it('gain vertices along a long slanting edge, on the line that is straight in degrees', () => {
    const { coordinates } = densified({
      type: 'LineString',
      coordinates: [
        [0, 40],
        [40, 60],
      ],
    });
    expect(coordinates).toHaveLength(21);
    for (const [lon, lat] of coordinates) expect(lat).toBeCloseTo(40 + lon / 2, 9);
  });
});

describe('the colours of an overlay', () => {
  it('are not all taken by one extreme cell', () => {
    const values = Float32Array.from({ length: 1000 }, (_, i) => (i ? 1 + (i % 10) : 1e9));
    expect(valueRange(values)).toEqual({ low: 1, high: 10, beyond: true });
  });

  it('still show the one hazard in a raster of zeros and gaps', () => {
    const values = new Float32Array(200_000).fill(NaN, 0, 500).fill(7, 1001, 1002);
    expect(valueRange(values)).toEqual({ low: 0, high: 7, beyond: false });
  });
});

describe('the relief of a tile', () => {
  function grid(west, south, step, count, elevationAt) {
    const values = Float32Array.from({ length: count * count }, (_, i) =>
      elevationAt(west + (i % count) * step, south + Math.floor(i / count) * step),
    );
    return { west, south, stepLon: step, stepLat: step, columns: count, rows: count, values };
  }
  // From 0 to 11.25 degrees east, and from the equator to about as far north.
  const pixels = tilePixels(5, 16, 15, 16);

  it('has pixels where Mercator puts their places', () => {
    const [across, down] = worldShareOf([pixels.lons[3], pixels.lats[9]]);
    expect(across * 32).toBeCloseTo(16 + 3.5 / 16, 9);
    expect(down * 32).toBeCloseTo(15 + 9.5 / 16, 9);
  });

  it('reproduces a sloping plane, even from a grid written a turn away', () => {
    const plane = (lon, lat) => -3000 + 20 * (lon % 360) - 35 * lat;
    const { elevationM } = resampleRelief([grid(360, 0, 2, 8, plane)], pixels);
    elevationM.forEach((z, i) => expect(z).toBeCloseTo(plane(pixels.lons[i % 16], pixels.lats[i >> 4]), 2));
  });

  it('comes from the finer grid, but from the coarser in its holes and beyond it', () => {
    const coarse = grid(0, 0, 6, 3, () => -1000);
    const fine = grid(0, 0, 0.25, 25, (lon) => (lon < 2 ? NaN : -2000));
    const southernRow = [...resampleRelief([coarse, fine], pixels).elevationM.slice(-16)];
    expect(southernRow).toEqual([...pixels.lons].map((lon) => (lon > 2 && lon < 6.125 ? -2000 : -1000)));
  });

  it('finds the nearest sea from far inland, and none in a desert', async () => {
    const coast = grid(-10, -10, 0.5, 41, (lon) => (lon < -2.2 ? -100 : 100));
    const within = ([west]) => Promise.resolve(west < -2.5 ? [coast] : [grid(-1, 0, 0.5, 5, () => 100)]);
    expect(await nearestWater([0, 1], within)).toEqual([-2.5, 1]);
    expect(await nearestWater([30, 1], within)).toBeUndefined();
  });

  it('is lit from the north-west', () => {
    const lightOn = (slope) => resampleRelief([grid(0, 0, 2, 8, slope)], pixels).light[100];
    expect(lightOn((lon, lat) => 300 * (lon - lat))).toBeGreaterThan(0);
    expect(lightOn((lon, lat) => 300 * (lat - lon))).toBeLessThan(0);
  });
});
