// Ranks the networks that the search lists by their whole bill. Working a bill out is slow, so each network has a cost
// that it cannot be under, which rises in stages: from the mesh, from rough finishing, and from trimming. Only the network
// with the least such cost is ever taken a stage further. So most are never finished, and none that could win is missed.
import type { ProgressRange } from '../../../domain/progress-range';
import { sumOf } from '../../../domain/sum';
import { joined, lengthKmOf, routeOf, searchCost, type Graph } from '../../pricing';
import type { Finisher } from '../../shaping';
import type { PreparedScenario } from '../prepared-scenario';
import type { CostedGraph } from '../solution';
import { clusterEndsCost, ownNodesCost, type Cluster, type Routes } from './finished-clusters';
import { greatestOvercharge, overchargeOf } from './repeater-estimates';
import { listRivals } from './rivals';
import { signatureOf } from './signature';
import type { Found, SearchRequest } from './strategy';
import type { Listing } from './topologies';

/** A network that is still in the running for cheapest, and so has been roughly finished and trimmed. */
export interface Contender extends CostedGraph {
  clusters: Cluster[];
}

interface Entry {
  traced: Graph;
  routes: Routes;
  leastCost: number;
  clusters?: Cluster[];
  contender?: Contender;
}

/** The mesh overprices some networks more than the first, most of all those that cross more lines. */
const EXCESS_SPREAD = 1.4;

/** For each cell of the mesh that a cluster's cables pass. One core does some 4,000 of this work in a second. */
const WORK_PER_CELL = { rough: 1, trimmed: 3 };
/** For the networks beyond the near-ties. */
export const RUNNERS_UP_WORK = 25_000;

export class Ranking {
  private readonly entries: Entry[] = [];
  private readonly signatures = new Set<string>();
  /** The search's own list, where it was made on the full mesh. */
  private listing?: Listing;
  /** How much dearer a network can be on the mesh than once it is finished. */
  private meshExcess = 0;
  private readonly overcharge: number;
  private work = 0;
  private readonly counted = { rough: new Set<Cluster>(), trimmed: new Set<Cluster>() };
  private readonly passedOver = new Set<Entry>();

  constructor(
    private readonly prepared: PreparedScenario,
    private readonly request: SearchRequest,
    found: Found,
  ) {
    const { model } = prepared;
    this.overcharge = greatestOvercharge(model, request.terminals);
    this.enter(found.trees);
    this.listing = found.listing;
    if (!found.listing || !(model.scenario.repeaters || model.limits)) return;
    const first = this.entries[0];
    const rough = joined(
      first.traced,
      this.clustersOf(first).map((cluster) => cluster.rough),
    );
    const finished = searchCost({ model, units: this.finisher.prices.units }, rough);
    const excess = finished < Infinity ? found.listing.trees[0].cost - finished : 0;
    this.meshExcess = Math.max(excess, EXCESS_SPREAD * excess);
  }

  get finisher(): Finisher {
    return this.request.finisher;
  }

  /** No network that is missing from the ranking costs less. */
  get unlistedCost(): number {
    const { listing } = this;
    return listing ? listing.unlistedFrom - this.meshExcess - listing.tie - this.overcharge : -Infinity;
  }

  /** The same, or that was passed over for want of work. */
  get unbilledCost(): number {
    return [...this.passedOver].reduce((least, { leastCost }) => Math.min(least, leastCost), this.unlistedCost);
  }

  /** No network that has been trimmed costs less, wherever its units stand. Infinity where none has units in doubt. */
  get leastDoubtfulCost(): number {
    const leastOf = ({ cost, clusters }: Contender): number => {
      const doubt = sumOf(clusters, (cluster) => cluster.doubt());
      return doubt ? cost - doubt : Infinity;
    };
    return Math.min(...this.entries.map(({ contender }) => (contender ? leastOf(contender) : Infinity)));
  }

  /** Traced trees; those with the topology and stations of an earlier call's are passed over. */
  enter(trees: readonly Graph[], leastCosts: readonly number[] = []): void {
    const earlier = new Set(this.signatures);
    for (const [i, traced] of trees.entries()) {
      const signature = signatureOf(traced);
      if (earlier.has(signature)) continue;
      this.entries.push({
        traced,
        routes: this.signatures.has(signature) ? 'other' : 'best',
        leastCost: leastCosts[i] ?? -Infinity,
      });
      this.signatures.add(signature);
    }
  }

