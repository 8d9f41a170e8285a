// Each short cut in the cost model must give what the long way gives.
import { describe, expect, it, vi } from 'vitest';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { UnitPrices } from '../../../src-main/solver/pricing/costs/unit-prices';
import { EdgeIndex } from '../../../src-main/solver/pricing/ground/edge-index';
import { withinReach } from '../../../src-main/solver/pricing/ground/within-reach';
import { cableKmAlong, measureCable } from '../../../src-main/solver/pricing/bill/measure';
import { BreachMeter } from '../../../src-main/solver/pricing/limits/breach-meter';
import { CalmGround } from '../../../src-main/solver/pricing/limits/calm-ground';
import { expectNear } from './support/near';
import { box, geo, gridOver, line, PER_KM, planningOf, randomFrom, regionsAt, seabed, solve } from './support/plane';
import { randomWorld } from './support/random-world';

function modelOf(seed, changes, finerLayers = []) {
  const { scenario, bathymetry } = randomWorld(seed, 2);
  scenario.existingLines[0].separationDepths = 2;
  return new CostModel(planningOf({ ...scenario, ...changes }, [bathymetry, ...finerLayers]));
}

describe('a line through plain cells', () => {
  const holed = seabed((x, y) => (Math.hypot(x - 5, y) < 4 ? NaN : -1900 - 3 * x), 0.4, [-20, -20, 20, 20]);

  it.each([
    ['among islands, zones and cables', {}, []],
    ['with the limits enforced', { checks: { enforce: true, minDepthM: 100 } }, []],
    ['where land may be crossed', { zones: [{ geometry: box(-50, -50, 0, 50), allowLand: true }] }, []],
    ['on and off a finer layer with a hole', {}, [holed]],
  ])('costs what it does piece by piece, %s', (_, changes, layers) => {
    const quick = modelOf(4, changes, layers);
    const slow = quick.forOnePass();
    const random = randomFrom(1);
    let open = 0;
    for (let i = 0; i < 3000; i++) {
      const from = [80 * random() - 40, 80 * random() - 40];
      const ends = [...geo(from), ...geo(from.map((km) => km + 20 * random() - 10))];
      const cost = slow.stretchCost(...ends);
      if (cost === Infinity) expect(quick.stretchCost(...ends)).toBe(Infinity);
      else expectNear(quick.stretchCost(...ends), cost, 2e-4);
      open += cost < Infinity;
    }
    expect(open).toBeGreaterThan(1500);
  });

  it('is as long over many degrees of latitude as the bill has it, and off the data too', () => {
    const rolling = gridOver(
      [0, 55, 12, 70],
      0.05,
      0.05,
      (lon, lat) => -900 + 700 * Math.sin(3 * lon) * Math.cos(2 * lat),
    );
    const cable = { costPerKm: PER_KM, slackPercent: 3, burial: { maxDepthM: 1000, costPerKm: 1, slackPercent: 1 } };
    const model = new CostModel(planningOf({ cable }, rolling));
    for (const lat of [55.7, 56.9, 69, 71]) {
      const points = [
        [1, 55.5],
        [11, lat],
      ];
      expectNear(cableKmAlong(model, points), measureCable(model, points).cableKm, 3e-7);
    }
  });

  it('pays for a cable that runs exactly along the edge of a cell', () => {
    const existingLines = [{ name: 'Meridian', geometry: line([0, -50], [0, 50]), crossingCost: 7 * PER_KM }];
    const model = new CostModel(planningOf({ existingLines }));
    expectNear(model.stretchCost(...geo([-3.2, 1.1]), ...geo([2.8, 1.1])), 13 * PER_KM, 1e-6);
  });
});

