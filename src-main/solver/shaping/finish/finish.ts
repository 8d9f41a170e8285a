// Takes a graph off the mesh: straightens its cables, and slides them, its units and its landings to their local optimum
// under the true prices. No step makes it dearer or lets it into a barrier.
import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import { finishOrRecall, type StoredWork } from '../../fields';
import {
  copyGraph,
  graphOfLinks,
  isFree,
  isOnCycle,
  leaving,
  lengthKmOf,
  linksAt,
  linksOutwards,
  newLink,
  newTerminal,
  nodeAtOnlySite,
  otherEnd,
  refineBends,
  routeCost,
  routeOf,
  searchCost,
  segmentsOf,
  singleChoice,
  siteAtSea,
  straighten,
  subdivide,
  vertexGapKm,
  type Corridor,
  type Graph,
  type GraphNode,
  type Link,
  type Prices,
} from '../../pricing';
import { slideIntoCorners, type SlidBends } from './corners';
import { relax } from './relax';
import { BEND_RESTING_STEPS, type RelaxingLink } from './relaxing-link';

/** In cells of the mesh: the longest stretch of a rough graph. */
const ROUGH_STRETCH_CELLS = 12;
const GOLDEN_ANGLE = 2.399_963;
/** One step in so many moves vertices square to their path. The rest turn from that by up to `MOST_SKEW` radians. */
const SQUARE_EVERY = 4;
const MOST_SKEW = 1.2;
/** A step size is left once `IDLE_STEPS` in a row each gain less than this share of the cables' cost. */
const WORTHWHILE_GAIN = 2e-6;
const IDLE_STEPS = 2;
const MOST_STEPS_AT_ONE_SIZE = 40;
const SMOOTH_TURN_DEG = 8;
/** How closely a bend is brought to the corner that it rounds. */
const CORNER_CELLS = 0.0005;
/** Sliding one bend frees its neighbour, or makes it needless. */
const CORNER_PASSES = 3;

type Stage = 'rough' | 'fine';

export class Finisher {
  private steps = 0;

  constructor(
    readonly prices: Prices,
    readonly cellKm: number,
    readonly storedWork?: StoredWork,
  ) {}

  /** Close enough to the optimum to tell near-ties apart. */
  rough(traced: Graph): Graph {
    const graph = outwards(copyGraph(traced));
    finishOrRecall(this.storedWork, 'rough', graph, () => this.slideRoughly(graph));
    const fewer = this.dissolveUnits(graph);
    return fewer === graph ? graph : this.rough(fewer);
  }

  /** The same finisher with a price on each kilometre of cable, which draws routes shorter. */
  pulling(perKm: number): Finisher {
    return new Finisher({ ...this.prices, model: this.prices.model.with({ repeatersPerKm: perKm }) }, this.cellKm);
  }

  /** The same finisher, for a segment that should keep out of a corridor. */
  keepingOutOf(corridor: Corridor): Finisher {
    return new Finisher({ ...this.prices, model: this.prices.model.keepingOutOf(corridor) }, this.cellKm);
  }

  /** The graph with one of its segments finished again. Its ends stay put, but for a landing that is free to slide. */
  segmentAlone(graph: Graph, id: number, stage: Stage): Graph {
    return this.segmentsAlone(graph, [id], stage);
  }

  /** The same for several. A unit or a landing may slide if it has no other segments. */
  segmentsAlone(original: Graph, ids: readonly number[], stage: Stage): Graph {
    const graph = copyGraph(original);
    const { links, nodes } = graphOfLinks(
      segmentsOf(graph).flatMap((segment) => (ids.includes(segment.id) ? segment.links : [])),
    );
    const slides = (node: GraphNode): boolean =>
      isFree(node) && linksAt(graph, node).every((link) => links.includes(link));
    const standIns = new Map(nodes.map((node, i) => [node, slides(node) ? node : anchorAt(node.at, i)]));
    const alone = outwards({
      nodes: [...standIns.values()],
      links: links.map((link) => ({ ...link, from: standIns.get(link.from)!, to: standIns.get(link.to)! })),
    });
    if (stage === 'rough') this.slideRoughly(alone);
    else this.slideFinely(alone);
    for (const link of links) {
      const finished = alone.links.find((each) => each.id === link.id)!;
      link.via = leaving(finished, standIns.get(link.from)!).via;
    }
    return graph;
  }

