import { Geodesic } from 'geographiclib-geodesic';
import { describe, expect, it } from 'vitest';
import { stepKm } from '../../../src-main/domain/geo/geodesy';
import { Seabed } from '../../../src-main/solver/pricing/ground/seabed';
import { expectNear } from './support/near';
import {
  apart,
  box,
  corners,
  geo,
  gridOver,
  km,
  pathOf,
  PER_KM,
  polygon,
  regionsAt,
  seabed,
  shortestStar,
  solve,
  station,
  unitsOf,
} from './support/plane';

const atDegrees = (...places) =>
  places.map(([lon, lat], i) => ({ name: `R${i}`, stations: [{ name: `S${i}`, lon, lat, cost: 0 }] }));
const geodesicKm = (a, b) => Geodesic.WGS84.Inverse(a[1], a[0], b[1], b[0]).s12 / 1000;
const level = (bounds, step) => gridOver(bounds, step, step, () => -3000);
const ACROSS = regionsAt([-30, 0], [30, 0]);

describe('on the ellipsoid', () => {
  it.each([
    ['at 84 degrees north', [-40, 80, 40, 86], [-25, 83.5], [22, 84]],
    ['at 80 degrees south', [100, -84, 170, -74], [110, -77], [160, -80.5]],
    ['across the antimeridian', [160, 40, 200, 60], [165, 45], [-165, 52]],
    ['with longitudes from 0 to 360', [160, 40, 200, 60], [165, 45], [195, 52]],
  ])('a cable follows the geodesic %s', (_, bounds, from, to) => {
    const result = solve({ regions: atDegrees(from, to) }, level(bounds, 0.2));
    expectNear(result.lengthKm, geodesicKm(from, to), 1e-4);
    const { path } = result.cables[0];
    expect(path.every(([lon], i) => Math.abs(lon) <= 180 && (!i || stepKm(path[i - 1], path[i]) <= 5))).toBe(true);
  });

  it('a zone across the antimeridian holds however its longitudes are written', () => {
    const [from, to] = [
      [178, 0],
      [-178, 0],
    ];
    const expected = geodesicKm(from, [179.5, 1]) + geodesicKm([179.5, 1], [-179.5, 1]) + geodesicKm([-179.5, 1], to);
    for (const east of [180.5, -179.5]) {
      const geometry = {
        type: 'Polygon',
        coordinates: [
          [
            [179.5, -2],
            [east, -2],
            [east, 1],
            [179.5, 1],
            [179.5, -2],
          ],
        ],
      };
      expectNear(
        solve({ regions: atDegrees(from, to), zones: [{ geometry, forbidden: true }] }, level([176, -3, 184, 3], 0.05))
          .lengthKm,
        expected,
        5e-4,
      );
    }
  });

  it('widens its own area to round a continent', () => {
    const world = gridOver([-180, -80, 180, 80], 0.5, 0.5, (lon, lat) =>
      Math.abs(lon - 20) < 2.2 && lat > -30.2 ? 500 : -500,
    );
    const result = solve({ regions: atDegrees([15, 10], [25, 10]) }, world);
    expectNear(
      result.lengthKm,
      2 * geodesicKm([15, 10], [17.75, -30.1]) + geodesicKm([17.75, -30.25], [22.25, -30.25]),
      0.004,
    );
  });

  it('widens its own area where a shorter way may lie outside it', () => {
    // One gap in the wall is far inside the first area, and a nearer one lies just beyond its other edge.
    const wall = (x, y) => (Math.abs(x) < 1 && y < 42 && !(y < -60 && y > -64) ? 100 : -100);
    const result = solve(
      { regions: regionsAt([-8, 0], [8, 0], [-8, -50]), branchingUnits: { cost: 1e9 } },
      seabed(wall, 0.25, [-100, -100, 100, 100]),
    );
    expect(result.lengthKm).toBeLessThan(50 + 2 * Math.hypot(8, 62));
  });
});

