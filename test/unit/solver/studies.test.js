import { describe, expect, it } from 'vitest';
import { regionsBeyond, topologyOf } from '../../../src-main/domain/result/topology';
import { Mesh } from '../../../src-main/solver/fields/surface/mesh';
import { ringsContain } from '../../../src-main/solver/pricing/ground/plane-geometry';
import { routesDiffer } from '../../../src-main/solver/studies/really-differ';
import { expectNear } from './support/near';
import {
  apart,
  box,
  geo,
  gridOver,
  km,
  least,
  line,
  objective,
  pathOf,
  PER_KM,
  place,
  planningOf,
  regionsAt,
  run,
  seabed,
  shortestStar,
  solve,
  starLength,
  station,
  unitsOf,
} from './support/plane';
import { randomWorld } from './support/random-world';

const TRIANGLE = [
  [-30, -20],
  [32, -16],
  [3, 36],
];
const OBLONG = [
  [-30, -12],
  [-30, 12],
  [30, 12],
  [30, -12],
];
const chainsOf = (points) => points.map((hub) => starLength(hub, points));

describe('the unit-price sweep', () => {
  it('finds the break-even prices of the paper’s five stations on a level sea', () => {
    const places = [
      [8.963, 44.407],
      [4.31, 39.828],
      [9.078, 37.341],
      [3.052, 36.832],
      [2.085, 41.399],
    ];
    const regions = places.map(([lon, lat], i) => ({ name: `R${i}`, stations: [{ name: 'S', lon, lat, cost: 1e7 }] }));
    const planning = planningOf(
      { regions, cable: { costPerKm: 25_000 } },
      gridOver([0, 36, 11, 45], 0.04, 0.04, () => -2000),
    );
    const { ranges } = run({ kind: 'sweep', low: 2e5, high: 3e6 }, planning);
    expect(ranges.map(({ branchingUnits }) => branchingUnits)).toEqual([2, 1, 0]);
    expect([ranges[0].from, ranges[1].from, ranges[2].from, ranges[2].to]).toEqual([
      2e5,
      ranges[0].to,
      ranges[1].to,
      3e6,
    ]);
    expectNear(ranges[0].to, 991_000, 0.003);
    expectNear(ranges[1].to, 1_458_000, 0.003);
    expectNear(ranges[0].totalTo, ranges[1].totalFrom, 1e-9);
  });

  it('sees a unit flee to a zone with its own price', () => {
    const zones = [{ geometry: box(-90, 8, 90, 90), branchingUnitCost: 1000 }];
    const { ranges } = run(
      { kind: 'sweep', low: 0, high: 9000 },
      planningOf({ regions: regionsAt(...TRIANGLE), maxCablesPerStation: 1, zones }),
    );
    expect(ranges.map(({ branchingUnits }) => branchingUnits)).toEqual([1, 1]);
    expectNear(
      ranges[0].to,
      1000 + PER_KM * (least((x) => starLength([x, 8], TRIANGLE), -50, 50).value - shortestStar(TRIANGLE)),
      0.005,
    );
  });
});

