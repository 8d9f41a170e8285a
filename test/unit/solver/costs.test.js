// Each cost moves the route, or the price, to an answer worked out by hand.
import { describe, expect, it } from 'vitest';
import { expectNear } from './support/near';
import {
  apart,
  box,
  geo,
  km,
  least,
  line,
  objective,
  pathOf,
  PER_KM,
  planningOf,
  polygon,
  regionsAt,
  run,
  seabed,
  shortestStar,
  solve,
  starLength,
  unitsOf,
} from './support/plane';

const ACROSS = regionsAt([-30, 0], [30, 0]);
const OBLIQUE = [
  [-30, -25],
  [28, 24],
];
/** The cheapest way between the two oblique ends, with one price west of x = 0 and another east of it. */
const refracted = (west, east) =>
  least((y) => west * apart(OBLIQUE[0], [0, y]) + east * apart([0, y], OBLIQUE[1]), -50, 50);
const roundCircle = (radius) => 2 * Math.sqrt(30 ** 2 - radius ** 2) + 2 * radius * Math.asin(radius / 30);
const gentleRamp = seabed((x) => -1000 - x);

describe('money', () => {
  it('300 m across, 400 m down and 1% of slack is 505 m of cable', () => {
    const result = solve(
      { regions: regionsAt([0, 0], [0.3, 0]), cable: { costPerKm: PER_KM, slackPercent: 1 } },
      seabed((x) => -2000 - (4000 / 3) * x, 0.01, [-0.5, -0.5, 0.8, 0.5]),
    );
    const [{ routeKm, lengthKm, cableKm, cost }] = result.cables;
    expect([routeKm, lengthKm, cableKm, cost / PER_KM]).toEqual(
      [0.3, 0.5, 0.505, 0.505].map((value) => expect.closeTo(value, 5)),
    );
  });

  it('armour in shallow water bends the route as light is bent', () => {
    const types = [
      { name: 'Armoured', maxDepthM: 1000, costPerKm: 3 * PER_KM },
      { name: 'Light', costPerKm: PER_KM },
    ];
    const result = solve({ regions: regionsAt(...OBLIQUE), cable: { costPerKm: 99, types } }, gentleRamp);
    const { at, value } = refracted(3, 1);
    expectNear(result.cost.total, PER_KM * value, 2e-4);
    expect(result.cables[0].spans.map(({ type }) => type)).toEqual(['Armoured', 'Light']);
    expectNear(result.cables[0].spans[0].toKp, apart(OBLIQUE[0], [0, at]), 0.003);
  });

  it('burial is paid by the kilometre of seabed, and has its own slack', () => {
    const cable = { costPerKm: PER_KM, slackPercent: 4, burial: { maxDepthM: 1000, costPerKm: 700, slackPercent: 1 } };
    const result = solve({ regions: regionsAt(...OBLIQUE), cable }, gentleRamp);
    const { at, value } = refracted(1010 + 700, 1040);
    expectNear(result.cost.total, value, 2e-4);
    expectNear(result.cableItems.burial, 700 * apart(OBLIQUE[0], [0, at]), 0.005);
  });

  it('land has its own price, where it is allowed and on a lead', () => {
    const [cable, bathymetry] = [{ costPerKm: PER_KM, landCostPerKm: 2500 }, seabed((x) => -x)];
    expectNear(
      solve({ regions: regionsAt(...OBLIQUE), cable, land: 'allow' }, bathymetry).cost.total,
      refracted(2500, PER_KM).value,
      2e-4,
    );
    expectNear(
      solve({ regions: regionsAt([-4, 0], [30, 0]), cable }, bathymetry).cost.total,
      4 * 2500 + 30 * PER_KM,
      2e-4,
    );
  });

  it('overlapping zones multiply', () => {
    const zones = [
      { geometry: box(-10, -60, 10, 60), cableCostFactor: 2 },
      { geometry: box(0, -60, 20, 60), cableCostFactor: 1.5 },
    ];
    expectNear(solve({ regions: ACROSS, zones }).cost.total, PER_KM * (30 + 10 * 2 + 10 * 3 + 10 * 1.5), 1e-4);
  });

  it('repeaters are counted exactly, evenly spaced, and left out of short spans', () => {
    const solveWith = (minSpanKm) =>
      solve({
        regions: ACROSS,
        cable: { costPerKm: PER_KM, slackPercent: 10 },
        repeaters: { spacingKm: 16, cost: 500, minSpanKm },
      });
    const result = solveWith(65);
    expect(result.cables[0].repeaters.map(({ kp }) => kp)).toEqual([12, 24, 36, 48].map((kp) => expect.closeTo(kp, 2)));
    expectNear(result.cost.total, 66 * PER_KM + 4 * 500, 1e-5);
    expect(solveWith(67).cableItems.repeaters).toBe(0);
  });

  it('a span runs through a unit, and no gap across the unit is too long', () => {
    // Three legs of 30 km, at 120 degrees. Repeaters are too cheap to move the unit for.
    const regions = regionsAt([0, 30], [15 * Math.sqrt(3), -15], [-15 * Math.sqrt(3), -15]);
    const solveWith = (minSpanKm) =>
      solve({ regions, maxCablesPerStation: 1, repeaters: { spacingKm: 16, cost: 5, minSpanKm } });
    const result = solveWith(59);
    expect(result.cables.map(({ repeaters }) => repeaters.map(({ kp }) => Math.round(kp)))).toEqual([
      [12, 24],
      [6, 18],
      [6, 18],
    ]);
    expectNear(result.cost.total, 90 * PER_KM + 6 * 5, 1e-4);
    expect(solveWith(61).cableItems.repeaters).toBe(0);
  });

  it('a short branch from a cable that exists has repeaters', () => {
    const extend = { name: 'Trunk', geometry: line([-45, 0], [45, 0]) };
    const result = solve({
      regions: regionsAt([0, 30]),
      extend,
      repeaters: { spacingKm: 16, cost: 500, minSpanKm: 400 },
    });
    expectNear(result.cost.total, 30 * PER_KM + 2 * 500, 1e-4);
  });

  it('repeaters, averaged, make a unit worth its price', () => {
    const points = [
      [-30, -20],
      [30, -20],
      [0, 32],
    ];
    const savedKm = 60 + apart(points[0], points[2]) - shortestStar(points);
    const scenario = { regions: regionsAt(...points), branchingUnits: { cost: 1.5 * PER_KM * savedKm } };
    expect(unitsOf(solve(scenario))).toHaveLength(0);
    expect(unitsOf(solve({ ...scenario, repeaters: { spacingKm: 1, cost: PER_KM } }))).toHaveLength(1);
  });

  it('a crossing is paid for, or gone round once that is cheaper', () => {
    const solveWith = (crossingCost) =>
      solve({ regions: ACROSS, existingLines: [{ name: 'Pipe', geometry: line([-20, -80], [5, 20]), crossingCost }] });
    const detourKm = Math.hypot(35, 20) + Math.hypot(25, 20);
    const crossing = solveWith(PER_KM * (detourKm - 61));
    expectNear(crossing.cost.total, PER_KM * (detourKm - 1), 1e-4);
    expect(crossing.cables[0].crossings).toMatchObject([
      { name: 'Pipe', kp: expect.closeTo(30, 1), angleDeg: expect.closeTo(75.96, 0) },
    ]);
    const round = solveWith(PER_KM * (detourKm - 59));
    expect(round.cables[0].crossings).toEqual([]);
    expectNear(round.cost.total, PER_KM * detourKm, 5e-4);
  });
});

