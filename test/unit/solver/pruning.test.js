// The bound that prunes the search must never exceed what the rest of a network really costs.
import { describe, expect, it } from 'vitest';
import { ProgressRange } from '../../../src-main/domain/progress-range';
import { withPrepared } from '../../../src-main/solver/topology/prepared-scenario';
import { searchExactly } from '../../../src-main/solver/topology/trees/exact';
import { optionsAtRoot } from '../../../src-main/solver/topology/trees/options';
import { NO_EXCHANGE, Pruning } from '../../../src-main/solver/topology/trees/pruning';
import { instanceOn } from '../../../src-main/solver/topology/trees/strategy';
import { SubsetTable } from '../../../src-main/solver/topology/trees/subset-table';
import { expectNear } from './support/near';
import { engine, planningOf, regionsAt, seabed } from './support/plane';

// Free units make this network much shorter than a spanning tree of its stations: a bound of a whole spanning tree,
// in place of half a tour, would be too high and prune the best network away.
const LADDER = [-36, -12, 12, 36].flatMap((x, i) => [
  [x, 12 + i],
  [x + 1, -12],
]);

function withInstance(use) {
  const progress = new ProgressRange();
  return withPrepared(
    planningOf(
      { regions: regionsAt(...LADDER) },
      seabed(() => -1000, 1),
    ),
    { engine, progress },
    (prepared) => {
      const { units } = prepared;
      const instance = instanceOn(prepared.fine, { terminals: prepared.terminalsFor({}, units), units, progress });
      return use(instance, searchExactly(instance, { count: 1, exhaustive: true }).trees[0].cost);
    },
  );
}

describe('with the best cost itself as the known network', () => {
  it('the pruned table still holds that network', () =>
    withInstance((instance, best) => {
      const table = new SubsetTable(instance, new Pruning(instance, best, 0.003 * best));
      expectNear(optionsAtRoot(table, Infinity, 0)[0]?.cost, best, 1e-3);
    }));

  it('each station may still reach as far as its own segment in that network', () =>
    withInstance((instance, best) => {
      const pruning = new Pruning(instance, best, 0);
      const [{ tree }] = searchExactly(instance, { count: 1, exhaustive: true }).trees;
      for (const [i, terminal] of instance.terminals.slice(0, -1).entries()) {
        const link = tree.links.find(({ to }) => to.terminal === terminal);
        const { mesh } = instance.level.surface;
        const ownCost = instance.sources.get(terminal).at(mesh.node(...mesh.locate(link.from.at).map(Math.round)));
        expect(pruning.limitFor(1 << i, NO_EXCHANGE)).toBeGreaterThan(ownCost);
      }
    }));
});
