// What is asked of the search for protected networks, and what it finds.
import type { ProgressRange } from '../../../domain/progress-range';
import type { Protection } from '../../../domain/scenario/protection';
import type { Pins } from '../../../domain/scenario/scenario';
import type { Graph } from '../../pricing';
import type { Finisher, Spacing } from '../../shaping';
import type { CostedGraph } from '../solution';

/** How hard the search tries. */
export interface Thoroughness {
  /** How many networks are spaced out at most, and how many in a row may bring no gain. */
  mostNetworks: number;
  mostIdle: number;
  /** Linear programmes for each network. */
  mostSolves: number;
  /** Rounds in which further sets of stops are joined through units. */
  unitRounds: number;
  /** Connections are finished as the programme asks for them, so that its answer is a bound. */
  isExact: boolean;
}

export interface ProtectedRequest {
  pins: Pins;
  finisher: Finisher;
  thoroughness: Thoroughness;
  /** So many networks are wanted, however much dearer than the best. */
  wanted?: number;
  /** In place of the scenario's own. */
  protection?: Protection;
  progress: ProgressRange;
}

export interface Spaced extends CostedGraph {
  spacing: Spacing;
  unspaced: Graph;
}