  /** Has the search list every network that could cost under `cost`, or the first `count`, as far as is affordable. */
  listBelow(cost: number, count: number, progress: ProgressRange): void {
    const { listing, prepared } = this;
    if (!listing || cost <= this.unlistedCost) return;
    const extraCost = cost + this.overcharge + this.meshExcess - listing.trees[0].cost;
    const longer = listRivals(prepared, { ...this.request, count, extraCost, progress }, listing);
    if (!longer) return;
    this.enter(
      longer.trees.map(({ tree }) => tree),
      longer.trees.map(({ tree, cost }) => cost - this.meshExcess - longer.tie - overchargeOf(prepared.model, tree)),
    );
    if (longer.unlistedFrom > listing.unlistedFrom) this.listing = longer;
  }

  /**
   * Cheapest first, one for each topology and choice of stations, for as long as they can cost under `limit()`. Once
   * `budget` more work has been done no new network is begun, and after half as much again none is trimmed.
   */
  *inOrder(limit: () => number = () => Infinity, progress?: ProgressRange, budget = Infinity): Generator<Contender> {
    const firstWork = this.work;
    const waiting = new Set(this.entries);
    const signatures = new Set<string>();
    for (let steps = 0; waiting.size; steps++) {
      const next = [...waiting].reduce((a, b) => (b.leastCost < a.leastCost ? b : a));
      if (next.leastCost > limit()) return;
      if (!next.contender && this.work - firstWork > (next.clusters ? 1.5 : 1) * budget) {
        waiting.delete(next);
        this.passedOver.add(next);
        continue;
      }
      if (!next.contender) {
        progress?.report('Smoothing the routes', 1 - 0.9 ** steps);
        this.advance(next);
        continue;
      }
      waiting.delete(next);
      const signature = signatureOf(next.contender.graph);
      if (!signatures.has(signature)) yield next.contender;
      signatures.add(signature);
    }
  }

  /** For a tree whose routes were chosen by the caller. */
  contenderOf(traced: Graph): Contender {
    const entry: Entry = { traced, routes: 'chosen', leastCost: -Infinity };
    while (!entry.contender) this.advance(entry);
    return entry.contender;
  }

  /** Down to the detail of the data. */
  finishFinely({ graph, clusters }: Contender): CostedGraph {
    return this.costed(graph, clusters, (cluster) => cluster.fine);
  }

  private clustersOf(entry: Entry): Cluster[] {
    return (entry.clusters ??= this.prepared.clusters.of(this.finisher, entry.traced, entry.routes));
  }

  private advance(entry: Entry): void {
    const isRough = entry.clusters !== undefined;
    const clusters = this.clustersOf(entry);
    this.passedOver.delete(entry);
    this.countWork(clusters, isRough ? 'trimmed' : 'rough');
    if (isRough) {
      entry.contender = { ...this.costed(entry.traced, clusters, (cluster) => cluster.trimmed), clusters };
      entry.leastCost = entry.contender.cost;
      return;
    }
    const leastCostOf = (cluster: Cluster): number =>
      cluster.leastCablesCost() + ownNodesCost(this.finisher, cluster.rough);
    entry.leastCost = clusterEndsCost(entry.traced) + sumOf(clusters, leastCostOf);
  }

  /** By length, and not by what is really done, since a stored route takes no time and must give the same result. */
  private countWork(clusters: readonly Cluster[], stage: keyof typeof WORK_PER_CELL): void {
    for (const cluster of clusters.filter((each) => !this.counted[stage].has(each))) {
      this.counted[stage].add(cluster);
      const km = sumOf(cluster.rough.links, (link) => lengthKmOf(routeOf(link)));
      this.work += (WORK_PER_CELL[stage] * km) / this.finisher.cellKm;
    }
  }

  private costed(original: Graph, clusters: readonly Cluster[], treeOf: (cluster: Cluster) => Graph): CostedGraph {
    const trees = clusters.map(treeOf);
    const cost = sumOf(trees, (graph, i) => clusters[i].cablesCostOf(graph) + ownNodesCost(this.finisher, graph));
    return { graph: joined(original, trees), cost: clusterEndsCost(original) + cost };
  }
}
