import { describe, expect, it } from 'vitest';
import { editableOf } from '../../../src-main/domain/route/editable-route';
import { Drafter } from '../../../src-main/solver/studies/drafts/drafter';
import { memoryCache } from '../../../src-main/solver/studies/drafts/memory-cache';
import { expectNear } from './support/near';
import {
  apart,
  box,
  engine,
  geo,
  km,
  line,
  objective,
  PER_KM,
  place,
  planningOf,
  randomFrom,
  regionsAt,
  seabed,
  shortestStar,
  station,
  unitsOf,
} from './support/plane';
import { ask, design, highs, openSea, weakPartsOf } from './support/protected';
import { randomWorld } from './support/random-world';

const { SEABRANCH_RUNS_FACTOR = 1 } = process.env;
const together = { separationKm: 0 };
const square = [
  [-20, -20],
  [20, -20],
  [20, 20],
  [-20, 20],
];
const ends = [
  [-40, 0],
  [40, 0],
];

const sharedKmOf = ({ cables }) => cables.reduce((sum, { sharedKm }) => sum + sharedKm, 0);
const tourKm = (points) => points.reduce((sum, point, i) => sum + apart(point, points.at(i - 1)), 0);
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
const shortestTourKm = ([first, ...rest]) => Math.min(...ordersOf(rest).map((order) => tourKm([first, ...order])));
const stationNames = ({ nodes }) => nodes.filter(({ region }) => region).map(({ name }) => name);

function survivor(scenario, ...more) {
  const result = design(scenario, ...more);
  expect(weakPartsOf(scenario, result)).toEqual([]);
  return result;
}

describe('the cheapest network that survives', () => {
  it('is the shortest tour of a few stations, beside the best tree', () => {
    for (const seed of [1, 2, 3]) {
      const random = randomFrom(seed);
      const points = Array.from({ length: 7 }, () => [80 * random() - 40, 80 * random() - 40]);
      const result = survivor({ regions: regionsAt(...points), protection: together });
      expectNear(result.cost.total, PER_KM * shortestTourKm(points), 1e-3);
      expect(result.optimality).toBe('exact');
      expect(result.withoutProtection.cost).toBeLessThan(result.cost.total);
    }
  });

  it('hangs an unprotected region from a unit', () => {
    const [a, b, c, spur] = [
      [-30, 0],
      [30, 0],
      [0, -35],
      [0, 40],
    ];
    const protection = { ...together, regions: ['A', 'B', 'C'] };
    const result = survivor({ regions: regionsAt(a, b, c, spur), branchingUnits: { cost: PER_KM }, protection });
    expect(unitsOf(result)).toHaveLength(1);
    expectNear(result.cost.total, PER_KM * (1 + shortestStar([a, b, spur]) + apart(a, c) + apart(b, c)), 1e-3);
  });

  it('never passes two rings through one station, whose loss would part them', () => {
    const bow = [
      [0, 0],
      [-40, -4],
      [-40, 4],
      [40, -4],
      [40, 4],
    ];
    expect(survivor({ regions: regionsAt(...bow), protection: together }).cables).toHaveLength(5);
  });

  it('builds only what the lines that exist lack, and nothing where they suffice', () => {
    const old = (a, b) => ({
      name: `Old ${a}${b}`,
      joins: ['ABCD'[a], 'ABCD'[b]],
      geometry: line(square[a], square[b]),
    });
    const scenario = {
      regions: regionsAt(...square),
      existingLines: [old(0, 1), old(1, 2), old(2, 3)],
      protection: {},
    };
    expect(stationNames(survivor(scenario))).toEqual(['A', 'D']);
    const whole = survivor({ ...scenario, existingLines: [...scenario.existingLines, old(3, 0)] });
    expect(whole).toMatchObject({ cables: [], cost: { total: 0 }, risk: { total: 0 } });
    expect(whole.warnings.join()).toMatch('nothing to build');
  });

  it('lands twice on a coast, far enough apart', () => {
    const coast = { name: 'A', coast: { area: box(-50, -40, -30, 40), cost: 0 } };
    const scenario = {
      regions: [coast, regionsAt([0, 0], [40, 0])[1]],
      protection: { dualLanding: ['A'], separationKm: 10 },
    };
    const result = survivor(
      scenario,
      seabed((x) => -10 * (x + 40), 1),
    );
    const [first, second] = result.nodes.filter(({ region }) => region === 'A').map(km);
    expect(apart(first, second)).toBeGreaterThanOrEqual(10);
    expect(sharedKmOf(result)).toBe(0);
    expect(objective(result)).toBeLessThan(1.02 * 2 * 80 * PER_KM);
  });

  it('is found for forty regions of which half are protected, over a bound', () => {
    const random = randomFrom(5);
    const regions = regionsAt(...Array.from({ length: 40 }, () => [90 * random() - 45, 90 * random() - 45]));
    const protection = { ...together, regions: regions.slice(0, 20).map(({ name }) => name) };
    const scenario = { regions, branchingUnits: { cost: PER_KM / 4 }, protection };
    const result = survivor(scenario);
    expect(result.cost.total).toBeLessThan(design({ ...scenario, protection: together }).cost.total);
    expect(result.lowerBound).toBeLessThan(result.cost.total);
    expect(result.gap).toBeLessThan(0.25);
  });

  it('holds on random seabeds, where no pinned station beats what was claimed', () => {
    for (let seed = 1; seed <= 3 * SEABRANCH_RUNS_FACTOR; seed++) {
      const { scenario: world, bathymetry } = randomWorld(seed, 4);
      const protection = { regions: ['R0', 'R1', 'R2'], separationKm: seed % 2 ? 3 : 0, penaltyPerKm: 5 * PER_KM };
      const scenario = { ...world, maxCablesPerStation: seed % 3 ? undefined : 2, protection };
      const free = survivor(scenario, bathymetry);
      expect(free.lowerBound ?? 0).toBeLessThanOrEqual(objective(free));
      const { name: region, stations } = scenario.regions.toSorted((a, b) => b.stations.length - a.stations.length)[0];
      const other = stations.find(({ name }) => !stationNames(free).includes(name)) ?? stations[0];
      const pinned = survivor({ ...scenario, pins: { stations: [{ region, station: other.name }] } }, bathymetry);
      expect(objective(pinned), `seed ${seed}`).toBeGreaterThanOrEqual(free.lowerBound ?? 0.9995 * objective(free));
    }
  });
});