describe('alternatives', () => {
  const totalsOf = (result) => [result, ...result.alternatives].map(({ cost }) => cost.total);

  it('match brute force over candidates and topologies', () => {
    const groups = [
      [
        [-30, -20, 0],
        [-22, -27, 1500],
      ],
      [
        [32, -16, 0],
        [25, -5, 4000],
      ],
      [
        [3, 36, 0],
        [-6, 30, 2200],
      ],
    ];
    const regions = groups.map((sites, r) => ({
      name: `R${r}`,
      stations: sites.map(([x, y, cost], s) => station(`S${r}${s}`, [x, y], cost)),
    }));
    const everyNetwork = groups[0].flatMap((a) =>
      groups[1].flatMap((b) =>
        groups[2].flatMap((c) =>
          [shortestStar([a, b, c]) + 9, ...chainsOf([a, b, c])].map((length) => PER_KM * length + a[2] + b[2] + c[2]),
        ),
      ),
    );
    const result = solve({ regions, branchingUnits: { cost: 9 * PER_KM } }, undefined, { alternatives: 14 });
    expect(totalsOf(result)).toEqual(
      everyNetwork
        .sort((a, b) => a - b)
        .slice(0, 15)
        .map((total) => expect.closeTo(total, -1)),
    );
    expect(result.alternatives.every(({ differences }) => differences.length > 0)).toBe(true);
  });

  it('end when there are no more', () => {
    const result = solve({ regions: regionsAt(...TRIANGLE), branchingUnits: { cost: 500 } }, undefined, {
      alternatives: 9,
    });
    expect(totalsOf(result)).toEqual(
      [shortestStar(TRIANGLE) + 0.5, ...chainsOf(TRIANGLE).sort((a, b) => a - b)].map((length) =>
        expect.closeTo(PER_KM * length, -1),
      ),
    );
    expect(solve({ regions: regionsAt([0, 0], [9, 9]) }, undefined, { alternatives: 2 }).alternatives).toEqual([]);
  });

  it('can set a segment of no length, as from a unit to its station, beside a long one', () => {
    const surface = { mesh: new Mesh(seabed()), isOpen: () => true };
    const [stub, long] = [
      [geo([0, 0]), geo([0, 0])],
      [geo([0, 0]), geo([20, 0])],
    ];
    expect(routesDiffer(surface, stub, long)).toBe(true);
    expect(routesDiffer(surface, stub, stub)).toBe(false);
  });

  it('name the one segment that is new', () => {
    const regions = regionsAt([0, 0], [20, 0], [20, 30], [-4, 30]);
    const { alternatives } = solve({ regions, branchingUnits: { cost: 1e6 } }, undefined, { alternatives: 1 });
    expect(alternatives[0].differences).toEqual(['Joins A straight to D']);
  });

  it('leave out a small shift past dear ground, but not past a barrier of the same size', () => {
    const past = (zone) =>
      solve({ regions: regionsAt([-40, 0], [40, 0]), zones: [{ geometry: box(-2, -2, 2, 3), ...zone }] }, undefined, {
        alternatives: 2,
      }).alternatives;
    expect(past({ cableCostFactor: 3 })).toEqual([]);
    expect(past({ forbidden: true }).map(({ lengthKm }) => lengthKm)).toEqual([
      expect.closeTo(4 + 2 * Math.hypot(38, 3), 1),
    ]);
  });

  it('include the other side of an island', () => {
    const result = solve(
      { regions: regionsAt([-30, 0], [30, 0]) },
      seabed((x, y) => 12 - Math.hypot(x, y + 3)),
      { alternatives: 3 },
    );
    const toCentre = Math.hypot(30, 3);
    const round = (sign) =>
      2 * Math.sqrt(toCentre ** 2 - 144) + 24 * (Math.asin(12 / toCentre) + sign * Math.atan(0.1));
    expect(totalsOf(result)).toEqual([-1, 1].map((sign) => expect.closeTo(PER_KM * round(sign), -2)));
    expect(result.alternatives[0].differences).toEqual([
      expect.stringMatching(/^Runs up to 2\d\.\d km further south.* between A and B$/),
    ]);
  });
});

describe('why this station', () => {
  it('each figure equals a solve with that station pinned, and is the discount that makes it win', () => {
    const { scenario, bathymetry, site } = randomWorld(11, 5);
    for (const region of scenario.regions.slice(0, 3)) region.stations.push(site(`Extra ${region.name}`));
    const best = solve(scenario, bathymetry);
    const choices = run({ kind: 'stationChoices', result: best }, planningOf(scenario, bathymetry));
    expect(choices).toHaveLength(scenario.regions.flatMap(({ stations }) => stations).length - 5);
    for (const { region, station: name, wouldCostMore } of choices) {
      expect(
        objective(solve({ ...scenario, pins: { stations: [{ region, station: name }] } }, bathymetry)) -
          objective(best),
      ).toBeCloseTo(wouldCostMore, 3);
      const winsWith = (discount) => {
        const dearer = (each) => ({ ...each, cost: each.cost + (each.name === name ? 0 : discount) });
        const regions = scenario.regions.map((each) =>
          each.name === region ? { ...each, stations: each.stations.map(dearer) } : each,
        );
        return solve({ ...scenario, regions }, bathymetry).nodes.some((node) => node.name === name);
      };
      expect([winsWith(wouldCostMore - 100), winsWith(wouldCostMore + 100)]).toEqual([false, true]);
    }
  });
});