describe('units', () => {
  const points = [
    [-30, -20],
    [32, -16],
    [3, 36],
  ];
  const scenario = { regions: regionsAt(...points), maxCablesPerStation: 1 };
  const onEdgeKm = least((x) => starLength([x, 8], points), -50, 50).value;
  const deeperSouth = seabed((x, y) => -1008 + y);

  it('move up to the depth at which they are cheaper, if that pays', () => {
    const totalWith = (cost) =>
      solve({ ...scenario, branchingUnits: { cost: 100, depthPrices: [{ fromDepthM: 1000, cost }] } }, deeperSouth).cost
        .total;
    expectNear(totalWith(20_000), PER_KM * onEdgeKm + 100, 2e-4);
    expectNear(totalWith(300), PER_KM * shortestStar(points) + 300, 2e-4);
  });

  it('stay within their range of depths', () => {
    expectNear(
      solve({ ...scenario, branchingUnits: { cost: 0, maxDepthM: 1000 } }, deeperSouth).lengthKm,
      onEdgeKm,
      2e-4,
    );
    expectNear(
      solve(
        { ...scenario, branchingUnits: { cost: 0, minDepthM: 1000 } },
        seabed((x, y) => -992 - y),
      ).lengthKm,
      onEdgeKm,
      2e-4,
    );
  });

  it('keep off slopes', () => {
    const result = solve(
      { ...scenario, branchingUnits: { cost: 0, maxSlopeDeg: 0.25 } },
      seabed((x, y) => -1000 + 5 * Math.min(0, y - 8)),
    );
    expect(km(unitsOf(result)[0])[1]).toBeCloseTo(8, 1);
    expectNear(result.lengthKm, onEdgeKm, 2e-4);
  });
});

