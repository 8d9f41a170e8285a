import { describe, expect, it } from 'vitest';
import { OverBudgetError } from '../../../src-main/solver/fields/kernels/engine';
import { Field } from '../../../src-main/solver/fields/surface/field';
import { cheapestNodes, makeField } from '../../../src-main/solver/fields/surface/marching';
import { Surface } from '../../../src-main/solver/fields/surface/surface';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { nodesOf, plainMarch } from './support/plain-march';
import { apart, engine, km, PER_KM, planningOf, randomFrom, seabed } from './support/plane';
import { randomWorld } from './support/random-world';

function surfaceOf(scenario, bathymetry) {
  return new Surface(engine, new CostModel(planningOf(scenario, bathymetry)), bathymetry);
}

describe('the march', () => {
  it.each([1, 2, 3])('gives the plain fast march’s costs among islands, zones and crossings (seed %i)', (seed) => {
    const { scenario, bathymetry } = randomWorld(seed, 2);
    const surface = surfaceOf(scenario, bathymetry);
    const open = nodesOf(surface).filter((node) => surface.isOpen(node));
    const random = randomFrom(seed);
    const seeds = [0, 9000, 20_000].map((cost) => ({ node: open[Math.floor(random() * open.length)], cost }));
    const [field, expected] = [makeField(surface, { seeds }), plainMarch(surface, seeds)];
    const wrong = nodesOf(surface).filter((node) =>
      expected.has(node) ? !(Math.abs(field.at(node) - expected.get(node)) < 0.01 * PER_KM) : field.at(node) < Infinity,
    );
    expect(expected.size).toBeGreaterThan(8000);
    expect(wrong).toEqual([]);
  });

  it('measures along a tilted seabed in every direction', () => {
    const surface = surfaceOf(
      {},
      seabed((x, y) => -6000 + 300 * x + 200 * y, 0.1, [-10, -10, 10, 10]),
    );
    const field = makeField(surface, { seeds: [{ node: surface.mesh.node(100, 100), cost: 0 }] });
    const errors = nodesOf(surface).flatMap((node) => {
      const [x, y] = km(surface.mesh.position(node));
      return apart([x, y], [0, 0]) > 8
        ? [Math.abs(field.at(node) / (PER_KM * Math.hypot(x, y, 0.3 * x + 0.2 * y)) - 1)]
        : [];
    });
    expect(Math.max(...errors)).toBeLessThan(0.008);
  });

  it('stores only what is under its limit, with the same values', () => {
    const surface = surfaceOf({}, seabed());
    const seeds = [{ node: surface.mesh.node(100, 100), cost: 5e9 }];
    const [whole, limited] = [
      makeField(surface, { seeds }),
      makeField(surface, { seeds, limit: 5e9 + 12 * PER_KM, clip: true }),
    ];
    expect(limited.tileCount).toBeLessThan(whole.tileCount / 6);
    const expectedAt = (node) => (whole.at(node) <= 5e9 + 12 * PER_KM ? whole.at(node) : Infinity);
    expect(
      nodesOf(surface).filter(
        (node) => Math.abs(whole.at(node) - 5e9 - 12 * PER_KM) > 5 && Math.abs(limited.at(node) - expectedAt(node)) > 5,
      ),
    ).toEqual([]);
  });

  it('says so when a field does not fit, and gives the memory back', () => {
    const surface = surfaceOf({}, seabed());
    const used = engine.usedBytes;
    expect(() =>
      engine.scoped(() => makeField(surface, { seeds: [{ node: surface.mesh.node(1, 1), cost: 0 }] }), 20_000),
    ).toThrow(OverBudgetError);
    expect(engine.usedBytes).toBe(used);
  });
});

describe('the merge', () => {
  const surface = surfaceOf({}, seabed(undefined, 2));
  const random = randomFrom(4);
  const fields = [0, 1e6, 30, 0].map((offset) =>
    Field.of(surface, offset, (_, values) =>
      values.set(values.map(() => (random() < 0.1 ? Infinity : offset + random() * 1e5))),
    ),
  );
  const terms = [
    { fields: [fields[0]], cost: 1.12e6 },
    { fields: fields.slice(0, 2), cost: 7e4 },
    { fields: fields.slice(1), cost: 500 },
    { fields, cost: -2e4 },
  ];
  const sumAt = (term, node) => term.fields.reduce((sum, field) => sum + field.at(node), term.cost);
  const nodes = surface.openTiles.flatMap((tile) => Array.from({ length: 256 }, (_, i) => tile * 256 + i));

  it('takes the least sum at each node, as a plain loop does', () => {
    const merged = makeField(surface, { terms, march: false });
    for (const node of nodes)
      expect(merged.at(node)).toBeCloseTo(Math.min(...terms.map((term) => sumAt(term, node))), 0);
  });

  it('finds where each sum is least', () => {
    const expected = terms.map((term) => nodes.reduce((a, b) => (sumAt(term, b) < sumAt(term, a) ? b : a)));
    expect(cheapestNodes(surface, terms).map(({ node }) => node)).toEqual(expected);
  });
});
