import { describe, expect, it } from 'vitest';
import { NoNetworkError } from '../../../src-main/domain/errors';
import { ringsContain } from '../../../src-main/solver/pricing/ground/plane-geometry';
import { expectNear } from './support/near';
import {
  apart,
  box,
  geo,
  km,
  line,
  objective,
  PER_KM,
  place,
  planningOf,
  regionsAt,
  run,
  seabed,
  solve,
  station,
  unitsOf,
} from './support/plane';

const DEGREES = 180 / Math.PI;
const LOOSE = {
  enforce: true,
  breachPerKm: 20 * PER_KM,
  maxSlopeDeg: 60,
  maxSideSlopeDeg: 60,
  maxAlterCourseDeg: 25,
  minLegKm: 0.5,
  minSeparationDepths: 0,
};
const SIDES = [-20, -20, 20, 20];
const level = seabed(() => -1000, 0.5, SIDES);
const limited = (scenario, limits = {}) => ({ ...scenario, checks: { ...LOOSE, ...limits } });
const findingsOf = (scenario, bathymetry, result) =>
  run({ kind: 'documents', result }, planningOf(scenario, bathymetry)).findings;

function turnsOf({ cables }) {
  return cables.flatMap(({ positions }) => {
    const points = positions.map(km);
    const headings = points.slice(1).map((to, i) => Math.atan2(to[1] - points[i][1], to[0] - points[i][0]));
    return headings.slice(1).map((next, i) => Math.acos(Math.cos(next - headings[i])) * DEGREES);
  });
}
const greatestTurn = (result) => Math.max(0, ...turnsOf(result));

// A wall that forces a turn of over 90 degrees at its tip.
const WALL = { regions: regionsAt([-8, -8], [8, -8]), zones: [{ geometry: box(-0.1, -30, 0.1, 2), forbidden: true }] };