describe('limits', () => {
  it('a greatest depth sends the cable round a deep', () => {
    const result = solve(
      { regions: ACROSS, terrain: { maxDepthM: 1000 } },
      seabed((x, y) => -1012 + Math.hypot(x, y)),
    );
    expectNear(result.lengthKm, roundCircle(12), 3e-4);
  });

  it('a greatest slope sends it round a cone', () => {
    const cone = seabed((x, y) => -1000 + 20 * Math.max(0, 12 - Math.hypot(x, y)), 0.2);
    expectNear(solve({ regions: ACROSS }, cone).lengthKm, 60, 2e-4);
    expectNear(solve({ regions: ACROSS, terrain: { maxSlopeDeg: 0.6 } }, cone).lengthKm, roundCircle(12), 0.002);
  });
});

describe('risk', () => {
  it('grows with slope, steers the route, and stays out of the money', () => {
    const rise = Math.tan((6 * Math.PI) / 180);
    const slope = seabed((x) => -200 - 1000 * rise * Math.max(0, x));
    const result = solve(
      { regions: regionsAt(...OBLIQUE), terrain: { slopePenalty: { fromDeg: 2, perKmPerDeg: 250 } } },
      slope,
    );
    const legs = (y) => [apart(OBLIQUE[0], [0, y]), Math.hypot(28 * Math.hypot(1, rise), 24 - y)];
    const { at, value } = least((y) => legs(y)[0] + 2 * legs(y)[1], -50, 50);
    expectNear(objective(result), PER_KM * value, 3e-4);
    expectNear(result.risk.slope, PER_KM * legs(at)[1], 0.004);
    expectNear(result.cost.total, PER_KM * result.lengthKm, 1e-9);
  });

  it('is traded against money round a volcano, and both sides of the trade are shown', () => {
    const solveWith = (rule) =>
      solve({
        regions: ACROSS,
        hazards: [{ name: 'Volcano', geometry: { type: 'Point', coordinates: geo([0, 0]) }, bufferKm: 10, ...rule }],
      });
    const avoided = solveWith({ penaltyPerKm: 5000 });
    expectNear(objective(avoided), PER_KM * roundCircle(10), 3e-4);
    expect(avoided.risk.total).toBeLessThan(20);
    expect(avoided.withoutPenalties).toMatchObject({
      cost: expect.closeTo(60 * PER_KM, -1),
      risk: expect.closeTo(20 * 5000, -2),
    });
    expectNear(solveWith({ penaltyPerKm: 10 }).risk.hazards, 200, 0.001);
    expectNear(solveWith({ forbidden: true }).lengthKm, roundCircle(10), 3e-4);
  });

  it('makes a cable cross a fault’s buffer more squarely', () => {
    const result = solve({
      regions: regionsAt([-30, -20], [30, 20]),
      hazards: [{ name: 'Fault', geometry: line([0, -90], [0, 90]), bufferKm: 5, penaltyPerKm: 2 * PER_KM }],
    });
    expectNear(
      objective(result),
      PER_KM * least((y) => 2 * Math.hypot(25, 20 - y) + 3 * 2 * Math.hypot(5, y), 0, 20).value,
      3e-4,
    );
  });

  it('is charged inside a polygon and its buffer', () => {
    const result = solve({
      regions: ACROSS,
      hazards: [{ name: 'Trawling', geometry: box(-8, -90, 8, 90), bufferKm: 2, penaltyPerKm: 300 }],
    });
    expectNear(result.risk.hazards, 20 * 300, 1e-4);
  });

  it('is charged in the buffer of an outline with thousands of vertices', () => {
    const ring = Array.from({ length: 5000 }, (_, i) => [Math.cos, Math.sin].map((f) => 9 * f((i * Math.PI) / 2500)));
    const solveWith = (rule) =>
      solve({ regions: ACROSS, hazards: [{ name: 'Reef', geometry: polygon(ring), bufferKm: 3, ...rule }] });
    expectNear(solveWith({ penaltyPerKm: 10 }).risk.hazards, 240, 0.001);
    expectNear(solveWith({ forbidden: true }).lengthKm, roundCircle(12), 3e-4);
  });

  it('follows a raster, by weight or by a forbidden level', () => {
    const solveWith = (rule, raster) =>
      run(
        { kind: 'solve' },
        planningOf({ regions: ACROSS, hazardRasters: [{ name: 'Repairs', file: 'any', ...rule }] }, undefined, [
          raster,
        ]),
      );
    const ridge = seabed((x) => Math.max(0, 0.01 - Math.abs(x) / 1000), 2);
    expectNear(solveWith({ weight: 50_000 }, ridge).risk.hazards, 50_000 * 0.01 * 10, 1e-4);
    expectNear(
      solveWith(
        { forbiddenAbove: 8 },
        seabed((x, y) => 20 - Math.hypot(x, y), 0.7, [-21, -21, 21, 21]),
      ).lengthKm,
      roundCircle(12),
      3e-4,
    );
  });

  it('keeps a cable three water depths from one that runs beside it', () => {
    const existingLines = [
      { name: 'Old cable', geometry: line([-20, -1], [20, -1]), separationDepths: 3, separationPenaltyPerKm: 5000 },
    ];
    const result = solve(
      { regions: ACROSS, existingLines },
      seabed(() => -2000),
    );
    const toEnd = Math.hypot(10, 1);
    const wrapped = Math.asin(6 / toEnd) - Math.atan(1 / 10);
    expectNear(objective(result), PER_KM * (40 + 2 * (Math.sqrt(toEnd ** 2 - 36) + 6 * wrapped)), 5e-4);
    expect(Math.max(...pathOf(result).map(([, y]) => y))).toBeCloseTo(5, 1);
  });
});