describe('segments that back each other up', () => {
  const pair = { regions: regionsAt(...ends), protection: { separationKm: 6, penaltyPerKm: 20 * PER_KM } };
  const bowKm = (asideKm, fromKm) => 80 + 2 * (Math.hypot(fromKm, asideKm) - fromKm);

  it('both give way', () => {
    const result = survivor(pair);
    expect(sharedKmOf(result)).toBe(0);
    expectNear(result.lengthKm, 2 * bowKm(3, 26), 1e-3);
    expect(result.lowerBound).toBeLessThan(result.cost.total);
    expect(result.lowerBound).toBeGreaterThan(0.99 * 160 * PER_KM);
  });

  it('share a strait that has no room, and are billed for it by KP', () => {
    const wall = (...sides) => ({ geometry: box(...sides), forbidden: true });
    const result = survivor({ ...pair, zones: [wall(-5, 1, 5, 60), wall(-5, -60, 5, -1)] });
    expectNear(result.risk.sharedCorridors, sharedKmOf(result) * 20 * PER_KM, 1e-9);
    for (const [i, { sharedStretches, routeKm }] of result.cables.entries()) {
      expect(sharedStretches).toMatchObject([{ with: result.cables[1 - i].name }]);
      expect(sharedStretches[0].fromKp).toBeLessThan(routeKm / 2 - 5);
      expect(sharedStretches[0].toKp).toBeGreaterThan(routeKm / 2 + 5);
    }
  });

  it('stay apart once they are laid as legs', () => {
    const result = survivor({ ...pair, checks: { enforce: true, minLegKm: 1 } });
    expect(result.cables.every(({ positions }) => positions)).toBe(true);
    expect(sharedKmOf(result)).toBe(0);
    expectNear(result.lengthKm, 2 * bowKm(3, 26), 3e-3);
  });

  it('are measured on a given route, and parted by optimising it', () => {
    const lines = [0.5, -0.5].map((y) => ({ points: [ends[0], [0, y], ends[1]].map(geo) }));
    const given = ask({ kind: 'priceRoute', route: { name: 'Side by side', lines } }, pair);
    // They draw apart by 1 in 40, so each is too near from 2 km / (1 - 4 / 40) out.
    expectNear(sharedKmOf(given), 2 * (80 - 2 * (2 / 0.9)), 0.005);
    const route = editableOf(given, ask({ kind: 'documents', result: given }, pair));
    const job = { kind: 'reroute', route, segment: 0, first: 0, last: route.segments[0].points.length - 1 };
    const moved = [{ points: ask(job, pair) }, lines[1]];
    expect(sharedKmOf(ask({ kind: 'priceRoute', route: { name: 'Parted', lines: moved } }, pair))).toBeLessThan(0.1);
  });
});