describe('room to move', () => {
  const roomFor = (scenario, extraCost) =>
    run({ kind: 'roomToMove', result: solve(scenario), extraCost }, planningOf(scenario));
  const holds = ({ geometry }, point) => geometry.coordinates.some((rings) => ringsContain(rings, ...geo(point)));

  it('is an ellipse around a straight cable', () => {
    const [corridor] = roomFor({ regions: regionsAt([-30, -9], [30, 9]) }, 2 * PER_KM).corridors;
    const major = (Math.hypot(60, 18) + 2) / 2;
    expectNear(corridor.areaKm2, Math.PI * major * Math.sqrt(major ** 2 - 30 ** 2 - 9 ** 2), 0.03);
    expect([holds(corridor, [0, 7.5]), holds(corridor, [0, 9.2])]).toEqual([true, false]);
  });

  it('is, for a unit, where its three cables together grow by no more', () => {
    const { unitAreas, corridors } = roomFor({ regions: regionsAt(...TRIANGLE), maxCablesPerStation: 1 }, PER_KM);
    const limit = shortestStar(TRIANGLE) + 1;
    let areaKm2 = 0;
    for (let x = -15; x < 15; x += 0.1)
      for (let y = -15; y < 15; y += 0.1) if (starLength([x, y], TRIANGLE) <= limit) areaKm2 += 0.01;
    expectNear(unitAreas[0].areaKm2, areaKm2, 0.06);
    expect(corridors.map((corridor) => corridor.areaKm2 > areaKm2)).toEqual([true, true, true]);
  });

  it('narrows to a waypoint', () => {
    const [corridor] = roomFor(
      { regions: regionsAt([-30, 0], [30, 0]), pins: { waypoints: [place([0, 20])] } },
      500,
    ).corridors;
    expect(
      [
        [-15, 12],
        [15, 12],
        [0, 20],
        [0, 17],
        [0, 0],
      ].map((point) => holds(corridor, point)),
    ).toEqual([true, true, true, false, false]);
  });
});

describe('the engineer’s hand', () => {
  const oblong = { regions: regionsAt(...OBLONG), branchingUnits: { cost: 100 } };

  it('a pinned unit stays, the rest is optimised around it, and its price is shown', () => {
    const result = solve({ ...oblong, pins: { units: [{ name: 'BU 2', ...place([-18, 4]) }] } });
    expect(unitsOf(result).map(({ name, pinned }) => [name, pinned])).toEqual([
      ['BU 2', true],
      ['BU 1', undefined],
    ]);
    expectNear(
      result.lengthKm,
      starLength([-18, 4], OBLONG.slice(0, 2)) + shortestStar([[-18, 4], ...OBLONG.slice(2)]),
      1e-4,
    );
    expectNear(result.withoutPins.cost, PER_KM * (60 + 24 * Math.sqrt(3)) + 200, 1e-4);
  });

  it('a waypoint bends the segment that it names, not a nearer one', () => {
    const free = solve(oblong);
    const trunk = free.cables.find(({ from, to }) =>
      [from, to].every((id) => unitsOf(free).some((unit) => unit.id === id)),
    );
    const waypoint = [-28, 20];
    const result = solve({
      ...oblong,
      pins: { waypoints: [{ ...place(waypoint), side: regionsBeyond(free, trunk) }] },
    });
    expectNear(
      result.lengthKm,
      shortestStar([waypoint, ...OBLONG.slice(0, 2)]) + shortestStar([waypoint, ...OBLONG.slice(2)]),
      0.002,
    );
    expect(result.cables).toHaveLength(result.nodes.length - 1);
    expect(Math.min(...pathOf(result).map((point) => apart(point, waypoint)))).toBeLessThan(1e-6);
  });

  it('several waypoints are passed in the best order', () => {
    const result = solve({
      regions: regionsAt([-30, 0], [30, 0]),
      pins: {
        waypoints: [
          [10, -10],
          [-10, 10],
        ].map((point) => ({ ...place(point), side: ['A'] })),
      },
    });
    expectNear(result.lengthKm, 2 * Math.hypot(20, 10) + Math.hypot(20, 20), 1e-4);
  });

  it('a kept topology outlives prices that would undo it, and takes pins of its own', () => {
    const topology = topologyOf(solve(oblong));
    const kept = solve({ ...oblong, branchingUnits: { cost: 50_000 }, pins: { topology } });
    expect(topologyOf(kept)).toEqual(topology);
    expectNear(kept.lengthKm, 60 + 24 * Math.sqrt(3), 1e-4);
    expectNear(kept.withoutPins.cost, PER_KM * 108, 1e-4);
    const pins = {
      topology,
      units: [{ name: 'BU 1', ...place([-20, 0]) }],
      waypoints: [{ ...place([0, 9]), side: ['C', 'D'] }],
    };
    expectNear(
      solve({ ...oblong, pins }).lengthKm,
      2 * Math.hypot(10, 12) + Math.hypot(20, 9) + shortestStar([[0, 9], ...OBLONG.slice(2)]),
      1e-4,
    );
  });

  it('a unit that cannot have three cables is refused', () => {
    expect(() =>
      solve({ regions: regionsAt([0, 0], [9, 9]), pins: { units: [{ name: 'BU', ...place([5, 0]) }] } }),
    ).toThrow(/pins: No network can keep/);
  });
});

