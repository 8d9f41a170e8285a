// A station ends every span, so a network's bill is the sum of its clusters' bills: each cluster is some units with their
// segments, or one segment from station to station. Rival networks share most of their clusters, so each is finished once.
import { sumOf } from '../../../domain/sum';
import type { Level } from '../../fields';
import {
  billedCost,
  cablesCost,
  clustersIn,
  endsCluster,
  linksAt,
  nodeCost,
  repeatersCostOf,
  searchCost,
  type Graph,
} from '../../pricing';
import { finishTrimmed, isPlacedSurely, onCheaperSides, trim, type Finisher, type Trimmed } from '../../shaping';
import { fewestRepeatersOf, leastBillOf } from './repeater-estimates';
import { signatureOf } from './signature';

/** The prices of the stations at which clusters meet, which none of them counts. */
export const clusterEndsCost = (tree: Graph): number =>
  sumOf(tree.nodes.filter(endsCluster), ({ site }) => site!.price);

/** The rest of the nodes' prices. They are worked out afresh, since a sweep changes the price of a unit. */
export const ownNodesCost = ({ prices }: Finisher, tree: Graph): number =>
  sumOf(tree.nodes, (node) => (endsCluster(node) ? 0 : nodeCost(prices, node, linksAt(tree, node).length)));

/** Of its cables' cost: other sides that save less are not worth trimming it again. */
const LEAST_SIDE_SHARE = 0.0001;

/** One cluster, finished as far as it has been asked to be. */
export class Cluster {
  readonly rough: Graph;
  private trimming?: Trimmed;
  private siding?: Trimmed;
  private fineTree?: Graph;
  private mostMissed?: number;
  private readonly cablesCosts = new WeakMap<Graph, number>();

  constructor(
    private readonly level: Level,
    private readonly finisher: Finisher,
    traced: Graph,
    private readonly keepsSides = false,
  ) {
    this.rough = finisher.rough(traced);
  }

  get trimmed(): Graph {
    return (this.trimming ??= trim(this.level, this.finisher, this.rough)).graph;
  }

  /** Trimmed, and on the cheaper side of every island. */
  get sided(): Graph {
    return this.onBestSides().graph;
  }

  get fine(): Graph {
    return (this.fineTree ??= finishTrimmed(this.level, this.finisher, this.onBestSides()));
  }

  /** Of one of its trees, with repeaters. */
  cablesCostOf(tree: Graph): number {
    if (!this.cablesCosts.has(tree)) {
      const { model } = this.finisher.prices;
      this.cablesCosts.set(tree, cablesCost(model, tree) + repeatersCostOf(model, tree));
    }
    return this.cablesCosts.get(tree)!;
  }

  /** What its cables cost at the least once trimmed. */
  leastCablesCost(): number {
    const { model } = this.finisher.prices;
    if (this.trimming || !model.scenario.repeaters) return this.cablesCostOf(this.trimmed);
    return (
      cablesCost(model, this.rough) + model.scenario.repeaters.cost * fewestRepeatersOf(model.scenario, this.rough)
    );
  }

  /** The most that its bill could fall if its units stood at places that trimming has missed. */
  doubt(): number {
    const { finisher, rough, trimmed } = this;
    if (isPlacedSurely(finisher.prices, rough)) return 0;
    return (this.mostMissed ??= Math.max(0, billedCost(finisher.prices, trimmed) - leastBillOf(finisher, rough)));
  }

  private onBestSides(): Trimmed {
    if (!this.siding) {
      const { level, finisher, rough, trimmed } = this;
      const sided = this.keepsSides ? rough : onCheaperSides(level, finisher, rough);
      const roughCost = searchCost(finisher.prices, rough);
      const isBetter =
        searchCost(finisher.prices, sided) < roughCost - LEAST_SIDE_SHARE * cablesCost(finisher.prices.model, rough);
      const isFreeToTrim = !finisher.prices.model.scenario.repeaters;
      const rival = sided !== rough && (isBetter || isFreeToTrim) ? trim(level, finisher, sided) : this.trimming!;
      const costOf = (tree: Graph): number => this.cablesCostOf(tree) + ownNodesCost(finisher, tree);
      this.siding = costOf(rival.graph) <= costOf(trimmed) ? rival : this.trimming!;
    }
    return this.siding;
  }
}

/**
 * A tree's routes are the mesh's `best` for its topology, and so can be shared with other trees; or `other` routes for a
 * topology that is already known; or `chosen` for the sides on which they pass islands, which they must then keep.
 */
export type Routes = 'best' | 'other' | 'chosen';

/** The clusters of a scenario that have been finished, for all of its solves. */
export class Clusters {
  private readonly known = new Map<string, Cluster>();

  constructor(private readonly level: Level) {}

  of(finisher: Finisher, traced: Graph, routes: Routes): Cluster[] {
    const { model, units } = finisher.prices;
    // At a plain price, finishing is quick and there are few rivals, so the whole tree is one cluster.
    if (!model.scenario.repeaters && !model.limits)
      return [new Cluster(this.level, finisher, traced, routes === 'chosen')];
    return clustersIn(traced).map((tree) => {
      if (routes !== 'best') return new Cluster(this.level, finisher, tree, routes === 'chosen');
      const names = tree.nodes.flatMap(({ name }) => name ?? []);
      const key = JSON.stringify([signatureOf(tree), names, units.hasOnePrice || units.rules.cost]);
      if (!this.known.has(key)) this.known.set(key, new Cluster(this.level, finisher, tree));
      return this.known.get(key)!;
    });
  }
}
