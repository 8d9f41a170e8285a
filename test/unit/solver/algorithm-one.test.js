// The paper's own method, with nothing left out: the cost between every pair of nodes, and every full Steiner topology.
import { describe, expect, it } from 'vitest';
import { Level } from '../../../src-main/solver/fields/level';
import { Surface } from '../../../src-main/solver/fields/surface/surface';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';
import { UnitPrices } from '../../../src-main/solver/pricing/costs/unit-prices';
import { newTerminal, singleChoice, siteAtSea } from '../../../src-main/solver/pricing/graph/terminal';
import { searchExactly } from '../../../src-main/solver/topology/trees/exact';
import { inSearchOrder } from '../../../src-main/solver/topology/trees/instance';
import { expectNear } from './support/near';
import { nodesOf, plainMarch } from './support/plain-march';
import { box, engine, PER_KM, planningOf, randomFrom, seabed, solve } from './support/plane';

/** Terminals are 0 to n - 1 and Steiner nodes follow. Each new terminal is put into each edge in turn. */
function fullTopologies(n) {
  let topologies = [
    [
      [0, n],
      [1, n],
      [2, n],
    ],
  ];
  for (let t = 3; t < n; t++) {
    const s = n + t - 2;
    topologies = topologies.flatMap((edges) =>
      edges.map(([a, b], i) => [...edges.toSpliced(i, 1), [a, s], [b, s], [t, s]]),
    );
  }
  return topologies;
}

/**
 * Algorithm 1, charging each Steiner node once as equation 8 does.
 * `w[p][q]` joins two nodes, `toTerminal[t][p]` is the paper's D, and a Steiner node that falls on its child's costs `merged`.
 */
function leastCostSystem(edges, w, toTerminal, b, merged) {
  const n = toTerminal.length;
  function phi(i, parent) {
    const neighbours = edges.flatMap(([x, y]) => (x === i ? [y] : y === i ? [x] : [])).filter((j) => j !== parent);
    const children = neighbours.filter((j) => j >= n).map((j) => phi(j, i));
    return w.map((_, p) => {
      let cost = b[p] + neighbours.reduce((sum, t) => sum + (t < n ? toTerminal[t][p] : 0), 0);
      for (const child of children) {
        let psi = Infinity;
        for (let q = 0; q < w.length; q++) psi = Math.min(psi, child[q] + w[q][p] + (q === p ? merged(p) - b[p] : 0));
        cost += psi;
      }
      return cost;
    });
  }
  return Math.min(...phi(n, -1));
}

function tinyCase(seed, elevationAt, { passesTraffic, manyBranches, candidates }) {
  const random = randomFrom(seed);
  const bathymetry = seabed((x, y) => elevationAt(Math.round(x), Math.round(y), random), 1, [0, 0, 12, 12]);
  const branchingUnits = { cost: Math.round(random() * 1500), maxBranches: manyBranches ? 5 : 3 };
  const zones = [{ geometry: box(3.5, 3.5, 8.5, 8.5), branchingUnitCost: 2500 }];
  const model = new CostModel(planningOf({ branchingUnits, zones }, bathymetry));
  const surface = new Surface(engine, model, bathymetry);
  const nodes = [...plainMarch(surface, [{ node: nodesOf(surface)[0], cost: 0 }]).keys()];
  const w = nodes
    .map((from) => plainMarch(surface, [{ node: from, cost: 0 }]))
    .map((costs) => nodes.map((to) => costs.get(to)));
  const free = [...nodes.keys()];
  const sites = Array.from({ length: 5 }, () =>
    Array.from({ length: candidates }, () => ({
      p: free.splice(Math.floor(random() * free.length), 1)[0],
      price: Math.round(random() * 3000),
    })),
  );

  const prices = new UnitPrices(model);
  const toTerminal = sites.map((own) => nodes.map((_, p) => Math.min(...own.map((site) => site.price + w[site.p][p]))));
  // In the paper a Steiner node on a terminal is free: the station passes traffic on.
  const b = nodes.map((node, p) =>
    passesTraffic && sites.some(([site]) => site.p === p) ? 0 : prices.at(...surface.mesh.position(node)),
  );
  const paper = Math.min(
    ...fullTopologies(5).map((edges) => leastCostSystem(edges, w, toTerminal, b, (p) => (manyBranches ? 0 : b[p]))),
  );

  const maxCables = passesTraffic ? Infinity : 1;
  const placed = sites.map((own) => own.map(({ p, price }) => ({ at: surface.mesh.position(nodes[p]), price })));
  const terminals = placed.map((own, r) =>
    newTerminal(
      'region',
      `R${r}`,
      own.map(({ at, price }, s) => singleChoice('candidate', `S${s}`, siteAtSea(at, price))),
      { maxCables },
    ),
  );
  const regions = placed.map((own, r) => ({
    name: `R${r}`,
    stations: own.map(({ at: [lon, lat], price }, s) => ({ name: `S${s}`, lon, lat, cost: price })),
  }));
  const scenario = { regions, branchingUnits, zones, maxCablesPerStation: passesTraffic ? undefined : 1 };
  return { paper, surface, prices, terminals, scenario, bathymetry };
}

const RULES = [
  { passesTraffic: true, manyBranches: false, candidates: 1 },
  { passesTraffic: false, manyBranches: false, candidates: 2 },
  { passesTraffic: false, manyBranches: true, candidates: 2 },
];
const cases = RULES.flatMap((rules, i) => [1, 2, 3].map((seed) => ({ ...rules, seed: 10 * i + seed })));

describe('against the paper’s Algorithm 1', () => {
  it('the oracle knows how many full topologies there are', () => {
    expect([3, 4, 5, 6].map((n) => fullTopologies(n).length)).toEqual([1, 3, 15, 105]);
  });

  // Where no front can cross a triangle, one seeded march is exactly the least of many single ones.
  const canals = (x, y, random) => (x % 3 === 0 || y % 3 === 0 ? -1 - 600 * random() : 1e6);

  it.each(cases)('the subset search finds the same optimum in canals one node wide: %j', ({ seed, ...rules }) => {
    const { paper, surface, prices, terminals } = tinyCase(seed, canals, rules);
    const level = new Level(surface);
    const instance = {
      level,
      terminals: inSearchOrder(terminals),
      units: level.unitCosts(prices),
      sources: level.addSources(level.sources, terminals),
    };
    for (const exhaustive of [false, true]) {
      const [{ tree, cost }] = searchExactly(instance, { count: 1, exhaustive }).trees;
      const handicaps = tree.nodes.filter((node) => !node.terminal).length * 0.02 * surface.cellCost;
      expectNear(cost - handicaps, paper, 1e-5);
    }
  });

  it.each(cases)(
    'a whole solve is as cheap on open, uneven seabed, less what leaving the grid gains: %j',
    ({ seed, ...rules }) => {
      const { paper, scenario, bathymetry } = tinyCase(
        seed,
        (x, y) => -2000 + 250 * Math.sin(0.6 * x) * Math.cos(0.5 * y),
        rules,
      );
      const { total } = solve(scenario, bathymetry).cost;
      expect(total).toBeLessThanOrEqual(paper * 1.001);
      expect(total).toBeGreaterThan(paper - 1.5 * PER_KM);
    },
  );
});