it('calm ground hides no breach', () => {
  const checks = { enforce: true, minDepthM: 300, maxSlopeDeg: 14, maxSideSlopeDeg: 10, minShoreDistanceKm: 3 };
  const model = modelOf(6, { checks });
  const meter = new BreachMeter(model.seabed, model.otherLines, model.limits);
  const random = randomFrom(4);
  const stretches = Array.from({ length: 3000 }, () => {
    const from = [90 * random() - 45, 90 * random() - 45];
    return [geo(from), geo(from.map((km) => km + 6 * random() - 3))];
  });
  const breachKms = () =>
    stretches.map(([from, to]) => (meter.measure(from, to, { approaches: [], neighbours: [] }), meter.breachKm));
  const asked = vi.spyOn(CalmGround.prototype, 'deepestUnder');
  const quick = breachKms();
  expect(asked.mock.results.filter(({ value }) => value > 0).length).toBeGreaterThan(200);
  asked.mockReturnValue(NaN);
  expect(breachKms()).toEqual(quick);
  asked.mockRestore();
  expect(quick.filter(Boolean).length).toBeGreaterThan(300);
});

it('a box with one price for a unit has that price wherever a cable may lie', () => {
  const depthPrices = [{ fromDepthM: 1700, cost: 9 * PER_KM }];
  const branchingUnits = { cost: PER_KM, minDepthM: 1100, maxDepthM: 1950, maxSlopeDeg: 9, depthPrices };
  const model = modelOf(5, { branchingUnits, checks: { enforce: true } });
  const units = new UnitPrices(model);
  const random = randomFrom(2);
  const prices = new Set();
  for (let i = 0; i < 3000; i++) {
    const [x, y] = [90 * random() - 45, 90 * random() - 45];
    const price = units.throughout([...geo([x, y]), ...geo([x + 1.5, y + 1.5])]);
    prices.add(price);
    for (let j = 0; j < 10 && price !== undefined; j++) {
      const at = geo([x + 1.5 * random(), y + 1.5 * random()]);
      if (model.openPlaceAt(...at)) expect(units.at(...at)).toBe(price);
    }
  }
  expect([...prices]).toEqual(expect.arrayContaining([undefined, PER_KM, 9 * PER_KM, Infinity]));
});

it('the edges near a box do not depend on what was asked before', () => {
  const random = randomFrom(3);
  const edges = Array.from({ length: 400 }, () => {
    const [x1, y1] = [178 + 2 * random(), 2 * random()];
    return { x1, y1, x2: x1 + 0.3 * random(), y2: y1 + 0.3 * random() - 0.15 };
  });
  const index = new EdgeIndex(edges);
  for (let i = 0, lon = 179, lat = 1; i < 500; i++, lon += 0.1 * random() - 0.047, lat += 0.1 * random() - 0.05) {
    const size = 10 ** (-3 * random());
    const west = i % 50 ? lon : lon - 360;
    const bounds = [west, lat, west + size, lat + size];
    expect(index.within(bounds)).toEqual(new EdgeIndex(edges).within(bounds));
  }
});

describe('cables and hazards out of reach', () => {
  const hazardAt = (name, x, bufferKm) => ({ name, geometry: line([x, -9], [x, 9]), bufferKm, penaltyPerKm: PER_KM });
  const namesKept = (scenario) => withinReach(planningOf(scenario)).scenario.hazards.map(({ name }) => name);

  it('are dropped, unless a buffer brings them near the data or the planning area', () => {
    const hazards = [hazardAt('On the data', 45, 1), hazardAt('Far', 400, 1), hazardAt('Far and wide', 400, 380)];
    expect(namesKept({ hazards })).toEqual(['On the data', 'Far and wide']);
    expect(namesKept({ hazards, grid: { bounds: [...geo([-50, -50]), ...geo([0, 50])] } })).toEqual(['Far and wide']);
  });

  it('change nothing, and leave the result as its own baseline', () => {
    const regions = regionsAt([-30, 0], [30, 5]);
    const existingLines = [{ name: 'Far', geometry: line([900, -9], [900, 9]), separationDepths: 3 }];
    const { withoutPenalties, ...result } = solve({ regions, existingLines, hazards: [hazardAt('Far', 400, 1)] });
    expect(result).toEqual(solve({ regions }));
    expect(withoutPenalties).toEqual({ cost: result.cost.total, risk: 0, lengthKm: result.lengthKm });
  });
});
