import { describe, expect, it } from 'vitest';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { parseScenario } from '../../../src-main/domain/scenario/parse';
import { accessAround, POINT_ACCESS_CELLS } from '../../../src-main/solver/fields/surface/access';
import { makeField } from '../../../src-main/solver/fields/surface/marching';
import { centreOf } from '../../../src-main/solver/fields/surface/tiles';
import { tileBoundsOf } from '../../../src-main/solver/fields/tile-bounds';
import { withPrepared } from '../../../src-main/solver/topology/prepared-scenario';
import { expectNear } from './support/near';
import {
  apart,
  box,
  engine,
  geo,
  objective,
  PER_KM,
  planningOf,
  randomFrom,
  regionsAt,
  run,
  seabed,
  station,
} from './support/plane';

const random = randomFrom(3);
const islands = Array.from({ length: 14 }, () => [700 * random() - 350, 400 * random() - 200, 6 + 14 * random()]);
const withIslands = (x, y) =>
  islands.reduce(
    (most, [atX, atY, radius]) => Math.max(most, 60 * (radius - apart([x, y], [atX, atY]))),
    -2500 + 900 * Math.sin(x / 23) * Math.cos(y / 31),
  );
const SIDES = [-600, -450, 600, 450];
const ocean = seabed(withIslands, 0.8, SIDES);

const CROSSING = {
  regions: regionsAt([-200, -5], [200, 15]),
  cable: { costPerKm: PER_KM, types: [{ name: 'Armour', maxDepthM: 1700, costPerKm: 2 * PER_KM }] },
  branchingUnits: { cost: 5 * PER_KM },
};

function planningFor(changes, bathymetry = ocean) {
  const planning = planningOf({ ...CROSSING, ...changes }, bathymetry);
  return { ...planning, scenario: parseScenario(planning.scenario) };
}

const prepare = (planning, isForBestTree, use) =>
  withPrepared(planning, { engine, progress: new ProgressRange() }, use, { isForBestTree });

const pricedShare = (planning) => {
  const [narrow, whole] = [true, false].map((each) =>
    prepare(planning, each, ({ fine }) => fine.surface.openTiles.length),
  );
  return narrow / whole;
};

/** An exhaustive search prices every tile. */
function expectSameAsOnAllTiles(planning) {
  const [narrow, whole] = [false, true].map((exhaustive) => run({ kind: 'solve', exhaustive }, planning));
  expectNear(objective(narrow), objective(whole), 2e-5);
  expectNear(narrow.withoutUnits.cost, whole.withoutUnits.cost, 2e-5);
  expect([narrow.optimality, narrow.warnings]).toEqual([whole.optimality, whole.warnings]);
}

describe('the bound on a tile', () => {
  const cheapLane = { geometry: box(-150, 60, 150, 75), cableCostFactor: 0.4 };

  it.each([
    ['among islands and armour', {}],
    ['where a zone makes cable cheaper', { zones: [cheapLane] }],
    ['where land may be crossed', { land: 'allow' }],
  ])('is never over the cheapest way through it, and is near it, %s', (_, changes) => {
    prepare(planningFor(changes), false, ({ model, fine: { surface } }) => {
      const ends = [geo([-200, -5]), geo([200, 15])];
      const origins = ends.map((at) => [{ at, leadKm: 0, extraPrice: 0 }]);
      const { throughTile } = tileBoundsOf(engine, model, surface.mesh, origins);
      const fields = ends.map((at) => makeField(surface, { seeds: accessAround(surface, at, POINT_ACCESS_CELLS) }));
      const ratios = surface.openTiles
        .map((tile) => throughTile[tile] / (fields[0].at(centreOf(tile)) + fields[1].at(centreOf(tile))))
        .filter((ratio) => ratio > 0)
        .sort();
      expect(ratios.length).toBeGreaterThan(1000);
      expect(ratios.at(-1)).toBeLessThanOrEqual(1);
      expect(ratios[ratios.length >> 1]).toBeGreaterThan(0.8);
    });
  });
});

describe('a surface for the best tree alone', () => {
  it('has under half of the tiles for a crossing, and the same network', () => {
    expect(pricedShare(planningFor())).toBeLessThan(0.5);
    expectSameAsOnAllTiles(planningFor());
  });

  it('gives the same network with units, and with a candidate that is too dear to win', () => {
    const regions = regionsAt([-200, -5], [200, 45], [195, -40]);
    regions[0].stations.push(station('Dear', [-190, 90], 60 * PER_KM));
    expect(pricedShare(planningFor({ regions }))).toBeLessThan(1);
    expectSameAsOnAllTiles(planningFor({ regions }));
  });

  it('finds the way round an isthmus that is too thin for the bound to see', () => {
    const parted = seabed((x, y) => (Math.abs(x) < 1 && Math.abs(y) < 125 ? 20 : -2500), 0.8, SIDES);
    const result = run({ kind: 'solve', comparisons: false }, planningFor({}, parted));
    expectNear(result.lengthKm, Math.hypot(200, 130) + Math.hypot(200, 110), 0.003);
  });

  it('is stored, and is not taken for that of other stations', () => {
    const entries = new Map();
    const cache = { get: (key) => entries.get(key), put: (key, bytes) => entries.set(key, bytes) };
    const first = run({ kind: 'solve' }, planningFor(), { cache });
    const known = entries.size;
    expect(run({ kind: 'solve' }, planningFor(), { cache })).toEqual(first);
    expect(entries.size).toBe(known);
    // The same area, crossed the other way.
    const other = planningFor({ regions: regionsAt([-200, 15], [200, -5], [0, 10]) });
    expect(run({ kind: 'solve' }, other, { cache })).toEqual(run({ kind: 'solve' }, other));
  });
});