describe('extending a cable', () => {
  const cable = { name: 'Trunk', geometry: line([-45, -45], [-45, 0], [45, -30]) };
  const straight = { name: 'Trunk', geometry: line([-45, 0], [45, 0]) };
  const joinsOf = (result) => result.nodes.flatMap(({ joins }) => joins ?? []).sort();

  it('puts a new unit at the foot of the perpendicular', () => {
    const result = solve({ regions: regionsAt([10, 20]), branchingUnits: { cost: 700 }, extend: cable });
    expectNear(result.cost.total, 700 + (PER_KM * (55 + 3 * 20)) / Math.sqrt(10), 1e-4);
    expect(km(unitsOf(result)[0])).toEqual([expect.closeTo(-1.5, 0), expect.closeTo(-14.5, 0)]);
  });

  it('takes the cheapest of a new unit, a spare branch and a station, for each region by itself', () => {
    const extend = {
      ...straight,
      newUnitCost: 6000,
      spareBranches: [station('Spare', [-25, 0], 1000)],
      stations: [station('End', [45, 0], 500)],
    };
    const result = solve({ regions: regionsAt([-30, 12], [5, -10], [40, 12]), branchingUnits: { cost: 1e6 }, extend });
    expect(joinsOf(result)).toEqual(['newUnit', 'spareBranch', 'station']);
    expectNear(result.cost.total, PER_KM * (13 + 10 + 13) + 7500, 1e-4);
  });

  it('uses a spare branch once', () => {
    const extend = { ...straight, newUnitCost: 3000, spareBranches: [station('Spare', [0, 0], 0)] };
    const result = solve({ regions: regionsAt([0, 12], [5, -12]), branchingUnits: { cost: 1e6 }, extend });
    expect(joinsOf(result)).toEqual(['newUnit', 'spareBranch']);
    expectNear(result.cost.total, PER_KM * 24 + 3000, 1e-4);
  });

  it('says so when a unit stands right on a spare branch, to share it', () => {
    const extend = { ...straight, newUnitCost: 9000, spareBranches: [station('Spare', [0, 0], 0)] };
    const result = solve({ regions: regionsAt([0, 12], [0, -12]), branchingUnits: { cost: 500 }, extend });
    expectNear(result.cost.total, PER_KM * 24 + 500, 1e-4);
    expect(result.warnings).toEqual([expect.stringContaining('stands right at "Spare"')]);
  });

  it('lets new regions share one join', () => {
    const result = solve({ regions: regionsAt([-10, 35], [10, 35]), extend: { ...straight, newUnitCost: 2000 } });
    expectNear(result.cost.total, PER_KM * (35 + 10 * Math.sqrt(3)) + 2000, 1e-4);
  });
});

describe('a route that the user brings', () => {
  const price = (scenario, bathymetry, ...lines) =>
    run(
      { kind: 'priceRoute', route: { name: 'Ours', lines: lines.map((points) => ({ points })) } },
      planningOf(scenario, bathymetry),
    );

  it.each([3, 5, 8, 13])('gives back the total of our own network (seed %i)', (seed) => {
    const { scenario, bathymetry } = randomWorld(seed, 6);
    const best = solve(scenario, bathymetry);
    const again = price(scenario, bathymetry, ...best.cables.map(({ path }) => path.map(([lon, lat]) => [lon, lat])));
    expectNear(again.cost.total, best.cost.total, 5e-4);
    expect(again.optimality).toBe('given');
  });

  it('finds the unit where a branch ends on a trunk, and says what the route misses', () => {
    const regions = regionsAt([-30, 0], [30, 0], [0, 20], [40, 40]).map((region) => ({
      ...region,
      stations: [{ ...region.stations[0], cost: 100 }],
    }));
    const result = price(
      { regions, branchingUnits: { cost: 7000 } },
      undefined,
      [
        [-30, 0],
        [30, 0],
      ].map(geo),
      [
        [0, 20],
        [0, 10],
      ].map(geo),
      [
        [0, 10],
        [0, 0],
      ].map(geo),
    );
    expect([result.cables.length, unitsOf(result).length]).toEqual([3, 1]);
    expectNear(result.cost.total, 80 * PER_KM + 7300, 1e-5);
    expect(result.warnings).toEqual(['The route does not land in region "D".']);
  });

  it('refuses one that leaves the bathymetry', () => {
    expect(() =>
      price({}, undefined, [
        [0, 0],
        [3, 0],
      ]),
    ).toThrow(/leaves the bathymetry at longitude 3/);
  });
});
