import { readdirSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cropGrid } from '../../../src-main/bathymetry/crop';
import { loadBathymetry, loadLayer } from '../../../src-main/bathymetry/load-layer';
import { openRelief } from '../../../src-main/bathymetry/world-relief';
import { Seabed } from '../../../src-main/solver/pricing/ground/seabed';

const layerOf = async (name, bounds, level) => loadLayer(cropGrid(await openRelief(name, level), bounds, 2));
const elevationAt = async (name, lon, lat, level) =>
  new Seabed([await layerOf(name, [lon, lat, lon, lat], level)]).elevationAt(lon, lat);

/** By a flood fill of the samples in the box that holds both places. */
async function areJoined(from, to, marginDeg = 0.3) {
  const [lons, lats] = [0, 1].map((axis) => [from[axis], to[axis]].sort((a, b) => a - b));
  const bounds = [lons[0] - marginDeg, lats[0] - marginDeg, lons[1] + marginDeg, lats[1] + marginDeg];
  const { west, south, stepLon, stepLat, columns, values } = await layerOf('builtin:world', bounds);
  const indexOf = ([lon, lat]) => Math.round((lat - south) / stepLat) * columns + Math.round((lon - west) / stepLon);
  expect([values[indexOf(from)] < 0, values[indexOf(to)] < 0]).toEqual([true, true]);
  const reached = new Set([indexOf(from)]);
  for (const i of reached) {
    const beside = [i - columns, i + columns, i % columns ? i - 1 : -1, (i + 1) % columns ? i + 1 : -1];
    for (const next of beside) if (values[next] < 0) reached.add(next);
  }
  return reached.has(indexOf(to));
}

describe.each(['builtin:world', 'builtin:etopo5'])('%s', (name) => {
  it('is credited', async () => expect((await openRelief(name)).credit).toMatch(/ETOPO5.*NOAA/));

  it.each([
    ['the Challenger Deep', 142.2, 11.35, -11000, -8000],
    ['the Gulf of Guinea, with no Null Island', 0, 0, -5500, -4500],
    ['Tibet', 88, 33, 4500, 6000],
    ['the Algerian Basin', 5, 38, -3000, -2500],
    ['the Altiplano', -67.5, -19, 3500, 4500],
    ['the Pacific at 180 degrees', 179.99, 40, -6000, -4500],
  ])('has %s where it belongs, on the map’s levels too', async (_, lon, lat, low, high) => {
    for (const level of name === 'builtin:world' ? [0, 1, 2] : [0]) {
      const elevationM = await elevationAt(name, lon, lat, level);
      expect(elevationM > low && elevationM < high, `${elevationM} m on level ${level}`).toBe(true);
    }
  });
});

describe('the true coast', () => {
  it('comes with the other bundled data in under 25 MB more than ETOPO5', () => {
    const files = readdirSync('resources', { recursive: true }).filter((file) => !file.endsWith('etopo5.pyramid'));
    expect(files.reduce((bytes, file) => bytes + statSync(`resources/${file}`).size, 0)).toBeLessThan(25e6);
  });

  it.each([
    ['Jamaica', -76.5, 18.05],
    ['the Everglades', -80.6, 25.7],
    ['the lowlands of Sumatra', 104.2, -2.2],
    ['a Dutch polder', 4.7, 52.1],
    ['the Qattara Depression', 27, 29.6],
    ['Chukotka at 180 degrees', 180, 67],
  ])('has %s as land', async (_, lon, lat) => expect(await elevationAt('builtin:world', lon, lat)).toBeGreaterThan(0));

  it.each([
    ['the Bosporus', [28.9, 40.85], [29.2, 41.4]],
    ['the Dardanelles', [26, 39.97], [27, 40.5]],
    ['the Singapore Strait', [103.4, 1.2], [104.4, 1.3]],
    ['the Little Belt', [9.8, 55.3], [10, 55.6]],
    ['the Great Belt', [11.05, 55.2], [10.9, 55.6]],
    ['the Sound', [12.7, 55.4], [12.5, 56.15]],
    ['the Strait of Messina', [15.55, 38], [15.7, 38.4]],
    ['the Kerch Strait', [36.5, 45], [36.7, 45.55]],
  ])('keeps %s open', async (_, from, to) => expect(await areJoined(from, to, 0.15)).toBe(true));

  it.each([
    ['Suez', [32.3, 31.5], [32.5, 29.6]],
    ['Panama', [-79.95, 9.5], [-79.4, 8.7]],
    ['Kra', [97.7, 9.6], [99.5, 10]],
  ])('keeps the isthmus of %s shut', async (_, from, to) => expect(await areJoined(from, to)).toBe(false));
});

describe('the part of the world relief that is loaded', () => {
  const cellsFor = async (...places) => {
    const regions = places.map(([lon, lat]) => ({ stations: [{ lon, lat }] }));
    const [{ columns, rows }] = await loadBathymetry([await openRelief('builtin:world')], { regions });
    return columns * rows;
  };

  it('is smaller than ETOPO5 for a regional network', async () =>
    expect(await cellsFor([5.4, 43.3], [3.1, 36.8])).toBeLessThan(4320 * 2161));

  it('reaches beyond the usual window only where the way by sea does', async () => {
    const { joinsOnlyBeyond } = await openRelief('builtin:world');
    const [portSaid, suez, baku, athens] = [
      [32.3, 31.3],
      [32.5, 29.9],
      [49.9, 40.4],
      [23.7, 37.9],
    ];
    expect(joinsOnlyBeyond([0, 0, 70, 60], [portSaid, suez])).toBe(true);
    expect(joinsOnlyBeyond([-30, -40, 70, 60], [portSaid, suez])).toBe(false);
    expect(joinsOnlyBeyond([0, 0, 70, 60], [portSaid, athens])).toBe(false);
    expect(joinsOnlyBeyond([0, 0, 70, 60], [portSaid, baku])).toBe(false);
    const acrossTheSeam = [
      [175, -20],
      [-175, -20],
    ];
    expect(joinsOnlyBeyond([170, -30, 190, -10], acrossTheSeam)).toBe(false);
  });
});