  /** One cable between fixed ends, roughly finished, with its cost. */
  roughRoute(route: readonly LonLat[]): { via: LonLat[]; cost: number } {
    const [from, to] = [route[0], route[route.length - 1]].map(anchorAt);
    const [link] = this.rough({ nodes: [from, to], links: [newLink(from, to, route.slice(1, -1))] }).links;
    return { via: link.via, cost: routeCost(this.prices.model, routeOf(link)) };
  }

  /** From a rough graph, down to the detail of the data. */
  fine(rough: Graph): Graph {
    const graph = outwards(copyGraph(rough));
    finishOrRecall(this.storedWork, 'fine', graph, () => this.slideFinely(graph));
    return this.closeGaps(this.dissolveUnits(graph));
  }

  private slideRoughly(graph: Graph): void {
    const stretchKm = ROUGH_STRETCH_CELLS * this.cellKm;
    this.steps = 0;
    for (let km = 2 * this.cellKm; km > this.cellKm / 20; km /= 2) {
      this.reshape(graph, (route) =>
        subdivide(straighten(this.prices.model, route, stretchKm), (from, to) => stepKm(from, to) / stretchKm),
      );
      if (km < this.cellKm / 2) this.reshape(graph, (route) => refineBends(route, 2 * SMOOTH_TURN_DEG, this.cellKm));
      this.settle(graph, km, WORTHWHILE_GAIN * 4);
    }
    this.tighten(graph, stretchKm);
  }

  private slideFinely(graph: Graph): void {
    const { model } = this.prices;
    const finestKm = (from: LonLat, to: LonLat): number =>
      Math.max(this.cellKm / 4, Math.min(vertexGapKm(model, from), vertexGapKm(model, to)));
    const leastKm = graph.links.flatMap(routeOf).reduce((km, point) => Math.min(km, finestKm(point, point)), Infinity);
    this.steps = 0;
    for (let stretchKm = ROUGH_STRETCH_CELLS * this.cellKm; stretchKm > leastKm;) {
      stretchKm /= 3;
      this.reshape(graph, (route) =>
        subdivide(route, (from, to) => stepKm(from, to) / Math.max(stretchKm, finestKm(from, to))),
      );
      for (const share of [1 / 6, 1 / 16, 1 / 48])
        this.settle(graph, share * Math.max(stretchKm, leastKm), WORTHWHILE_GAIN);
    }
    const detailKm = Math.min(this.cellKm, leastKm);
    for (const share of [1 / 8, 1 / 24, 1 / 72, 1 / 200]) {
      this.reshape(graph, (route) => refineBends(route, SMOOTH_TURN_DEG, detailKm / 4));
      this.settle(graph, share * detailKm, WORTHWHILE_GAIN);
    }
  }

  private tighten(graph: Graph, stretchKm: number): void {
    const { model } = this.prices;
    const slid: SlidBends = new WeakMap();
    for (let pass = 0; pass < CORNER_PASSES; pass++) {
      this.reshape(graph, (route) =>
        slideIntoCorners(model, straighten(model, route, stretchKm), CORNER_CELLS * this.cellKm, slid),
      );
    }
  }

  private reshape(graph: Graph, change: (route: LonLat[]) => LonLat[]): void {
    for (const link of graph.links) link.via = change(routeOf(link)).slice(1, -1);
  }

