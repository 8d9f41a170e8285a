import { describe, expect, it } from 'vitest';
import { regionsBeyond, topologyOf } from '../../../src-main/domain/result/topology';
import { Engine } from '../../../src-main/solver/fields/kernels/engine';
import { expectNear } from './support/near';
import {
  apart,
  km,
  line,
  pathOf,
  PER_KM,
  place,
  planningOf,
  randomFrom,
  regionsAt,
  run,
  seabed,
  solve,
  unitsOf,
} from './support/plane';
import { randomWorld } from './support/random-world';

function scattered(count, seed) {
  const random = randomFrom(seed);
  return regionsAt(...Array.from({ length: count }, () => [90 * random() - 45, 90 * random() - 45]));
}

const degreeOf = (result, { id }) => result.cables.filter(({ from, to }) => from === id || to === id).length;

function expectTreeOver(result, regionCount) {
  expect(new Set(result.nodes.flatMap(({ region }) => region ?? [])).size).toBe(regionCount);
  expect(result.cables).toHaveLength(result.nodes.length - 1);
  expect(regionsBeyond(result, { from: 'none', to: result.nodes[0].id })).toHaveLength(regionCount);
}

describe('networks too large to search whole', () => {
  it('a ladder of 32 stations comes within 0.1% of its known optimum', () => {
    // Chung and Graham: with an even number n of rungs one apart, the shortest tree is n (1 + sqrt(3) / 2) - 1.
    const rungs = Array.from({ length: 16 }, (_, i) => [
      [6 * i - 45, -3],
      [6 * i - 45, 3],
    ]);
    const result = solve({ regions: regionsAt(...rungs.flat()) }, seabed(undefined, 0.2, [-50, -10, 50, 10]));
    const optimumKm = 6 * (16 * (1 + Math.sqrt(3) / 2) - 1);
    expect(result.optimality).toBe('heuristic');
    expectNear(result.lengthKm, optimumKm, 0.001);
    expect(result.lowerBound).toBeLessThan(PER_KM * optimumKm);
    expect(result.gap).toBeCloseTo(1 - result.lowerBound / result.cost.total, 9);
    expect(result.gap).toBeLessThan(0.2);
  });

  it('100 regions make one tree, cheaper than their spanning tree', () => {
    const result = solve({ regions: scattered(100, 1), branchingUnits: { cost: 50 } });
    expectTreeOver(result, 100);
    expect(result.cost.total).toBeLessThan(0.985 * result.withoutUnits.cost);
  });

  it('keep to the rules for stations and units among islands and candidates', () => {
    const { scenario, bathymetry } = randomWorld(5, 36);
    const result = solve({ ...scenario, maxCablesPerStation: 1, branchingUnits: { cost: 500 } }, bathymetry);
    expectTreeOver(result, 36);
    expect(result.nodes.map((node) => degreeOf(result, node))).toEqual(
      result.nodes.map(({ kind }) => (kind === 'station' ? 1 : 3)),
    );
    expect(result.lowerBound).toBeGreaterThan(0.5 * result.cost.total);
  });

  it('take pins, keep a topology and have alternatives', () => {
    const scenario = { regions: scattered(33, 2), branchingUnits: { cost: 50 } };
    const free = solve(scenario, undefined, { alternatives: 2 });
    expect(
      free.alternatives.map(({ cost }) => cost.total >= free.cost.total && cost.total < 1.01 * free.cost.total),
    ).toEqual([true, true]);
    const [x, y] = km(unitsOf(free)[0]);
    const [waypointX, waypointY] = km(free.cables[9].path[2]);
    const pins = {
      units: [{ name: 'Fixed', ...place([x + 2, y]) }],
      waypoints: [{ ...place([waypointX, waypointY + 2]), side: regionsBeyond(free, free.cables[9]) }],
    };
    const pinned = solve({ ...scenario, pins });
    expectTreeOver(pinned, 33);
    expect(
      degreeOf(
        pinned,
        pinned.nodes.find(({ name }) => name === 'Fixed'),
      ),
    ).toBe(3);
    expect(Math.min(...pathOf(pinned).map((point) => apart(point, [waypointX, waypointY + 2])))).toBeLessThan(1e-6);
    expect(pinned.cost.total - free.cost.total).toBeLessThan(8 * PER_KM);
    expectNear(solve({ ...scenario, pins: { topology: topologyOf(free) } }).cost.total, free.cost.total, 2e-4);
  });

  it('can extend a cable', () => {
    const regions = regionsAt(...Array.from({ length: 32 }, (_, i) => [2.8 * i - 44, i % 2 ? 1.5 : -1.5]));
    const result = solve({
      regions,
      extend: { name: 'Trunk', geometry: line([-48, 0], [48, 0]), newUnitCost: 100 },
      branchingUnits: { cost: 1e5 },
    });
    expectNear(result.cost.total, 32 * (1.5 * PER_KM + 100), 1e-3);
  });
});

describe('with too little memory', () => {
  const solveWithin = (memoryBytes, scenario, bathymetry) =>
    run({ kind: 'solve' }, planningOf(scenario, bathymetry), { engine: new Engine({ memoryBytes }) });

  it('topologies are compared on a coarser grid and refined, and the result says so', () => {
    const { scenario: world, bathymetry } = randomWorld(3, 12);
    const scenario = { ...world, grid: { cellKm: 0.07 } };
    const [exact, refined] = [2e9, 260e6].map((bytes) => solveWithin(bytes, scenario, bathymetry));
    expect([exact.optimality, refined.optimality, refined.grid]).toEqual(['exact', 'refined', exact.grid]);
    expectNear(refined.cost.total, exact.cost.total, 5e-4);
    expect(refined.lowerBound).toBeLessThan(exact.cost.total);
    expect(refined.warnings.join()).toMatch(/compared on cells of 0\.\d+ km and the best were refined/);
  });

  it('a grid of the program’s own choosing is made coarser, and the result says so', () => {
    const result = solveWithin(20e6, { regions: regionsAt([-40, -40], [40, 30]) }, seabed(undefined, 0.1));
    expect([result.optimality, result.grid.cellKm > 0.15]).toEqual(['refined', true]);
    expect(result.warnings.join()).toMatch(/own cells of 0\.10 km would not fit in memory/);
    expectNear(result.lengthKm, Math.hypot(80, 70), 1e-4);
  });
});