describe('a protected network works with', () => {
  const ring = { regions: regionsAt(...square), protection: together };
  const choosing = {
    ...ring,
    regions: ring.regions.with(0, { name: 'A', stations: [station('Near', square[0]), station('Far', [-30, -20])] }),
  };
  const furtherKm = 10 + Math.hypot(10, 40) - 40;

  it('a waypoint and a pinned unit', () => {
    const through = survivor({ ...ring, pins: { waypoints: [place([0, 35])] } });
    expectNear(through.lengthKm, 120 + 2 * 25, 1e-3);
    expectNear(through.withoutPins.lengthKm, 160, 1e-3);
    const pinned = survivor({ ...ring, pins: { units: [{ name: 'Hub', ...place([0, 0]) }] } });
    expect(unitsOf(pinned)).toMatchObject([{ name: 'Hub', pinned: true }]);
  });

  it('a kept topology, which must itself survive', () => {
    const kept = (...pairs) => ({
      ...choosing,
      pins: { topology: pairs.map(([from, to]) => ({ from: { region: from }, to: { region: to } })) },
    });
    expectNear(survivor(kept('AC', 'CB', 'BD', 'DA')).lengthKm, 80 + 80 * Math.SQRT2, 1e-3);
    expect(() => design(kept('AB', 'BC', 'CD'))).toThrow('must itself survive');
  });

  it('alternatives, and why a station lost', () => {
    const result = survivor(choosing, openSea, { alternatives: 2 });
    expect(result.alternatives).toHaveLength(2);
    for (const other of result.alternatives) expect(weakPartsOf(choosing, other)).toEqual([]);
    expect(result.alternatives[0].differences).toEqual(['Lands at Far instead of Near']);
    expectNear(ask({ kind: 'stationChoices', result }, choosing)[0].wouldCostMore, furtherKm * PER_KM, 0.01);
    expect(() => ask({ kind: 'roomToMove', result, extraCost: 1000 }, choosing)).toThrow('no meaning');
  });

  it('a sweep of the price of a unit', () => {
    const regions = regionsAt([-30, 0], [30, 0], [0, -35], [0, 40]);
    const scenario = { regions, protection: { ...together, regions: ['A', 'B', 'C'] } };
    const { ranges } = ask({ kind: 'sweep', low: 0, high: 20 * PER_KM }, scenario);
    expect(ranges.map(({ branchingUnits }) => branchingUnits)).toEqual([1, 0]);
    expectNear(ranges[0].to, PER_KM * (100 - (40 + 30 * Math.sqrt(3))), 0.01);
  });

  it('the price of protecting each region', () => {
    const regions = regionsAt([-40, 0], [-20, 0], [-30, 10], [40, 0]);
    const { regions: prices } = ask({ kind: 'protectionPrices' }, { regions, protection: together });
    expectNear(prices[3].cost, PER_KM * (Math.hypot(70, 10) - Math.hypot(10, 10)), 0.01);
    expect(prices[1].cost).toBeLessThan(prices[3].cost / 10);
  });

  it('drafts', () => {
    const draft = new Drafter(planningOf(ring, openSea), engine, memoryCache(), highs).draft();
    expect(draft.routes).toHaveLength(4);
    expectNear(draft.total, 160 * PER_KM, 0.005);
  });

  it('a shortcut over land', () => {
    const regions = regionsAt([-15, -5], [15, 0], [-15, 5]);
    const isthmus = seabed((x, y) => (Math.abs(x) < 2 && y < 40 ? 50 : -500), 1);
    const scenario = { regions, protection: together };
    const { shortcuts, lengthKm } = survivor(scenario, isthmus);
    expect(survivor({ ...scenario, zones: shortcuts.map(({ zone }) => zone) }, isthmus).lengthKm).toBeLessThan(
      lengthKm / 2,
    );
  });
});
