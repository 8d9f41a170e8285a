// Lists the networks that are dearer than the best on the mesh, but could be cheaper in the bill.
import { OverBudgetError } from '../../fields';
import { copyGraph, type Graph } from '../../pricing';
import type { PreparedScenario } from '../prepared-scenario';
import { searchExactly } from './exact';
import { solveTopologyOf } from './fixed-topology';
import type { Instance } from './instance';
import { EXACT_FIELD_BYTES, instanceOn, type SearchRequest } from './strategy';
import { MOST_TERMINALS } from './subset-table';
import type { Listing } from './topologies';

/** In visits to tiles: about two seconds of one core. */
const RIVALS_WORK = 900_000;
/** Where the whole margin is too much, this share of it still finds the likeliest rivals. */
const NARROWER_SHARE = 0.25;
/** Of stations, for a kept topology. */
const MOST_COMBINATIONS = 48;

/** The same topology with every other choice of stations or, where those are too many, with one station changed. */
function withOtherStations(instance: Instance, { trees: [best], tie }: Listing): Listing {
  const choicesAt = best.tree.nodes.map(({ terminal }) => (terminal?.kind === 'region' ? terminal.choices : []));
  const isWhole = choicesAt.reduce((count, choices) => count * (choices.length || 1), 1) <= MOST_COMBINATIONS;
  const topologies: Graph[] = [best.tree];
  for (const [i, choices] of choicesAt.entries()) {
    for (const tree of isWhole ? [...topologies] : [best.tree]) {
      for (const choice of choices.filter((each) => each !== best.tree.nodes[i].site!.choice)) {
        topologies.push(copyGraph(tree));
        topologies.at(-1)!.nodes[i].site = choice.sites[0];
      }
    }
  }
  const others = topologies.slice(1, MOST_COMBINATIONS).flatMap((tree) => solveTopologyOf(instance, tree) ?? []);
  return {
    trees: [best, ...others].sort((a, b) => a.cost - b.cost),
    tie,
    unlistedFrom: isWhole ? Infinity : best.cost,
  };
}

/** From the listing of an exact search. Undefined where no longer one can be afforded. */
export function listRivals(prepared: PreparedScenario, request: SearchRequest, first: Listing): Listing | undefined {
  const { terminals, topology, count, extraCost = 0, exhaustive, progress } = request;
  const instance = instanceOn(prepared.fine, request);
  if (topology?.length) return withOtherStations(instance, first);
  if (terminals.length > MOST_TERMINALS) return undefined;
  for (const share of [1, NARROWER_SHARE]) {
    try {
      const listing = searchExactly(instance, {
        count,
        extraCost: share * extraCost,
        guess: first.trees[0].cost,
        exhaustive,
        workBudget: exhaustive ? Infinity : share * RIVALS_WORK,
        memoryBudget: exhaustive ? Infinity : EXACT_FIELD_BYTES,
        stopsListing: true,
        progress,
      });
      return listing.trees.length ? listing : undefined;
    } catch (error) {
      if (!(error instanceof OverBudgetError)) throw error;
    }
  }
  return undefined;
}