describe('barriers and channels', () => {
  it('uses the hole in a forbidden zone, but cannot leave it', () => {
    const zones = [
      { name: 'Ring', geometry: polygon(corners(-20, -20, 20, 20), corners(-10, -10, 10, 10)), forbidden: true },
    ];
    expectNear(solve({ regions: regionsAt([-5, 0], [5, 3]), zones }).lengthKm, Math.hypot(10, 3), 1e-4);
    expect(() => solve({ regions: regionsAt([-5, 0], [35, 3]), zones })).toThrow(/cut off/);
  });

  it('goes round a forbidden speck that is smaller than a cell', () => {
    const result = solve({
      regions: ACROSS,
      grid: { cellKm: 2 },
      zones: [{ geometry: box(0.7, -0.1, 0.9, 0.1), forbidden: true }],
    });
    const [x, y] = pathOf(result).reduce((a, b) => (Math.abs(b[0] - 0.8) < Math.abs(a[0] - 0.8) ? b : a));
    expect(Math.abs(y), `at ${x}`).toBeGreaterThan(0.09);
    expectNear(result.lengthKm, 60, 1e-4);
  });

  it('bends at the very tip of a barrier, wherever that lies between the nodes', () => {
    for (let i = 0; i < 12; i++) {
      const [ends, tip] = [
        [
          [-6, 2],
          [6, 1],
        ],
        [0.37 * i - 2, -2 - 0.13 * i],
      ];
      const wedge = polygon([tip, [tip[0] + 0.1, 49], [tip[0] - 0.1, 49]]);
      const result = solve({
        regions: regionsAt(...ends),
        grid: { cellKm: 1 },
        zones: [{ geometry: wedge, forbidden: true }],
      });
      expectNear(result.lengthKm, apart(ends[0], tip) + apart(tip, ends[1]), 2e-4);
    }
  });

  it('keeps out of missing data', () => {
    const result = solve(
      { regions: ACROSS },
      seabed((x, y) => (Math.abs(x) < 9.9 && y > -19.9 && y < 11.9 ? NaN : -1000)),
    );
    expectNear(result.lengthKm, 2 * Math.hypot(20, 12) + 20, 5e-4);
  });

  it.each([0.13, 0.5, 1.3, 4])('keeps open a winding channel one sample wide, with cells of %f km', (cellKm) => {
    const isChannel = (x, y) =>
      (Math.abs(y - 3) < 0.2 && x < 1.2) ||
      (Math.abs(x - 1) < 0.2 && y > 2.8 && y < 9.2) ||
      (Math.abs(y - 9) < 0.2 && x > 0.8);
    const bathymetry = seabed((x, y) => (Math.abs(x) > 10.2 || isChannel(x, y) ? -2 : 200), 0.5, [-35, -15, 35, 15]);
    const result = solve({ regions: ACROSS, grid: { cellKm } }, bathymetry);
    expectNear(result.lengthKm, Math.hypot(19.5, 3) + 27 + Math.hypot(19.5, 9), 0.004);
    expect(Math.max(...result.cables[0].path.map(([, , elevation]) => elevation))).toBeLessThan(0.001);
  });
});

describe('a mosaic', () => {
  const coarse = { ...seabed(() => -1000, 5), name: 'Coarse' };

  it('takes the finer file where it has data, in either order', () => {
    const fine = {
      ...seabed((x, y) => (y > 12 ? NaN : Math.hypot(x, y) < 8 ? 50 : -1000), 0.25, [-15, -15, 15, 15]),
      name: 'Fine',
    };
    for (const layers of [
      [coarse, fine],
      [fine, coarse],
    ]) {
      expect(new Seabed(layers).elevationAt(...geo([0, 0]))).toBe(50);
      expect(new Seabed(layers).elevationAt(...geo([0, 14]))).toBe(-1000);
      const result = solve({ regions: ACROSS }, layers);
      expectNear(result.lengthKm, 2 * Math.sqrt(30 ** 2 - 8.2 ** 2) + 2 * 8.2 * Math.asin(8.2 / 30), 0.003);
      expect(result.sources.map(({ name }) => name)).toEqual(['Fine', 'Coarse']);
    }
  });

  it('crosses the seam between tiles that only touch', () => {
    const tiles = [seabed(undefined, 0.5, [-40.25, -20, -0.25, 20]), seabed(undefined, 0.5, [0.25, -20, 40.25, 20])];
    expectNear(solve({ regions: ACROSS }, tiles).lengthKm, 60, 1e-5);
  });
});

