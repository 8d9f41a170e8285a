import { describe, expect, it } from 'vitest';
import { STORED_FORMAT } from '../../../src-main/solver/fields/stored/stored-work';
import { box, PER_KM, place, planningOf, regionsAt, run, seabed, station } from './support/plane';

const island = (x, y) => Math.max(-800 - 5 * x, 100 * (6 - Math.hypot(x + 15, y + 8)));
const BASE = {
  regions: [
    ...regionsAt([-30, -20], [32, -16]),
    { name: 'C', stations: [station('C1', [3, 36], 900), station('C2', [9, 30], 7000)] },
  ],
  branchingUnits: { cost: 500 },
};

/** Solves the base scenario into a cache, then the changed one from it. Returns what had to be worked out anew. */
function solveAgain(changes, bathymetry = seabed(island)) {
  const entries = new Map();
  const cache = { get: (key) => entries.get(key), put: (key, bytes) => entries.set(key, bytes) };
  run({ kind: 'solve' }, planningOf(BASE, seabed(island)), { cache });
  const known = entries.size;
  const planning = planningOf({ ...BASE, ...changes }, bathymetry);
  expect(run({ kind: 'solve' }, planning, { cache })).toEqual(run({ kind: 'solve' }, planning));
  const added = [...entries.keys()].slice(known).map((key) => key.split('-')[0]);
  return {
    surfaces: added.filter((kind) => kind === 'surface').length,
    fields: added.filter((kind) => kind === 'field').length,
    added,
    entries,
  };
}

const withC = (...stations) => ({ regions: [...BASE.regions.slice(0, 2), { name: 'C', stations }] });

describe('solving again from stored fields gives the fresh result, and', () => {
  it('works out nothing anew for the same scenario under another name', () => {
    expect(solveAgain({ name: 'Renamed', currency: '€' }).added).toEqual([]);
  });

  it('works out nothing anew for a layer or a title block', () => {
    const layers = [{ name: 'Waters', features: [{ name: 'Bay', geometry: box(0, 0, 9, 9) }] }];
    expect(solveAgain({ layers, titleBlock: { client: 'Port' } }).added).toEqual([]);
  });

  it.each([
    ['the unit price', { branchingUnits: { cost: 800 } }],
    ['station prices', withC(station('C1', [3, 36], 9000), station('C2', [9, 30], 100))],
    ['a pinned station', { pins: { stations: [{ region: 'C', station: 'C2' }] } }],
  ])('marches from no station after a change of %s', (_, changes) => {
    expect(solveAgain(changes)).toMatchObject({ surfaces: 0, fields: 0 });
  });

  it.each([
    ['moved', withC(station('C1', [4, 36], 900), BASE.regions[2].stations[1])],
    ['added', { pins: { waypoints: [place([0, -30])] } }],
  ])('marches only from a place that was %s', (_, changes) => {
    expect(solveAgain(changes)).toMatchObject({ surfaces: 0, fields: 1 });
  });

  it.each([
    ['the price of cable', { cable: { costPerKm: PER_KM, slackPercent: 3 } }],
    ['a zone', { zones: [{ geometry: box(0, 0, 9, 9), cableCostFactor: 2 }] }],
    ['the grid', { grid: { cellKm: 0.7 } }],
    ['one depth', {}, seabed((x, y) => island(x, y) - Number(Math.hypot(x - 7, y - 7) < 0.1))],
  ])('trusts nothing stored after a change of %s', (_, changes, bathymetry) => {
    expect(solveAgain(changes, bathymetry)).toMatchObject({ surfaces: 1, fields: 4 });
  });
});

it('edges of which a piece has been lost are worked out again', () => {
  const { entries } = solveAgain({});
  const piece = [...entries.keys()].find((key) => key.startsWith('edges'));
  entries.delete(piece);
  const planning = planningOf(BASE, seabed(island));
  const cache = { get: (key) => entries.get(key), put: (key, bytes) => entries.set(key, bytes) };
  expect(run({ kind: 'solve' }, planning, { cache })).toEqual(run({ kind: 'solve' }, planning));
  expect(entries.has(piece)).toBe(true);
});

it('what is stored has not changed without a new format number', () => {
  const sizes = [...solveAgain({}).entries]
    .filter(([key]) => /^(edges|field)/.test(key))
    .map(([, bytes]) => bytes.length);
  const { values } = run(
    { kind: 'costField', from: Object.values(place([-30, -20])) },
    planningOf(BASE, seabed(island)),
  );
  const meanCost = values.reduce((sum, value) => sum + (value || 0), 0) / values.length;
  expect([STORED_FORMAT, sizes[0], sizes[1], meanCost]).toEqual([5, 1_081_600, 174_464, expect.closeTo(49_579.07, 0)]);
});
