import { describe, expect, it } from 'vitest';
import { topologyOf } from '../../../src-main/domain/result/topology';
import { expectNear } from './support/near';
import {
  apart,
  box,
  km,
  least,
  objective,
  PER_KM,
  place,
  planningOf,
  randomFrom,
  regionsAt,
  run,
  seabed,
  solve,
  station,
  unitsOf,
} from './support/plane';

const level = seabed(() => -1000, 1);
const repeaters = { spacingKm: 14, cost: 2 * PER_KM, minSpanKm: 80 };
const countIn = (result) => result.cables.flatMap((cable) => cable.repeaters).length;
const namesIn = (result) => result.nodes.map(({ name }) => name);

// The free station is 81 km away and needs five repeaters; the other is 79 km away and needs none.
const twoStations = {
  repeaters,
  regions: [
    { name: 'A', stations: [station('Home', [-40, 0])] },
    { name: 'B', stations: [station('Far', [41, 0]), station('Near', [39, 0], 4 * PER_KM)] },
  ],
};

describe('a dearer station that saves every repeater', () => {
  it('is chosen, and the result is exact', () => {
    const result = solve(twoStations, level);
    expect([namesIn(result), result.optimality]).toEqual([['Home', 'Near'], 'exact']);
    expectNear(result.cost.total, 83 * PER_KM, 1e-4);
  });

  it('is chosen where another segment is long, so that the search averages repeaters', () => {
    const regions = [...twoStations.regions, { name: 'C', stations: [station('Distant', [-45, 130])] }];
    const result = solve(
      { ...twoStations, regions, branchingUnits: { cost: 50 * PER_KM } },
      seabed(() => -1000, 2, [-60, -20, 60, 140]),
    );
    expect([namesIn(result), result.optimality]).toEqual([['Home', 'Near', 'Distant'], 'exact']);
  });

  it('is chosen under a kept topology', () => {
    const pins = { topology: topologyOf(solve(twoStations, level)) };
    expect(namesIn(solve({ ...twoStations, pins }, level))).toEqual(['Home', 'Near']);
  });

  it('leaves the other station a true, positive extra cost', () => {
    const result = solve(twoStations, level);
    const [choice] = run({ kind: 'stationChoices', result }, planningOf(twoStations, level));
    expectNear(choice.wouldCostMore, (81 + 5 * 2 - 83) * PER_KM, 1e-3);
  });

  it('leads the alternatives, and wins a whole sweep', () => {
    const { alternatives, ...best } = solve(twoStations, level, { alternatives: 1 });
    expect([best, ...alternatives].map((each) => namesIn(each)[1])).toEqual(['Near', 'Far']);
    const { ranges } = run({ kind: 'sweep', low: 0, high: 9 * PER_KM }, planningOf(twoStations, level));
    expect(ranges.map(({ result }) => namesIn(result)[1])).toEqual(['Near']);
  });
});

describe('a route is changed to save repeaters', () => {
  it('through dear ground that it would otherwise go round', () => {
    const zones = [{ geometry: box(-2, -10, 2, 10), cableCostFactor: 2.2 }];
    const scenario = { regions: regionsAt([-39.5, 0], [39.5, 0]), zones };
    expect(solve(scenario, level).lengthKm).toBeGreaterThan(81);
    const result = solve({ ...scenario, repeaters }, level);
    expect(countIn(result)).toBe(0);
    expectNear(result.cost.total, (79 + 4 * 1.2) * PER_KM, 2e-4);
  });

  it('by crossing a dear band less squarely, just as far as it must', () => {
    const zones = [{ geometry: box(-60, -5, 60, 5), cableCostFactor: 2 }];
    const lengthAt = (drift) => 2 * Math.hypot(30 - drift / 2, 20) + Math.hypot(drift, 10);
    const costAt = (drift) => lengthAt(drift) + Math.hypot(drift, 10);
    const free = least(costAt, 0, 12).at;
    const minSpanKm = lengthAt(free) - 0.6;
    const taut = least((drift) => Math.abs(lengthAt(drift) - minSpanKm), free, 12).at;
    const result = solve(
      { regions: regionsAt([-30, -25], [30, 25]), zones, repeaters: { ...repeaters, minSpanKm } },
      level,
    );
    expect(countIn(result)).toBe(0);
    expectNear(result.cost.total, costAt(taut) * PER_KM, 5e-4);
  });

  it.each([1, 2, 3])('by moving a unit, as far as a search of every place finds best: triangle %i', (seed) => {
    const random = randomFrom(seed);
    const points = [0, 1, 2].map((i) =>
      [Math.cos, Math.sin].map((axis) => (32 + 10 * random()) * axis(2.1 * i + seed)),
    );
    const billAt = (hub) =>
      points.reduce((sum, point) => sum + apart(hub, point) + 2 * Math.ceil(apart(hub, point) / 14 - 0.5), 0);
    let best = Infinity;
    for (let x = -25; x <= 25; x += 0.05) for (let y = -25; y <= 25; y += 0.05) best = Math.min(best, billAt([x, y]));
    const scenario = {
      regions: regionsAt(...points),
      maxCablesPerStation: 1,
      repeaters: { ...repeaters, minSpanKm: 0 },
    };
    const result = solve(scenario, level);
    expectNear(result.cost.total, best * PER_KM, 3e-4);
    expectNear(result.cost.total, billAt(km(unitsOf(result)[0])) * PER_KM, 1e-4);
  });
});

it('a network too large to prove is called refined, with a bound within its repeaters of it', () => {
  const random = randomFrom(5);
  const regions = Array.from({ length: 11 }, (_, r) => {
    const [x, y] = [-42 + 28 * (r % 4), -35 + 35 * Math.floor(r / 4)];
    return {
      name: `R${r}`,
      stations: [0, 1, 2].map((s) => station(`S${r}.${s}`, [x + 5 * random(), y + 5 * random()], 3000 * random())),
    };
  });
  const result = solve(
    { regions, branchingUnits: { cost: 2 * PER_KM }, repeaters: { spacingKm: 5, cost: 2 * PER_KM, minSpanKm: 24 } },
    level,
  );
  expect(result.optimality).toBe('refined');
  expect(result.lowerBound).toBeLessThan(objective(result));
  expect(result.lowerBound).toBeGreaterThan(objective(result) - result.cableItems.repeaters - 10 * 24 * 0.4 * PER_KM);
});

it('the baselines are the other solves as they are', () => {
  const hazards = [{ name: 'Fishing', geometry: box(-5, -6, 5, 6), penaltyPerKm: 3 * PER_KM }];
  const free = { regions: regionsAt([-30, 0], [30, 0]), hazards };
  const pins = { waypoints: [place([10, 20])] };
  const { withoutPins, withoutPenalties } = solve({ ...free, pins }, level);
  expect(withoutPins.cost).toBe(solve(free, level).cost.total);
  expect(withoutPenalties.cost).toBe(solve({ ...free, pins, hazards: [] }, level).cost.total);
});
