import { describe, expect, it } from 'vitest';
import { reroute } from '../../../src-main/domain/route/editing/legs';
import { addSegment, NO_ROUTE } from '../../../src-main/domain/route/editing/segments';
import { objectiveOf } from '../../../src-main/domain/result/topology';
import { RoutePricer } from '../../../src-main/workers/route-pricer';
import { expectNear } from '../solver/support/near';
import { apart, geo, line, PER_KM, planningOf, regionsAt, run, seabed } from '../solver/support/plane';

const island = seabed((x, y) => Math.max(-1000, 250 * (8 - apart([x, y], [0, 0]))));
const LIMITS = { enforce: true, maxAlterCourseDeg: 25, maxSlopeDeg: 90, maxSideSlopeDeg: 90, minLegKm: 0.3 };

function optimised(scenario, bathymetry, places, [first, last]) {
  const planning = planningOf({ regions: regionsAt(places[0], places.at(-1)), ...scenario }, bathymetry);
  const route = addSegment(NO_ROUTE, places.map(geo));
  const positions = run({ kind: 'reroute', route, segment: 0, first, last }, planning);
  const { result, documents } = new RoutePricer(planning).price(reroute(route, 0, [first, last], positions));
  expect(positions.slice(0, first + 1)).toEqual(places.slice(0, first + 1).map(geo));
  expect(positions.slice(last - places.length)).toEqual(places.slice(last).map(geo));
  return { result, positions, errors: documents.findings.filter(({ severity }) => severity === 'error') };
}

describe('optimising between two positions', () => {
  it('straightens a detour, and leaves one outside the stretch alone', () => {
    const places = [
      [-40, 0],
      [-30, 20],
      [-20, 0],
      [0, 30],
      [20, 0],
      [40, 0],
    ];
    const { result } = optimised({}, seabed(), places, [2, 4]);
    expectNear(result.cost.cable, (2 * Math.hypot(10, 20) + 60) * PER_KM, 1e-4);
  });

  it('leaves alone what cannot be bettered', () => {
    const places = [
      [-40, 0],
      [0, 0],
      [40, 0],
    ];
    expect(optimised({}, seabed(), places, [0, 1]).positions).toEqual(places.map(geo));
  });

  it.each([[{}], [{ checks: LIMITS }]])('takes a leg off an island, under %j', (rules) => {
    const places = [
      [-45, 0],
      [-30, 0],
      [30, 0],
      [45, 0],
    ];
    const { result, errors } = optimised(rules, island, places, [1, 2]);
    expect(errors).toEqual([]);
    // Two tangents to the shore and the arc between them.
    const roundKm = 2 * Math.sqrt(30 ** 2 - 8 ** 2) + 2 * 8 * Math.asin(8 / 30);
    expectNear(objectiveOf(result), (30 + roundKm) * PER_KM, 0.005);
  });

  it('runs from a station on land', () => {
    const places = [
      [-5, 0],
      [-20, 25],
      [-45, 0],
    ];
    const { result, errors } = optimised({ checks: LIMITS }, island, places, [0, 2]);
    expect(errors).toEqual([]);
    expectNear(result.cables[0].routeKm, 40, 0.005);
  });

  it('crosses a cable squarely enough, and keeps the turns at both ends within the limit', () => {
    const existingLines = [{ name: 'Old', geometry: line([-25, -12], [25, 12]) }];
    const places = [
      [-45, 0],
      [-35, 0],
      [35, 0],
      [45, 0],
    ];
    const { result, errors } = optimised({ checks: LIMITS, existingLines }, seabed(), places, [1, 2]);
    expect(errors).toEqual([]);
    expect(result.cables[0].routeKm).toBeLessThan(96);
  });

  it('says so where a position lies in a forbidden zone', () => {
    const zones = [
      {
        name: 'Reserve',
        forbidden: true,
        geometry: {
          type: 'Polygon',
          coordinates: [
            [
              [-5, -5],
              [5, -5],
              [5, 5],
              [-5, 5],
              [-5, -5],
            ].map(geo),
          ],
        },
      },
    ];
    expect(() =>
      optimised(
        { zones },
        seabed(),
        [
          [-40, 0],
          [0, 0],
          [40, 0],
        ],
        [0, 1],
      ),
    ).toThrow(/^The second position .*Reserve/);
  });
});
