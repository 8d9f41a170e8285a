import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectNear } from './support/near';
import { objective, PER_KM, solve, unitsOf } from './support/plane';
import { randomWorld } from './support/random-world';

/** Two finishings of one network differ by less than this. */
const FINISHING_SHARE = 2e-4;

/** What `exact` allows. */
const EXACT_SHARE = 5e-4;

const { SEABRANCH_SEED = 2026, SEABRANCH_RUNS_FACTOR = 1 } = process.env;

function forRandomWorlds(runs, [fewest, most], check) {
  const worlds = fc.record({ seed: fc.nat(), regions: fc.integer({ min: fewest, max: most }) });
  const property = fc.property(worlds, ({ seed, regions }) => check(randomWorld(seed, regions)));
  fc.assert(property, { seed: Number(SEABRANCH_SEED), numRuns: runs * SEABRANCH_RUNS_FACTOR, endOnFailure: true });
}

/** Most of these tests have no use for the comparisons, which take half the time. */
const solveAlone = (scenario, bathymetry, how) => solve(scenario, bathymetry, { ...how, comparisons: false });

/** A place at random may be one where no unit can stand. */
function unlessRefused(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (/The pinned unit "Pin" cannot be at/.test(error.message)) return undefined;
    throw error;
  }
}

describe('on random seabeds with islands, zones, armour, burial, repeaters and risk', () => {
  it('the order of regions and candidates changes nothing', () =>
    forRandomWorlds(8, [3, 7], ({ scenario, bathymetry }) => {
      const regions = scenario.regions
        .toReversed()
        .map((region) => ({ ...region, stations: region.stations.toReversed() }));
      const [first, second] = [solveAlone(scenario, bathymetry), solveAlone({ ...scenario, regions }, bathymetry)];
      expectNear(objective(second), objective(first), 1e-9);
      expect(second.nodes.map(({ name }) => name).sort()).toEqual(first.nodes.map(({ name }) => name).sort());
    }));

  it('a dearer unit never means more units', () =>
    forRandomWorlds(6, [4, 7], ({ scenario, bathymetry }) => {
      const zones = scenario.zones.filter((zone) => zone.branchingUnitCost === undefined);
      const counts = [0.1, 1.5, 5, 20].map((price) => {
        const branchingUnits = { ...scenario.branchingUnits, cost: price * PER_KM };
        return unitsOf(solveAlone({ ...scenario, zones, branchingUnits }, bathymetry)).length;
      });
      expect(counts).toEqual(counts.toSorted((a, b) => b - a));
    }));

  it('a new candidate never raises the total', () =>
    forRandomWorlds(10, [3, 6], ({ scenario, bathymetry, site }) => {
      const [first, ...others] = scenario.regions;
      const regions = [{ ...first, stations: [...first.stations, site('New')] }, ...others];
      expect(objective(solveAlone({ ...scenario, regions }, bathymetry))).toBeLessThanOrEqual(
        objective(solveAlone(scenario, bathymetry)) * (1 + FINISHING_SHARE),
      );
    }));

  it('the network is never dearer than the spanning tree of its pairs', () =>
    forRandomWorlds(5, [3, 5], ({ scenario: world, bathymetry }) => {
      const regions = world.regions.map(({ name, stations }) => ({ name, stations: [{ ...stations[0], cost: 0 }] }));
      const scenario = { ...world, regions, maxCablesPerStation: undefined };
      const pairs = regions.flatMap((a, i) =>
        regions
          .slice(0, i)
          .map((b) => ({ a, b, cost: objective(solveAlone({ ...scenario, regions: [a, b] }, bathymetry)) })),
      );
      let spanning = 0;
      for (const joined = new Set([regions[0]]); joined.size < regions.length;) {
        const [next] = pairs.filter(({ a, b }) => joined.has(a) !== joined.has(b)).sort((x, y) => x.cost - y.cost);
        joined.add(next.a).add(next.b);
        spanning += next.cost;
      }
      const result = solve(scenario, bathymetry);
      expect(objective(result)).toBeLessThanOrEqual(spanning * (1 + FINISHING_SHARE));
      expectNear(result.withoutUnits.cost + result.withoutUnits.risk, spanning, FINISHING_SHARE);
    }));

  function expectSameWhenExhaustive(scenario, bathymetry) {
    const [pruned, exhaustive] = [
      solveAlone(scenario, bathymetry),
      solveAlone(scenario, bathymetry, { exhaustive: true }),
    ];
    // Only the places of units among repeaters may leave a doubt.
    for (const { optimality } of [pruned, exhaustive])
      expect(scenario.repeaters ? ['exact', 'refined'] : ['exact']).toContain(optimality);
    expectNear(objective(pruned), objective(exhaustive), FINISHING_SHARE);
  }

  it('pruned and exhaustive searches give the same total', () =>
    forRandomWorlds(12, [3, 6], ({ scenario, bathymetry }) => expectSameWhenExhaustive(scenario, bathymetry)));

  // With repeaters, so many regions can have more near rivals than are ever listed.
  it('so do they with more regions and no repeaters', () =>
    forRandomWorlds(8, [7, 8], ({ scenario, bathymetry }) =>
      expectSameWhenExhaustive({ ...scenario, repeaters: undefined }, bathymetry),
    ));

  it('so do they with a pinned unit, or a waypoint on a named segment', () =>
    forRandomWorlds(8, [4, 6], ({ scenario: world, bathymetry, site }) => {
      const scenario = {
        ...world,
        zones: world.zones.slice(0, 3),
        branchingUnits: { cost: world.branchingUnits.cost },
      };
      const { lon, lat } = site('Pin', -100);
      for (const pins of [{ units: [{ name: 'Pin', lon, lat }] }, { waypoints: [{ lon, lat, side: ['R0', 'R1'] }] }]) {
        const [pruned, exhaustive] = [false, true].map((each) =>
          solveAlone({ ...scenario, pins }, bathymetry, { exhaustive: each }),
        );
        expectNear(objective(pruned), objective(exhaustive), FINISHING_SHARE);
      }
    }));

  it('a pin never lowers the total below what was claimed', () =>
    forRandomWorlds(8, [3, 5], ({ scenario, bathymetry, site }) => {
      const free = solveAlone(scenario, bathymetry);
      const { lon, lat } = site('Waypoint', -100);
      const region = scenario.regions[0];
      const besideUnits = unitsOf(free).flatMap((unit) =>
        [
          [0.015, 0.01],
          [-0.02, 0.03],
          [0, -0.06],
        ].map(([east, north]) => ({ lon: unit.lon + east, lat: unit.lat + north })),
      );
      for (const pins of [
        { waypoints: [{ lon, lat }] },
        { stations: [{ region: region.name, station: region.stations.at(-1).name }] },
        ...[{ lon, lat }, ...besideUnits.slice(0, 3)].map((place) => ({ units: [{ name: 'Pin', ...place }] })),
      ]) {
        const pinned = unlessRefused(() => (pins.units ? solveAlone : solve)({ ...scenario, pins }, bathymetry));
        if (!pinned) continue;
        expect(objective(pinned)).toBeGreaterThanOrEqual(free.lowerBound ?? objective(free) * (1 - EXACT_SHARE));
        if (pins.units) continue;
        const cheaper = Math.min(objective(free), objective(pinned));
        expectNear(pinned.withoutPins.cost + pinned.withoutPins.risk, cheaper, FINISHING_SHARE);
      }
    }));
});