  private settle(graph: Graph, km: number, worthwhile: number): void {
    const { model } = this.prices;
    const cableCost = sumOf(graph.links, (link) => lengthKmOf(routeOf(link))) * model.usualPerKm;
    const relaxing = new Map<Link, RelaxingLink>();
    const patience = (): number =>
      [...relaxing.values()].some(({ isTryingBends }) => isTryingBends) ? BEND_RESTING_STEPS : IDLE_STEPS;
    for (let step = 0, idle = 0; step < MOST_STEPS_AT_ONE_SIZE && idle < patience(); step++) {
      const angle = GOLDEN_ANGLE * this.steps;
      const pattern = { angle, skew: this.steps++ % SQUARE_EVERY ? MOST_SKEW * Math.sin(angle) : 0 };
      const { gain, nodeMoved } = relax(this.prices, graph, { km, ...pattern, relaxing, isOdd: step % 2 === 1 });
      idle = gain > worthwhile * cableCost ? 0 : idle + 1;
      // A node that travels must not run into the vertices of its own cables.
      for (const { link, stops, isResting } of nodeMoved ? [...relaxing.values()] : []) {
        if (!isResting) this.clearEnds(link, 2 * km);
        if (link.via.length + 2 !== stops) relaxing.delete(link);
      }
    }
  }

  private clearEnds(link: Link, withinKm: number): void {
    const { model } = this.prices;
    for (const end of [link.from, link.to]) {
      const [node, first, second] = routeOf(leaving(link, end));
      if (!second || stepKm(node, first) > withinKm) continue;
      const direct = routeCost(model, [node, second]);
      if (direct < Infinity && direct <= routeCost(model, [node, first, second]))
        link.via.splice(end === link.from ? 0 : -1, 1);
    }
  }

  /** Lets a neighbour take over the cables of a unit that has slid up to it, where that is allowed and no dearer. */
  private dissolveUnits(graph: Graph): Graph {
    for (const unit of graph.nodes.filter((node) => !node.terminal)) {
      for (const link of linksAt(graph, unit)) {
        if (lengthKmOf(routeOf(link)) > this.cellKm) continue;
        const merged = this.mergedInto(graph, unit, link);
        if (merged && searchCost(this.prices, merged) <= searchCost(this.prices, graph))
          return this.dissolveUnits(outwards(merged));
      }
    }
    return graph;
  }

  /** A unit that has crept up to a node which cannot take its cables ends exactly there, with no stub between. */
  private closeGaps(graph: Graph): Graph {
    for (const unit of graph.nodes.filter((node) => !node.terminal)) {
      const link = linksAt(graph, unit).find((each) => lengthKmOf(routeOf(each)) < this.cellKm / 4);
      if (!link) continue;
      const cost = searchCost(this.prices, graph);
      const at = unit.at;
      const via = link.via;
      unit.at = otherEnd(link, unit).at;
      link.via = [];
      if (searchCost(this.prices, graph) > cost) [unit.at, link.via] = [at, via];
    }
    return graph;
  }

  private mergedInto(graph: Graph, unit: GraphNode, link: Link): Graph | undefined {
    const toHost = leaving(link, unit);
    // Closing up a link on a cycle could leave one node whose loss parts the network.
    if (toHost.to.terminal?.kind === 'existing' || isOnCycle(graph, link)) return undefined;
    const links = graph.links.flatMap((other): Link[] => {
      if (other === link) return [];
      if (other.from !== unit && other.to !== unit) return [other];
      const route = [...routeOf(toHost).reverse(), ...routeOf(leaving(other, unit)).slice(1)];
      const via = straighten(this.prices.model, route, 2 * ROUGH_STRETCH_CELLS * this.cellKm).slice(1, -1);
      return [{ id: other.id, from: toHost.to, to: leaving(other, unit).to, via }];
    });
    return { nodes: graph.nodes.filter((node) => node !== unit), links };
  }
}

const anchorAt = (at: LonLat, index: number): GraphNode =>
  nodeAtOnlySite(newTerminal('anchor', String(index), [singleChoice('fixed', '', siteAtSea(at, 0))]));

const outwards = (graph: Graph): Graph => ({ nodes: graph.nodes, links: linksOutwards(graph) });
