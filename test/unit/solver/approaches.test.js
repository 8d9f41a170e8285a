import { describe, expect, it } from 'vitest';
import { withForeignSeas } from '../../../src-main/workers/foreign-seas';
import { expectNear } from './support/near';
import {
  apart,
  box,
  gridOver,
  km,
  objective,
  pathOf,
  PER_KM,
  place,
  planningOf,
  regionsAt,
  run,
  seabed,
  solve,
  station,
} from './support/plane';

const loose = { enforce: true, breachPerKm: 20 * PER_KM, maxSlopeDeg: 45, maxSideSlopeDeg: 45, minSeparationDepths: 0 };
const documentsOf = (scenario, bathymetry, result) =>
  run({ kind: 'documents', result }, planningOf(scenario, bathymetry));

describe('a least distance from the shore', () => {
  const island = seabed((x, y) => Math.max(-100, 50 * (8 - Math.hypot(x, y))));
  const checks = { ...loose, minShoreDistanceKm: 4 };

  it('keeps a route off a steep island', () => {
    const result = solve({ regions: regionsAt([-24, 0], [24, 0]), checks }, island);
    expect(Math.min(...pathOf(result).map((point) => apart(point, [0, 0])))).toBeGreaterThan(11.9);
    expectNear(objective(result), PER_KM * (2 * Math.sqrt(24 ** 2 - 12 ** 2) + 4 * Math.PI), 0.005);
  });

  it('prices the way out from a landing, which is no finding', () => {
    const scenario = { regions: regionsAt([5, 0], [40, 0]), checks };
    const result = solve(scenario, island);
    expectNear(result.cables[0].breachKm, 4, 0.02);
    const { findings, waysOut } = documentsOf(scenario, island, result);
    expect([findings, waysOut.map(({ check }) => check)]).toEqual([[], ['nearShore']]);
  });

  it('only reports where the limits are not enforced', () => {
    const scenario = { regions: regionsAt([-24, 10], [24, 10]), checks: { minShoreDistanceKm: 4 } };
    const { findings } = documentsOf(scenario, island, solve(scenario, island));
    expect(findings).toMatchObject([{ check: 'nearShore', value: expect.closeTo(2, 1) }]);
  });
});

describe('a landfall', () => {
  const beach = seabed((x) => -10 * x);
  const landingAt = (landfall, more) => {
    const [first, ...others] = regionsAt([-3, 0], [30, -30], [30, 30]);
    return { regions: [{ ...first, stations: [{ ...first.stations[0], landfall }] }, others[0]], ...more };
  };

  it('on land takes the lead, which goes on to the shore nearest it', () => {
    const result = solve(landingAt(place([-1, 6])), beach);
    expectNear(result.nodes[0].leadKm, Math.hypot(2, 6) + 1, 0.005);
    expectNear(result.lengthKm, Math.hypot(2, 6) + 1 + Math.hypot(30, 36), 0.002);
  });

  it('with a bearing is left on it, and then by turns that a ship can make', () => {
    const scenario = landingAt(
      { ...place([0, 4]), bearingDeg: 45, straightKm: 3 },
      { checks: { ...loose, minLegKm: 0.5 } },
    );
    const result = solve(scenario, beach);
    const [, manhole, outer] = result.cables[0].positions.map(km);
    expect([...manhole, ...outer]).toEqual(
      [0, 4, 3 / Math.SQRT2, 4 + 3 / Math.SQRT2].map((each) => expect.closeTo(each, 2)),
    );
    expect(result.cables[0].positions.length).toBeGreaterThanOrEqual(7);
    expect(documentsOf(scenario, beach, result).findings).toEqual([]);
  });

  it('that points inland is told of, and one that cannot be reached is refused', () => {
    expect(solve(landingAt({ ...place([-1, 4]), bearingDeg: 270, straightKm: 1 }), beach).warnings.join()).toMatch(
      'ends on land',
    );
    const zones = [{ geometry: box(-2.5, 1, -0.5, 3), forbidden: true }];
    expect(() => solve(landingAt(place([-1, 6]), { zones }), beach)).toThrow('cannot reach its landfall');
  });
});

it('a town that coarse data puts in the sea is told of', () => {
  const coarse = seabed((x) => -10 * x, 5);
  const warningsAt = (x) => solve({ regions: regionsAt([x, 0], [40, 0]) }, coarse).warnings.join();
  expect(warningsAt(1)).toMatch('puts "A" in 10 m of water');
  expect(warningsAt(20)).not.toMatch('of water');
});

describe('a least depth for repeaters', () => {
  const repeaters = { spacingKm: 50, cost: 1, minDepthM: 50 };
  const overBank = (halfKm) => {
    const bathymetry = seabed((x) => (Math.abs(x) < halfKm ? -20 : -200));
    const scenario = { regions: regionsAt([-40, 0], [40, 0]), repeaters };
    const result = solve(scenario, bathymetry);
    return { repeaters: result.cables[0].repeaters, findings: documentsOf(scenario, bathymetry, result).findings };
  };

  it('moves one off a bank', () => {
    const { repeaters: placed, findings } = overBank(5);
    expect(placed.map(({ elevationM }) => elevationM <= -50)).toEqual([true]);
    expect(findings.map(({ check }) => check)).not.toContain('repeaterDepth');
  });

  it('is a finding where the spacing leaves no deep place', () => {
    expect(overBank(15).findings).toContainEqual(expect.objectContaining({ check: 'repeaterDepth', limit: 50 }));
  });
});

describe('territorial seas', () => {
  const sea = gridOver([8, 34, 18, 39], 0.05, 0.05, () => -1000);
  const at = (name, lon, lat) => ({ name, stations: [{ ...station(name, [0, 0]), lon, lat }] });
  const passingMalta = { regions: [at('West', 13, 35.9), at('East', 16, 35.9)], grid: { cellKm: 4 } };
  const namesFor = (scenario) => withForeignSeas(planningOf(scenario, sea)).foreignSeas.map(({ name }) => name);

  it('are foreign unless a region lies there, or they are exempt', () => {
    const scenario = {
      regions: [at('Valletta', 14.51, 35.9)],
      territorialSeas: { transitPerKm: 1, exempt: ['Tunisia'] },
    };
    expect(namesFor(scenario)).toContain('Italy');
    expect(namesFor(scenario).filter((name) => ['Malta', 'Tunisia'].includes(name))).toEqual([]);
  });

  it('are crossed at a low price, and kept out of at a high one', () => {
    const [cheap, dear] = [1, 20 * PER_KM].map((transitPerKm) =>
      solve({ ...passingMalta, territorialSeas: { transitPerKm } }, sea),
    );
    expect(cheap.risk.transits).toBeGreaterThan(50);
    expect(dear.risk.transits).toBeCloseTo(0);
    expect(dear.lengthKm).toBeGreaterThan(cheap.lengthKm + 2);
  });
});
