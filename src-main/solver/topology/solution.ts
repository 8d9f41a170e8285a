import type { ProgressRange } from '../../domain/progress-range';
import type { Optimality } from '../../domain/result/result';
import type { Pins } from '../../domain/scenario/scenario';
import { sumOf } from '../../domain/sum';
import type { Level } from '../fields';
import type { Graph, UnitPrices } from '../pricing';
import type { Finisher } from '../shaping';

/** A finished network with its cost plus risk. */
export interface CostedGraph {
  graph: Graph;
  cost: number;
}

export const cablesCostOf = ({ graph, cost }: CostedGraph): number =>
  cost - sumOf(graph.nodes, (node) => node.site?.price ?? 0);

export interface SolveRequest {
  pins: Pins;
  units: UnitPrices;
  exhaustive?: boolean;
  /**
   * What is wanted, where that is not the whole result. A `network` does not need the best one without units beside it.
   * A `comparison` is moreover laid without rivals, and has no true bound.
   */
  only?: 'network' | 'comparison';
  /** Takes each network on the way to the best. */
  onGraph?: (graph: Graph) => void;
  /** Takes the finished network, before the best one without units is sought. That one may yet win, though seldom. */
  onFinished?: (solution: Solution) => void;
  progress: ProgressRange;
}

/** The best network that a search has found, whether it is a tree or protected. */
export interface Solution extends CostedGraph {
  optimality: Exclude<Optimality, 'given'>;
  /** The level on which topologies were compared. */
  level: Level;
  finisher: Finisher;
  /** No network's bill is lower, by the search's own reckoning. It is -Infinity where the search cannot tell. */
  leastCost: number;
  /** A looser bound, which needs nothing of the search. */
  safeBound(): number;
  /** The best network with no units, where one was sought and there is one. */
  withoutUnits?: CostedGraph;
}