describe('the price at a place', () => {
  const planning = planningOf({
    regions: ACROSS,
    cable: { costPerKm: PER_KM, slackPercent: 2, burial: { maxDepthM: 1500, costPerKm: 480 } },
    repeaters: { spacingKm: 51, cost: 5000 },
    zones: [
      { name: 'Rock', geometry: box(0, 0, 9, 9), cableCostFactor: 2, branchingUnitCost: 77 },
      { name: 'Reserve', geometry: box(-9, -9, -1, -1), forbidden: true },
    ],
    hazards: [{ name: 'Anchorage', geometry: box(0, 0, 20, 20), penaltyPerKm: 333 }],
  });

  it('is explained item by item', () => {
    const { items, moneyPerKm, riskPerKm, unitCost } = run({ kind: 'explainPrice', at: geo([5, 5]) }, planning);
    expect(items.map(({ perKm }) => Math.round(perKm))).toEqual([1000, 20, 480, 1500, 100, 333]);
    expect([moneyPerKm, riskPerKm, unitCost]).toEqual([expect.closeTo(3100), 333, 77]);
    expect(run({ kind: 'explainPrice', at: geo([-5, -5]) }, planning).forbidden).toEqual([
      'Inside forbidden "Reserve"',
    ]);
  });

  it('is mapped, as is the cost of getting there', () => {
    const valueAt = ({ values, columns }, [x, y]) => values[(100 + 2 * y) * columns + 100 + 2 * x];
    const surface = run({ kind: 'costSurface' }, planning);
    expect(
      [
        [5, 5],
        [30, 30],
        [-5, -5],
      ].map((point) => valueAt(surface, point)),
    ).toEqual([expect.closeTo(3433, 1), expect.closeTo(1600, 1), NaN]);
    expectNear(
      valueAt(run({ kind: 'costField', from: geo([-30, 0]) }, planning), [-40, 30]),
      1600 * Math.hypot(10, 30),
      0.005,
    );
  });
});