describe('hard limits', () => {
  it('change nothing until they are enforced', () => {
    const checked = solve(limited(WALL, { enforce: false }), level);
    expect(checked).toEqual(solve(WALL, level));
    expect([checked.cables[0].positions, checked.risk.breaches]).toEqual([undefined, undefined]);
  });

  it('spread a sharp turn over several legs, at a cost that is shown and bounded', () => {
    const free = solve(WALL, level);
    const result = solve(limited(WALL), level);
    expect(greatestTurn(result)).toBeLessThanOrEqual(25);
    expect(result.withoutLimits.cost).toBe(free.cost.total);
    expect(result.cost.total / free.cost.total).toBeGreaterThan(1.005);
    expect(result.cost.total / free.cost.total).toBeLessThan(1.04);
    expect(result.optimality).toBe('refined');
    expect(result.lowerBound).toBeLessThanOrEqual(free.cost.total);
    expect(result.lowerBound).toBeGreaterThan(0.99 * free.cost.total);
  });

  it('leave a straight route straight, and exact', () => {
    const result = solve(limited({ regions: regionsAt([-15, -4], [15, 9]) }), level);
    expect([result.cables[0].positions.length, result.optimality]).toEqual([2, 'exact']);
  });

  it.each([60, 90])('cross a line at %i degrees or more', (minCrossingAngleDeg) => {
    const existingLines = [{ name: 'Old', geometry: line([-30, 0], [30, 0]) }];
    const result = solve(
      limited({ regions: regionsAt([-15, -4], [15, 4]), existingLines }, { minCrossingAngleDeg }),
      level,
    );
    expect(result.cables[0].crossings).toHaveLength(1);
    expect(result.cables[0].crossings[0].angleDeg).toBeGreaterThan(minCrossingAngleDeg - 0.05);
    expect(result.lengthKm).toBeLessThan(1.05 * Math.hypot(30, 8));
  });

  it('are refused with the limit and the place where no route can keep them', () => {
    // A dog-leg 200 m wide is the only way through.
    const zones = [box(-30, -1, -0.1, 1), box(0.1, -1, 30, -0.1), box(-1, 0.1, 3.1, 1), box(3.3, -1, 30, 1)];
    const scenario = {
      regions: regionsAt([0, -10], [3, 10]),
      zones: zones.map((geometry) => ({ geometry, forbidden: true })),
      grid: { cellKm: 0.1 },
    };
    const small = seabed(() => -1000, 0.5, [-6, -12, 8, 12]);
    expect(solve(scenario, small).lengthKm).toBeGreaterThan(20);
    let error;
    try {
      solve(limited(scenario, { maxAlterCourseDeg: 10, minLegKm: 1 }), small);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(NoNetworkError);
    expect(error.message).toMatch(
      /^checks\.\w+: No route was found .* at most 10° and legs of at least 1 km near longitude/,
    );
    expect(apart(km(error.problems[0].at), [1.5, 0])).toBeLessThan(2.5);
  });

  it('keep a unit the whole separation from a line, and refuse one that is pinned nearer', () => {
    const existingLines = [{ name: 'Old', geometry: line([-30, 0], [30, 0]) }];
    const scenario = limited(
      { regions: regionsAt([0, 16], [-14, -8], [14, -8]), maxCablesPerStation: 1, existingLines },
      { minSeparationDepths: 3 },
    );
    expect(Math.abs(km(unitsOf(solve(scenario, level))[0])[1])).toBeGreaterThanOrEqual(3);
    const pins = { units: [{ name: 'Mine', ...place([0, 1]) }] };
    expect(() => solve({ ...scenario, pins }, level)).toThrow(NoNetworkError);
    expect(() => solve({ ...scenario, pins }, level)).toThrow(/"Mine".* within 3 water depths of "Old"/);
  });

  it('give a short run of lighter cable its heavier neighbours’ type', () => {
    const trench = seabed((x) => (Math.abs(x) < 0.3 ? -300 : -150), 0.25, [-10, -3, 10, 3]);
    const cable = { costPerKm: PER_KM, types: [{ name: 'Armour', maxDepthM: 200, costPerKm: 1.1 * PER_KM }] };
    const typesWith = (minSectionKm) =>
      solve(limited({ regions: regionsAt([-8, 0], [8, 0]), cable }, { minSectionKm }), trench).cables[0].spans.map(
        ({ type }) => type,
      );
    expect(typesWith(0.5)).toEqual(['Armour', 'Cable', 'Armour']);
    expect(typesWith(1)).toEqual(['Armour']);
  });
});

describe('soft limits', () => {
  // A ridge with sides of 30 degrees lies across the way, and ends 6 km north of it.
  const ridge = seabed(
    (x, y) => -2000 + Math.max(0, 1 - Math.hypot(x, Math.max(0, y - 5))) * 577,
    0.2,
    [-12, -12, 12, 12],
  );
  const OVER_RIDGE = { regions: regionsAt([-9, 0], [9, 0]) };
  const GENTLE = { maxSlopeDeg: 10, maxSideSlopeDeg: 10 };

  it('are kept where the way round is cheaper than the breach', () => {
    const result = solve(limited(OVER_RIDGE, GENTLE), ridge);
    expect(result.risk.breaches).toBeLessThan(0.01 * PER_KM);
    expectNear(result.lengthKm, 2 * Math.hypot(9, 6), 0.02);
  });

  it('are broken where it is not, and the finding says that the breach was priced', () => {
    const scenario = limited(OVER_RIDGE, { ...GENTLE, breachPerKm: PER_KM / 2 });
    const result = solve(scenario, ridge);
    expectNear(result.cables[0].breachKm, 2 / Math.cos(Math.PI / 6), 0.08);
    expectNear(result.risk.breaches, (result.cables[0].breachKm * PER_KM) / 2, 1e-9);
    expect(findingsOf(scenario, ridge, result)).toMatchObject([
      { check: 'slope', severity: 'warning', priced: true, message: expect.stringMatching(/priced and kept\.$/) },
    ]);
  });

  it('choose the station that can be reached within them', () => {
    // A plane of 18 degrees: along its contours the side slope is too great, and down it nothing is.
    const plane = seabed((x, y) => -6000 + y * 325, 1, [-3, -13, 13, 3]);
    const regions = [
      { name: 'A', stations: [station('Home', [0, 0])] },
      { name: 'B', stations: [station('Along', [10, 0]), station('Down', [0, -11])] },
    ];
    const chosen = (scenario) => solve(scenario, plane).nodes[1].name;
    expect([chosen({ regions }), chosen(limited({ regions }, { maxSideSlopeDeg: 5 }))]).toEqual(['Along', 'Down']);
  });

  it('take a route off the beach, and the shallows at its landings are no finding', () => {
    const beach = seabed((x, y) => -10 * y, 0.25, [-14, -2, 14, 8]);
    const scenario = limited({ regions: regionsAt([-10, -0.5], [10, -0.5]) }, { minDepthM: 20 });
    const result = solve(scenario, beach);
    expectNear(result.cables[0].breachKm, 4, 0.05);
    expect(findingsOf(scenario, beach, result)).toEqual([]);
    const checked = { ...scenario, checks: { ...scenario.checks, enforce: false } };
    expect(findingsOf(checked, beach, solve(checked, beach))).toMatchObject([{ check: 'shallow', limit: 20 }]);
  });

  it('keep a route from running beside a line, and let it cross one for nothing', () => {
    const existingLines = [
      { name: 'Beside', geometry: line([-9, 1], [9, 1]) },
      { name: 'Across', geometry: line([14, -30], [14, 30]) },
    ];
    const result = solve(
      limited({ regions: regionsAt([-18, 0], [19, 0]), existingLines }, { minSeparationDepths: 3 }),
      level,
    );
    const [cable] = result.cables;
    expect(cable.breachKm).toBeLessThan(0.01);
    expect(cable.crossings.map(({ name }) => name)).toEqual(['Across']);
    expectNear(result.lengthKm, 18 + Math.hypot(9, 2) + Math.hypot(10, 2), 0.005);
  });

  it('part two segments that round one corner, and they do not cross', () => {
    const topology = ['B', 'C'].map((region) => ({ from: { region: 'A' }, to: { region } }));
    const zones = [{ geometry: box(-0.1, -30, 0.1, 6), forbidden: true }];
    const scenario = limited(
      { regions: regionsAt([-15, 0], [15, -4], [15, 6]), zones, pins: { topology } },
      { minSeparationDepths: 2, maxAlterCourseDeg: 35 },
    );
    const result = solve(scenario, level);
    expect(findingsOf(scenario, level, result)).toEqual([]);
    expect(result.risk.breaches).toBeLessThan(0.05 * PER_KM);
    // A way that keeps the limits: the outer one leaves 14 degrees wide, and passes the corner 2.3 km off.
    const outerKm = 10 + Math.hypot(6.9, 2.42) + Math.hypot(15, 2.3);
    expect(result.lengthKm).toBeLessThan(Math.hypot(15, 6) + Math.hypot(15, 10) + outerKm + 0.02);
  });
});

describe('the bill of a laid route', () => {
  it('moves a repeater off a crossing, and leaves no gap too long', () => {
    const existingLines = [{ name: 'Old', geometry: line([0.5, -30], [0.5, 30]) }];
    const scenario = { regions: regionsAt([-18, 0], [18, 0]), existingLines, repeaters: { spacingKm: 22, cost: 10 } };
    const kpsWith = (limits) =>
      solve(limited(scenario, { minSeparationDepths: 3, ...limits }), level).cables[0].repeaters.map(({ kp }) => kp);
    expect(kpsWith({ enforce: false })).toEqual([expect.closeTo(18, 2)]);
    const [kp, ...others] = kpsWith({});
    expect(others).toEqual([]);
    expect(kp).toBeLessThanOrEqual(15.5);
    expect(kp).toBeGreaterThanOrEqual(14);
  });

  it('buries nothing on ground too steep for it, and the list says so', () => {
    const step = seabed((x) => -100 - 300 * Math.max(0, Math.min(2, x)), 0.25, [-10, -3, 10, 3]);
    const cable = { costPerKm: PER_KM, burial: { maxDepthM: 1000, costPerKm: 1, maxSlopeDeg: 12 } };
    const scenario = limited({ regions: regionsAt([-8, 0], [8, 0]), cable });
    const result = solve(scenario, step);
    expect(result.cables[0].spans).toMatchObject([
      { buried: true },
      { buried: false, tooSteepToBury: true, fromKp: expect.closeTo(8, 2), toKp: expect.closeTo(10, 2) },
      { buried: true },
    ]);
    expectNear(result.cableItems.burial, 14, 1e-3);
    const { positions } = run({ kind: 'documents', result }, planningOf(scenario, step)).segments[0].routeList;
    expect(positions[1]).toMatchObject({ events: ['burialEnd'], remarks: 'Too steep to bury: laid on the surface' });
  });

  it('has a position at the shore on each side of a land crossing', () => {
    const isthmus = seabed((x) => 100 * (2 - Math.abs(x)), 0.5, SIDES);
    const zones = [{ geometry: box(-5, -3, 5, 3), allowLand: true }];
    const [cable] = solve(limited({ regions: regionsAt([-15, 0], [15, 0]), zones }), isthmus).cables;
    expect(cable.positions.map((at) => km(at)[0])).toEqual([-15, -2, 2, 15].map((x) => expect.closeTo(x, 2)));
  });
});

describe('under the limits', () => {
  const TRIANGLE = limited({
    ...WALL,
    regions: [
      ...WALL.regions,
      { name: 'C', stations: [station('North', [2, 16]), station('East', [17, 6], 9 * PER_KM)] },
    ],
  });

  it('a waypoint is passed exactly, within the limit on turns', () => {
    const result = solve(
      limited({ regions: regionsAt([-10, 0], [10, 0]), pins: { waypoints: [place([0, 12])] } }),
      level,
    );
    expect(greatestTurn(result)).toBeLessThanOrEqual(25);
    expect(Math.min(...result.cables[0].positions.map((at) => apart(km(at), [0, 12])))).toBeLessThan(1e-6);
    expectNear(result.withoutPins.cost, 20 * PER_KM, 1e-4);
  });

  it('a cable is extended from a unit on it, which its own separation does not forbid', () => {
    const extend = { name: 'Trunk', geometry: line([-19, -10], [19, -10]) };
    const scenario = limited(
      { regions: regionsAt([3, 12]), extend, existingLines: [extend] },
      { minSeparationDepths: 3 },
    );
    const result = solve(scenario, level);
    expectNear(objective(result), 22 * PER_KM, 1e-3);
    expect(findingsOf(scenario, level, result)).toEqual([]);
  });

  it('alternatives and the networks of a sweep obey them', () => {
    const { alternatives } = solve(TRIANGLE, level, { alternatives: 2 });
    const { ranges } = run({ kind: 'sweep', low: 0, high: 20 * PER_KM }, planningOf(TRIANGLE, level));
    expect([alternatives.length, ranges.length]).toEqual([2, 2]);
    for (const each of [...alternatives, ...ranges.map(({ result }) => result)])
      expect(greatestTurn(each)).toBeLessThanOrEqual(25);
  });

  it('a passed-over station costs what its laid network does', () => {
    const result = solve(TRIANGLE, level);
    const [{ region, station: name, wouldCostMore }] = run(
      { kind: 'stationChoices', result },
      planningOf(TRIANGLE, level),
    );
    const pinned = solve({ ...TRIANGLE, pins: { stations: [{ region, station: name }] } }, level);
    expectNear(objective(result) + wouldCostMore, objective(pinned), 1e-6);
  });

  it('room to move holds the laid route, and leaves out the shallows', () => {
    const shoal = seabed((x, y) => Math.min(-5, -100 + 95 * Math.max(0, 3 - Math.hypot(x, y - 4))), 0.25, SIDES);
    const scenario = limited({ regions: regionsAt([-15, 0], [15, 0]) }, { minDepthM: 50 });
    const result = solve(scenario, shoal);
    const [{ geometry }] = run(
      { kind: 'roomToMove', result, extraCost: 2 * PER_KM },
      planningOf(scenario, shoal),
    ).corridors;
    const holds = (point) => geometry.coordinates.some((rings) => ringsContain(rings, ...geo(point)));
    expect([holds([0, 0]), holds([0, -4]), holds([0, 4])]).toEqual([true, true, false]);
  });
});