describe('stations on land', () => {
  const shore = (x) => -10 * (x + 20);

  it('reach the sea by a lead to the nearest shore, and stay where they were put', () => {
    const result = solve({ regions: regionsAt([-26, 10], [30, -20]) }, seabed(shore));
    expect(km(result.nodes[0])).toEqual([expect.closeTo(-26, 9), expect.closeTo(10, 9)]);
    expect(result.nodes[0].leadKm).toBeCloseTo(6, 2);
    expectNear(result.lengthKm, 6 + Math.hypot(50, 30), 0.001);
    expect(result.cables[0].spans.map(({ onLand }) => onLand)).toEqual([true, false]);
  });

  it('pass over a lake that is nearer than the sea', () => {
    const result = solve(
      { regions: regionsAt([-30, 0], [30, 0]) },
      seabed((x, y) => (apart([x, y], [-35, 0]) < 3 ? -80 : shore(x))),
    );
    expect(result.nodes[0].leadKm).toBeCloseTo(10, 2);
  });

  it('get a lead from a polder below sea level', () => {
    const result = solve(
      { regions: regionsAt([-30, 0], [30, 0]) },
      seabed((x, y) => (apart([x, y], [-30, 0]) < 4 ? -3 : shore(x))),
    );
    expect(result.nodes[0].leadKm).toBeCloseTo(10, 2);
  });

  it('lead round a forbidden zone on the shore, never through it', () => {
    const result = solve(
      { regions: regionsAt([-26, 0], [30, 0]), zones: [{ geometry: box(-22, -2, -18, 2), forbidden: true }] },
      seabed(shore),
    );
    expect(pathOf(result).filter(([x, y]) => Math.abs(x + 20) < 1.999 && Math.abs(y) < 1.999)).toEqual([]);
    expectNear(result.nodes[0].leadKm, Math.hypot(6, 3), 0.01);
  });

  it('pay for the lead once for each cable', () => {
    const result = solve(
      { regions: regionsAt([-23, 0], [-19, 30], [-19, -30]), branchingUnits: { cost: 1e6 } },
      seabed(shore),
    );
    expectNear(result.lengthKm, 2 * (3 + Math.hypot(1, 30)), 0.001);
  });
});

describe('a stretch of coast', () => {
  const island = seabed((x, y) => 40 * (15 - Math.hypot(x, y)));

  it('is landed on at the point nearest the network', () => {
    const regions = [{ name: 'Island', coast: { area: box(-20, -20, 20, 20), cost: 500 } }, ...regionsAt([30, 40])];
    const result = solve({ regions }, island);
    expect(km(result.nodes[0])).toEqual([expect.closeTo(9, 0), expect.closeTo(12, 0)]);
    expectNear(result.cost.total, 500 + PER_KM * Math.hypot(35, 1.4), 5e-4);
  });

  it('gives way to a candidate that is cheap enough', () => {
    const island2 = (cost) => ({
      name: 'Island',
      coast: { area: box(-20, -20, 20, 20), cost: 8000 },
      stations: [station('Port', [0, 15.5], cost)],
    });
    const chosen = (cost) => solve({ regions: [island2(cost), ...regionsAt([30, 40])] }, island).nodes[0].name;
    expect([chosen(1000), chosen(7000)]).toEqual(['Port', 'Island coast']);
  });

  it('is one station, not a bridge across its island', () => {
    const regions = [
      { name: 'Island', coast: { area: box(-20, -20, 20, 20), cost: 0 } },
      ...regionsAt([-30, 0], [30, 0]),
    ];
    expectNear(solve({ regions }, island).lengthKm, 2 * Math.sqrt(30 ** 2 - 15 ** 2) + 5 * Math.PI, 0.002);
  });
});

describe('branching units', () => {
  const square = regionsAt(...corners(-20, -20, 20, 20));

  it('meet at 120 degrees where they are free', () => {
    const points = [
      [-30, -10],
      [25, -22],
      [5, 33],
    ];
    expectNear(solve({ regions: regionsAt(...points) }).lengthKm, shortestStar(points), 1e-5);
  });

  it('take five branches where that is allowed and cheapest', () => {
    const ring = [0, 1, 2, 3, 4].map((i) => [
      30 * Math.cos((i * 2 * Math.PI) / 5),
      30 * Math.sin((i * 2 * Math.PI) / 5),
    ]);
    const result = solve({
      regions: regionsAt(...ring),
      maxCablesPerStation: 1,
      branchingUnits: { cost: 40_000, maxBranches: 5, extraBranchCost: 1000 },
    });
    expect(unitsOf(result).map(({ cost }) => cost)).toEqual([42_000]);
    expectNear(result.lengthKm, 150, 1e-4);
  });

  it('are needed once a station has all the cables that it may take', () => {
    const regions = regionsAt([0, 0], [20, 0], [-10, 17.3], [-10, -17.3]);
    const lengthWith = (maxCablesPerStation) =>
      solve({ regions, maxCablesPerStation, branchingUnits: { cost: 1e6 } }).lengthKm;
    expectNear(lengthWith(3), 60, 0.001);
    expectNear(lengthWith(2), 40 + 34.6, 0.001);
  });

  it('cost no precision, however dear', () => {
    const result = solve({ regions: square, maxCablesPerStation: 1, branchingUnits: { cost: 1e12 } });
    expectNear(result.lengthKm, 40 * (1 + Math.sqrt(3)), 1e-4);
  });

  it('are not needed between stations that share a place', () => {
    expectNear(solve({ regions: regionsAt([3, 3], [3, 3], [13, 3]) }).lengthKm, 10, 1e-4);
  });
});
