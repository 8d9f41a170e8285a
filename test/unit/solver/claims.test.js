import { describe, expect, it } from 'vitest';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { withPrepared } from '../../../src-main/solver/topology/prepared-scenario';
import { Ranking } from '../../../src-main/solver/topology/trees/ranking';
import { searchTrees } from '../../../src-main/solver/topology/trees/strategy';
import {
  apart,
  box,
  engine,
  objective,
  PER_KM,
  planningOf,
  randomFrom,
  regionsAt,
  seabed,
  solve,
  station,
} from './support/plane';
import { randomWorld } from './support/random-world';

/** What `exact` allows. */
const EXACT_SHARE = 5e-4;
const { SEABRANCH_RUNS_FACTOR = 1 } = process.env;

const levelSea = seabed(() => -1000, 1);

/** Of a segment on a level sea, with so many of its ends at stations. */
const billOf = (km, stationEnds, { spacingKm, cost }) =>
  PER_KM * km + cost * Math.max(0, Math.ceil((1.0002 * km) / spacingKm - stationEnds / 2));

function lattice(stepKm, reachKm = 40) {
  const side = Array.from({ length: (2 * reachKm) / stepKm + 1 }, (_, i) => i * stepKm - reachKm);
  return side.flatMap((x) => side.map((y) => [x, y]));
}

function dearRepeaters(random) {
  return { spacingKm: 10 + 25 * random(), cost: PER_KM * (4 + 20 * random()) };
}

describe('on a level sea with dear repeaters', () => {
  const rules = { maxCablesPerStation: 1, grid: { cellKm: 1 } };

  it('no other place for a unit beats the exact total', () => {
    const places = lattice(0.125);
    for (let seed = 1; seed <= 15 * SEABRANCH_RUNS_FACTOR; seed++) {
      const random = randomFrom(seed);
      const ends = [0, 1, 2].map((i) => {
        const [turn, km] = [2.1 * i + random(), 20 + 20 * random()];
        return [km * Math.cos(turn), km * Math.sin(turn)];
      });
      const repeaters = dearRepeaters(random);
      const billAt = (place) => ends.reduce((sum, end) => sum + billOf(apart(place, end), 1, repeaters), 0);
      const known = places.reduce((least, place) => Math.min(least, billAt(place)), Infinity);
      const result = solve({ ...rules, regions: regionsAt(...ends), repeaters }, levelSea);
      expect([seed, result.optimality]).toEqual([seed, 'exact']);
      expect(objective(result), `seed ${seed}`).toBeLessThan(known * (1 + EXACT_SHARE));
    }
  });

  it('nor do any other places for two units', () => {
    const places = lattice(1.25);
    for (let seed = 1; seed <= 5 * SEABRANCH_RUNS_FACTOR; seed++) {
      const random = randomFrom(seed);
      const ends = [-1, 1].map((x) => [-1, 1].map((y) => [x * (25 + 15 * random()), y * (12 + 15 * random())]));
      const repeaters = dearRepeaters(random);
      const [west, east] = ends.map((pair) =>
        places.map((place) => pair.reduce((sum, end) => sum + billOf(apart(place, end), 1, repeaters), 0)),
      );
      let known = Infinity;
      for (let a = 0; a < places.length; a++) {
        for (let b = 0; b < places.length; b++) {
          if (west[a] + east[b] < known)
            known = Math.min(known, west[a] + east[b] + billOf(apart(places[a], places[b]), 0, repeaters));
        }
      }
      const result = solve({ ...rules, regions: regionsAt(...ends.flat()), repeaters }, levelSea);
      expect(objective(result), `seed ${seed}`).toBeLessThan(known * (1 + EXACT_SHARE));
    }
  });
});

describe('among islands and zones, with a place for the unit that no small move finds', () => {
  const { scenario, bathymetry } = randomWorld(142542, 3);
  const pins = { units: [{ name: 'Pin', lon: -0.157054, lat: -0.132129 }] };

  it('that place is found, and not called exact', () => {
    const [free, pinned] = [solve(scenario, bathymetry), solve({ ...scenario, pins }, bathymetry)];
    expect(objective(free)).toBeLessThan(objective(pinned) * (1 + EXACT_SHARE));
    expect(free.optimality).toBe('refined');
    expect(free.lowerBound).toBeLessThan(objective(pinned));
  });

  it('the bound holds with the limits enforced', () => {
    const limited = { ...scenario, checks: { enforce: true, maxSideSlopeDeg: 45, minSeparationDepths: 0 } };
    const [free, pinned] = [solve(limited, bathymetry), solve({ ...limited, pins }, bathymetry)];
    expect(free.lowerBound).toBeLessThan(Math.min(objective(free), objective(pinned)));
  });
});

it('the floor under unlisted networks allows for a mesh that overprices them', () => {
  // Two lanes of cheap ground run between the rows of the mesh, one to each candidate.
  const dear = (...sides) => ({ geometry: box(...sides), cableCostFactor: 2 });
  const regions = [
    ...regionsAt([0, 0.5]),
    { name: 'B', stations: [station('West', [-45, 0.5]), station('East', [45, 0.5])] },
  ];
  const zones = [dear(-60, -60, 60, 0.2), dear(-60, 0.8, 60, 60)];
  const scenario = { regions, zones, grid: { cellKm: 1 }, checks: { enforce: true } };
  const progress = new ProgressRange();
  const floor = withPrepared(planningOf(scenario, levelSea), { engine, progress }, (prepared) => {
    const { units } = prepared;
    const terminals = prepared.terminalsFor({}, units);
    const search = { terminals, units, finisher: prepared.finisherFor(units), count: 1, progress };
    const found = searchTrees(prepared, search);
    expect(found.listing.trees).toHaveLength(1);
    return new Ranking(prepared, search, found).unlistedCost;
  });
  expect(floor).toBeLessThan(45 * PER_KM);
});
