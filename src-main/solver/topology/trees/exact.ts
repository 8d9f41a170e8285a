import type { ProgressRange } from '../../../domain/progress-range';
import { isPin } from '../../pricing';
import { solveTopologyOf } from './fixed-topology';
import type { Instance } from './instance';
import { withPins } from './pinned-trees';
import { Pruning } from './pruning';
import { spanningTopology } from './spanning';
import { SubsetTable } from './subset-table';
import { cheapestTopologies, type Listing, type RankedTree } from './topologies';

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
  /** Whether listing, too, ends when it has used a budget of work or half the memory, with what it has. */
  stopsListing?: boolean;
  progress?: ProgressRange;
}

/** Topologies this close on the mesh may change places once they are finished. */
const TIE_CELLS = 2;
const TIE_SHARE = 0.0015;

export function tieNear({ terminals, sources, level }: Instance, cost: number): number {
  const prices = terminals.reduce((sum, terminal) => sum + sources.get(terminal)!.least, 0);
  return TIE_CELLS * level.surface.cellCost + TIE_SHARE * (cost < Infinity ? Math.max(0, cost - prices) : 0);
}

/** A spanning tree, with the pins put in wherever they are nearest. */
export function simpleTree(instance: Instance): RankedTree | undefined {
  const { terminals } = instance;
  const topology = spanningTopology({ ...instance, terminals: terminals.filter((terminal) => !isPin(terminal)) });
  const spanning = topology && solveTopologyOf(instance, topology);
  if (!spanning || !terminals.some(isPin)) return spanning;
  const pinned = withPins(spanning.tree, terminals);
  return pinned && solveTopologyOf(instance, pinned);
}

/** The cheapest topologies on one level, of all that there are. Throws `OverBudgetError` beyond a budget. */
export function searchExactly(instance: Instance, options: ExactOptions): Listing {
  const {
    count,
    extraCost = 0,
    guess,
    exhaustive,
    workBudget = Infinity,
    memoryBudget = Infinity,
    stopsListing,
    progress,
  } = options;
  const { terminals, sources, level } = instance;
  const { engine } = level.surface;
  if (!terminals.every((terminal) => sources.has(terminal))) return { trees: [], unlistedFrom: Infinity, tie: 0 };
  const bound = guess ?? simpleTree(instance)?.cost ?? Infinity;
  const tie = tieNear(instance, bound);

  const listing = engine.scoped(() => {
    const mostBytes = (engine.usedBytes + Math.min(engine.usedBytes + memoryBudget, engine.memoryBytes)) / 2;
    const pruning = exhaustive ? undefined : new Pruning(instance, bound, 2 * tie + extraCost);
    const table = new SubsetTable(instance, pruning, workBudget, progress);
    const mostWork = engine.work + workBudget;
    const wantsMore = (listed: number): boolean =>
      listed < count && !(stopsListing && listed && (engine.work > mostWork || engine.usedBytes > mostBytes));
    return cheapestTopologies(table, exhaustive ? Infinity : bound + tie, tie + extraCost, wantsMore);
  }, memoryBudget);
  if (listing.trees.length || bound === Infinity || exhaustive) return { ...listing, tie };
  return searchExactly(instance, { ...options, guess: guess === undefined ? Infinity : undefined });
}
