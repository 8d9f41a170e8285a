import type { ProgressRange } from '../progress';
import { withPins } from '../sites/pins';
import { isPin } from '../network/terminal';
import { solveTopologyOf } from './fixed-topology';
import type { Instance } from './instance';
import { Pruning } from './pruning';
import { spanningTopology } from './spanning';
import { SubsetTable } from './subset-table';
import { cheapestTopologies, type RankedTree } from './topologies';

export interface ExactOptions {
  /** How many of the cheapest topologies to return at most. */
  count: number;
  /** How much dearer than the best they may be, beyond the fields' own error. */
  extraCost?: number;
  /** A likely cost of the best network. A wrong guess only costs time. */
  guess?: number;
  exhaustive?: boolean;
  workBudget?: number;
  memoryBudget?: number;
  progress?: ProgressRange;
}

/** Topologies this close on the mesh may change places once they are finished. */
const TIE_CELLS = 2;
const TIE_SHARE = 0.0015;

/** The cost of a simple network, with the pins put in wherever they are nearest. */
function spanningGuess(instance: Instance): number {
  const { terminals } = instance;
  const topology = spanningTopology({ ...instance, terminals: terminals.filter((terminal) => !isPin(terminal)) });
  const spanning = topology && solveTopologyOf(instance, topology);
  if (!spanning || !terminals.some(isPin)) return spanning?.cost ?? Infinity;
  const pinned = withPins(spanning.tree, terminals);
  return (pinned && solveTopologyOf(instance, pinned)?.cost) ?? Infinity;
}

/** The cheapest topologies on one level, of all that there are. Throws `OverBudgetError` beyond a budget. */
export function searchExactly(instance: Instance, options: ExactOptions): RankedTree[] {
  const { count, extraCost = 0, guess, exhaustive, workBudget, memoryBudget, progress } = options;
  const { terminals, sources, level } = instance;
  const { engine, cellCost } = level.surface;
  if (!terminals.every((terminal) => sources.has(terminal))) return [];
  const bound = guess ?? spanningGuess(instance);
  const prices = terminals.reduce((sum, terminal) => sum + sources.get(terminal)!.least, 0);
  const routeCost = bound < Infinity ? Math.max(0, bound - prices) : 0;
  const tie = TIE_CELLS * cellCost + TIE_SHARE * routeCost;

  const trees = engine.scoped(() => {
    const pruning = exhaustive ? undefined : new Pruning(instance, bound, 2 * tie + extraCost);
    const table = new SubsetTable(instance, pruning, workBudget, progress);
    return cheapestTopologies(table, exhaustive ? Infinity : bound + tie, tie + extraCost, count);
  }, memoryBudget);
  if (trees.length || bound === Infinity || exhaustive) return trees;
  return searchExactly(instance, { ...options, guess: guess === undefined ? Infinity : undefined });
}
