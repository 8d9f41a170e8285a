import { expect, it } from 'vitest';
import { estimateOf } from '../../../src-main/domain/result/estimate';
import { setShip } from '../../../src-main/domain/scenario/burial-price';
import { defaultPricesOf } from '../../../src-main/domain/scenario/default-prices';
import { newScenario, usualStationCost, withPreset } from '../../../src-main/domain/scenario/presets';

const result = { currency: '$', cables: [{}], cost: { total: 5e7, stations: 4e6 }, budget: { total: 64_123_456 } };
const withStation = (scenario, cost) => ({ ...scenario, regions: [{ name: 'A', stations: [{ cost }] }] });
const former = {
  regions: [],
  cable: {
    costPerKm: 25_000,
    types: [
      { name: 'Double armour', maxDepthM: 200, costPerKm: 85_000 },
      { name: 'Lightweight', costPerKm: 25_000 },
    ],
    burial: { maxDepthM: 1000, costPerKm: 20_000 },
  },
  branchingUnits: { cost: 1_500_000 },
};

it('only the fitted prices give a rounded figure and a range, in which stations stand as they are', () => {
  const fresh = newScenario('Plan');
  expect(estimateOf(withStation(fresh, 7), result)).toMatchObject({ toBuild: 'About $64 M', range: '$44 M to $94 M' });
  for (const other of [
    former,
    { ...fresh, ship: { ...fresh.ship, dayRate: 1 } },
    { ...fresh, budget: fresh.budget.slice(1) },
  ])
    expect(estimateOf(other, result)).toMatchObject({ toBuild: '$64,123,456', range: undefined });
});

it('an untouched price is a default, whichever preset it came with', () => {
  expect(defaultPricesOf(withStation(newScenario('Plan'), 2e6)).hasOthers).toBe(false);
  expect(defaultPricesOf(withStation(former, 1e7)).hasOthers).toBe(false);
  expect(defaultPricesOf(withStation(former, 2e6)).names).not.toContain('landing stations');
  expect(defaultPricesOf({ ...former, branchingUnits: { cost: 1e6 } }).names).not.toContain('branching units');
});

it('a new station’s price goes with the cable’s', () => {
  const fresh = newScenario('Plan');
  expect([fresh, withPreset(fresh, 'flat'), former].map(usualStationCost)).toEqual([2e6, 1e7, 1e7]);
});

it('burial is paid once, with a ship or without, and a price that was set stays', () => {
  const scenario = newScenario('Plan');
  setShip(scenario, false);
  expect(scenario.cable.burial.costPerKm).toBe(8000);
  setShip(scenario, true);
  expect(scenario).toEqual(newScenario('Plan'));
  scenario.cable.burial.costPerKm = 123;
  setShip(scenario, false);
  expect(scenario.cable.burial.costPerKm).toBe(123);
});
