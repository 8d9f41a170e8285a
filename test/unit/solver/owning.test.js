import { describe, expect, it } from 'vitest';
import { Cuts } from '../../../src-main/domain/resilience/cuts';
import { outagesOf } from '../../../src-main/domain/resilience/outages';
import { owningLinesOf } from '../../../src-main/domain/result/owning-lines';
import { scheduleOf } from '../../../src-main/domain/result/schedule';
import { box, line, PER_KM, planningOf, regionsAt, run, seabed, solve, starLength } from './support/plane';

const ACROSS = regionsAt([-30, 0], [30, 0]);
const EAST = box(0, -90, 90, 90);
const FAULTS = {
  byDepth: [{ maxDepthM: 200, perThousandKmYear: 4 }, { perThousandKmYear: 1 }],
  buriedFactor: 0.25,
  repairCost: 1000,
  repairDays: 10,
  years: 2,
  discountPercent: 25,
};
/** 1 at the end of each of two years, at 25%. */
const LIFE = 0.8 + 0.64;
const BURIAL = { maxDepthM: 200, costPerKm: 500 };
const shelf = seabed(() => -100, 1);
const deep = seabed(() => -1000, 1);

const expectNear = (value, expected) => expect(value / expected).toBeCloseTo(1, 3);

describe('faults', () => {
  it('follow the depth, and their repairs are discounted risk', () => {
    const slope = seabed((x) => -200 - x, 1);
    const { faultsPerYear, risk, cost } = solve({ regions: ACROSS, faults: FAULTS }, slope);
    expectNear(faultsPerYear, 0.03 * 4 + 0.03 * 1);
    expectNear(risk.repairs, 0.15 * 1000 * LIFE);
    expectNear(cost.total, 60 * PER_KM);
  });

  it('are multiplied by burial and by each zone', () => {
    const zones = [2, 3].map((faultFactor) => ({ geometry: EAST, faultFactor }));
    const cable = { costPerKm: PER_KM, burial: BURIAL };
    expectNear(solve({ regions: ACROSS, faults: FAULTS, cable, zones }, shelf).faultsPerYear, 0.03 + 0.03 * 6);
  });

  it('are scaled by a raster, whose negative values count as nothing', () => {
    const hazardRasters = [{ name: 'Fishing', file: 'fishing', faultFactorPerUnit: 0.1 }];
    const planning = planningOf({ regions: ACROSS, faults: FAULTS, hazardRasters }, deep, [seabed((x) => x, 1)]);
    // The mean value over the eastern half is 15.
    expectNear(run({ kind: 'solve' }, planning).faultsPerYear, 0.03 + 0.03 * 2.5);
  });

  it('of a joining line are those of unburied cable, at the last known depth beyond the data', () => {
    const existingLines = [{ name: 'Old', joins: ['A', 'B'], geometry: line([-30, 0], [-30, 70], [30, 70], [30, 0]) }];
    const scenario = { regions: ACROSS, faults: FAULTS, cable: { costPerKm: PER_KM, burial: BURIAL }, existingLines };
    const result = solve(scenario, shelf);
    expectNear(result.lineFaults[0].faultsPerYear, 0.2 * 4);
    expect(result.warnings.join()).toMatch(/100\.\d km of "Old" lies outside/);

    const [oldDown, newDown] = [0.8, 0.06].map((rate) => (10 * rate) / (365.25 + 10 * rate));
    const [pair] = outagesOf(new Cuts(scenario, result)).pairs;
    expectNear(1 - pair.share, oldDown * newDown);
    expectNear(pair.faultsPerYear, 0.8 * newDown + 0.06 * oldDown);
  });
});

describe('a zone’s seabed', () => {
  const types = [
    { name: 'Heavy', maxDepthM: 10, costPerKm: 5000 },
    { name: 'Armour', maxDepthM: 200, costPerKm: 2000 },
    { name: 'Light', costPerKm: PER_KM },
  ];
  const costWith = (zone) =>
    solve(
      { regions: ACROSS, cable: { costPerKm: PER_KM, types, burial: BURIAL }, zones: [{ geometry: EAST, ...zone }] },
      shelf,
    ).cost.total;

  it.each([
    [{ cableType: 'Heavy' }, 5500],
    [{ cableType: 'Light' }, 2500],
    [{ noBurial: true }, 2000],
    [{ burialCostFactor: 3 }, 3500],
  ])('%o costs %d a kilometre', (zone, perKm) => expectNear(costWith(zone), 30 * 2500 + 30 * perKm));
});

describe('the ship', () => {
  const ship = {
    dayRate: 100,
    layKmPerDay: 20,
    ploughKmPerDay: 5,
    daysPerLanding: 2,
    daysPerUnit: 3,
    daysPerCrossing: 0.5,
  };

  it('ploughs, lays, lands and crosses, and carries the cable with its slack', () => {
    const scenario = {
      regions: ACROSS,
      ship: { ...ship, capacityTonnes: 50 },
      cable: {
        costPerKm: PER_KM,
        slackPercent: 10,
        burial: BURIAL,
        types: [{ name: 'Only', costPerKm: PER_KM, tonnesPerKm: 2 }],
      },
      zones: [{ geometry: EAST, noBurial: true }],
      existingLines: [{ name: 'Pipe', geometry: line([10, -90], [10, 90]) }],
    };
    const result = solve(scenario, shelf);
    expectNear(result.shipDays, 6 + 1.5 + 4 + 0.5);
    expectNear(result.cableItems.ship, 1200);
    const { rows, tonnes, shiploads } = scheduleOf(scenario, result);
    expectNear(rows[0].ploughDays, 6);
    expectNear(rows[0].layDays, 1.5);
    expectNear(rows[0].otherDays, 4.5);
    expectNear(tonnes, 132);
    expect(shiploads).toBe(3);
  });

  it('lays a unit once, and the segments one after another', () => {
    const corners = [0, 120, 240].map((deg) => [Math.cos, Math.sin].map((part) => 40 * part((deg * Math.PI) / 180)));
    const scenario = { regions: regionsAt(...corners), ship, cable: { costPerKm: PER_KM } };
    const result = solve(scenario, deep);
    expectNear(result.shipDays, starLength([0, 0], corners) / 20 + 3 * 2 + 3);
    expectNear(result.cost.total, 120 * PER_KM + 15 * 100);
    const { rows, tonnes } = scheduleOf(scenario, result);
    expect(rows.map(({ startDay }) => Math.round(startDay))).toEqual([0, 5, 10]);
    expect(tonnes).toBeUndefined();
  });
});

it('the budget adds its lines in order, and ownership counts repairs once', () => {
  const budget = [
    { name: 'Survey', perKm: 100 },
    { name: 'Permits', perStation: 2000 },
    { name: 'Contingency', percent: 10 },
    { name: 'Fee', fixed: 3000 },
  ];
  const scenario = { regions: ACROSS, budget, faults: { ...FAULTS, maintenancePercent: 5 } };
  const result = solve(scenario, shelf);
  expectNear(result.cost.total, 60_000);
  expectNear(result.budget.total, 80_000);
  expectNear(result.ownership.total, 80_000 + LIFE * (4000 + 240));

  let sum = 0;
  const lines = owningLinesOf(scenario, result);
  for (const { amount, isTotal } of lines) {
    if (isTotal) expect(amount).toBeCloseTo(sum, 6);
    else sum += amount;
  }
  expect(lines.filter(({ isTotal }) => isTotal)).toHaveLength(2);
});
