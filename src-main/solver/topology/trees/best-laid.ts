// Chooses among networks by what they cost once laid. The search charges only the breaches that no heading avoids, so a
// network's cost there is a lower bound. Networks are therefore laid in that order, each cluster once, until the bound
// passes the best laid total or the budget of work is spent.
import type { ProgressRange } from '../../../domain/progress-range';
import { objectiveOf } from '../../../domain/result/topology';
import { sumOf } from '../../../domain/sum';
import { joined, networkOf, type Graph } from '../../pricing';
import { laidCablesCost, layGraph, layTogether, LimitError, type Effort, type Finisher } from '../../shaping';
import { cablesCostOf, type CostedGraph } from '../solution';
import { clusterEndsCost, ownNodesCost, type Cluster } from './finished-clusters';
import { RUNNERS_UP_WORK, type Contender, type Ranking } from './ranking';

export interface Laid extends CostedGraph {
  contender: Contender;
}

/** Steps of work that may go on rivals once one network has been laid: about two seconds. */
const RIVALS_WORK = 8e6;
/** The same for uncrossing a rival or a comparison. */
const PATIENCE = 20e6;
/** How many networks are listed as rivals, and how many may fail before the limits are taken to be beyond keeping. */
const MOST_RIVALS = 30;
const MOST_FAILURES = 6;
/** A rival must be able to save this share of the cables' cost. */
const LEAST_SAVING_SHARE = 0.001;

/** Each cluster is laid once, for all the solves of a job. */
const laidClusters = new WeakMap<Cluster, { graph: Graph; cablesCost: number } | LimitError>();

function laidClusterOf(
  finisher: Finisher,
  effort: Effort,
  cluster: Cluster,
  onProgress: (share: number) => void,
): Graph {
  if (!laidClusters.has(cluster)) {
    try {
      const graph = layGraph(finisher, effort, cluster.sided, onProgress);
      laidClusters.set(cluster, { graph, cablesCost: laidCablesCost(finisher.prices, graph) });
    } catch (error) {
      // One that was given up early may yet be laid for a solve that needs it.
      if (!(error instanceof LimitError) || effort.patience) throw error;
      laidClusters.set(cluster, error);
    }
  }
  const laid = laidClusters.get(cluster)!;
  if (laid instanceof LimitError) throw laid;
  return laid.graph;
}

/** With the clusters that have been laid at their laid cost. */
function leastCostOf(finisher: Finisher, { graph, clusters }: Contender): number {
  const costOf = (cluster: Cluster): number => {
    const laid = laidClusters.get(cluster);
    // One that failed counts as it stood, so that its failure is met and reported.
    if (laid && !(laid instanceof LimitError)) return laid.cablesCost + ownNodesCost(finisher, laid.graph);
    return cluster.cablesCostOf(cluster.trimmed) + ownNodesCost(finisher, cluster.trimmed);
  };
  return clusterEndsCost(graph) + sumOf(clusters, costOf);
}

/** Undefined once it is clear that it would cost `limit` or more. Throws a `LimitError`. */
export function laidContender(
  finisher: Finisher,
  contender: Contender,
  progress: ProgressRange,
  effort: Effort = { work: 0 },
  limit = Infinity,
): Laid | undefined {
  const { clusters } = contender;
  const trees: Graph[] = [];
  for (const [i, cluster] of clusters.entries()) {
    if (leastCostOf(finisher, contender) >= limit) return undefined;
    const onProgress = (share: number): void =>
      progress.report('Laying within the limits', (0.85 * (i + share)) / clusters.length);
    trees.push(laidClusterOf(finisher, effort, cluster, onProgress));
  }
  if (leastCostOf(finisher, contender) >= limit) return undefined;
  progress.report('Laying within the limits', 0.85);
  const graph = trees.length > 1 ? layTogether(finisher.prices, effort, joined(contender.graph, trees)) : trees[0];
  return { graph, contender, cost: objectiveOf(networkOf(finisher.prices, graph, {})) };
}

/** Without `triesRivals`, the first network that can be laid wins. Throws the first network's `LimitError` where none can be laid. */
export function bestLaid(ranking: Ranking, leader: Contender, progress: ProgressRange, triesRivals: boolean): Laid {
  const effort: Effort = { work: 0, patience: triesRivals ? undefined : PATIENCE };
  const failures: LimitError[] = [];
  let best: Laid | undefined;
  let mostWork = Infinity;
  const limit = (): number => (best ? best.cost - LEAST_SAVING_SHARE * cablesCostOf(leader) : Number.MAX_VALUE);

  function attempt(contender: Contender, range: ProgressRange): void {
    try {
      const laid = laidContender(ranking.finisher, contender, range, effort, limit());
      if (laid && laid.cost < (best?.cost ?? Infinity)) best = laid;
      if (best) effort.patience = PATIENCE;
      if (best) mostWork = Math.min(mostWork, effort.work + (triesRivals ? RIVALS_WORK : -1));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      if (!failures.includes(error)) failures.push(error);
      if (!triesRivals) mostWork = Math.min(mostWork, effort.work + RIVALS_WORK);
    }
  }

  attempt(leader, progress.part(0, 0.6));
  if (leader.cost < limit() && (triesRivals || !best)) {
    ranking.listBelow(
      Math.min(limit(), leader.cost + 2 * cablesCostOf(leader)),
      MOST_RIVALS,
      progress.part(0.6, 0.65, 'Comparing other networks'),
    );
    const comparing = progress.part(0.65, 1, 'Comparing other networks');
    let tried = 0;
    for (const rival of ranking.inOrder(limit, undefined, RUNNERS_UP_WORK)) {
      if (effort.work > mostWork || failures.length >= MOST_FAILURES || tried >= MOST_RIVALS) break;
      if (rival === leader) continue;
      attempt(rival, comparing.step(tried));
      tried++;
    }
  }
  if (!best) throw failures[0];
  return best;
}
