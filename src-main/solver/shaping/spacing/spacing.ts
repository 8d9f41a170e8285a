import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import type { Protection } from '../../../domain/scenario/protection';
import { sumOf } from '../../../domain/sum';
import { routeBetween, type Level } from '../../fields';
import {
  Backups,
  cableKmAlong,
  cablesCost,
  graphOfLinks,
  nodesCost,
  repeatersOn,
  routeOf,
  routeWithLeads,
  ROUTING_MARGIN,
  segmentsOf,
  sharedKmOf,
  spacedRouteOf,
  wiringOf,
  type Corridor,
  type CorridorOptions,
  type Graph,
  type Segment,
  type SharedStretch,
  type SpacedRoute,
} from '../../pricing';
import type { Finisher } from '../finish/finish';

/** So many routes of each segment are remembered, since most changes are tried and taken back. */
const MOST_KNOWN = 12;

interface Known {
  points: LonLat[];
  cost: number;
  cableKm: number;
}

/** The cost of a protected network as its routes change and its topology stays, and the moves that change them. */
export class Spacing {
  /** Marches so far: a measure of effort that is the same on every machine. */
  marches = 0;
  private readonly backups?: Backups;
  private readonly known = new Map<number, Known[]>();

  /** Without `protection`, nothing is kept apart. */
  constructor(
    readonly level: Level,
    readonly finisher: Finisher,
    graph: Graph,
    protection?: Protection,
  ) {
    this.backups = Backups.of(
      { ...finisher.prices.model.scenario, protection },
      wiringOf(graph.nodes, segmentsOf(graph)),
    );
  }

  /** With repeaters, and the risk of shared corridors. */
  costOf(graph: Graph): number {
    const { prices } = this.finisher;
    const { scenario } = prices.model;
    const segments = segmentsOf(graph).map((segment) => ({ ...segment, ...this.knownOf(segment) }));
    const repeaters = scenario.repeaters ? scenario.repeaters.cost * repeatersOn(scenario, segments) : 0;
    return nodesCost(prices, graph) + repeaters + sumOf([...this.segmentCosts(graph).values()], Number);
  }

  /** By their ids, with their leads and the risk of shared corridors. */
  segmentCosts(graph: Graph): Map<number, number> {
    const shared = this.sharedIn(graph);
    const riskOf = (id: number): number =>
      sharedKmOf(shared.get(id) ?? []) * (this.backups?.protection.penaltyPerKm ?? 0);
    return new Map(segmentsOf(graph).map((segment) => [segment.id, this.knownOf(segment).cost + riskOf(segment.id)]));
  }

  /** The segments that are too near a backup, by their ids. A stretch names a segment by its id. */
  sharedIn(graph: Graph): Map<number, SharedStretch[]> {
    const { backups } = this;
    const routes = backups?.protection.penaltyPerKm ? this.routesOf(graph) : [];
    const all = routes.map((route): [number, SharedStretch[]] => [Number(route.id), backups!.sharedOn(route, routes)]);
    return new Map(all.filter(([, stretches]) => stretches.length));
  }

  /** For finishing a segment where it lies. */
  finisherOf(graph: Graph, id: number): Finisher {
    const corridor = this.corridorOf(graph, id, { roomKm: this.backups?.protection.separationKm });
    return corridor ? this.finisher.keepingOutOf(corridor) : this.finisher;
  }

  /** With one segment on the best route that it can find while the others stay. It may be no cheaper. */
  rerouted(graph: Graph, id: number, eased?: CorridorOptions['eased']): Graph {
    const { surface } = this.level;
    const segment = segmentsOf(graph).find((each) => each.id === id)!;
    // No way that is cheaper than the present one strays further, even on the cheapest ground.
    const mostKm =
      (2 * this.segmentCosts(graph).get(id)! - this.knownOf(segment).cost) /
      (surface.cheapCellCost / surface.mesh.cellKm);
    const straightKm = stepKm(segment.from.at, segment.to.at);
    const roomKm =
      Math.sqrt(Math.max(0, mostKm ** 2 - straightKm ** 2)) / 2 + 2 * (this.backups?.protection.separationKm ?? 0);
    const corridor = this.corridorOf(graph, id, { roomKm, eased });
    const links = graph.links.map((link) => {
      if (!segment.links.includes(link)) return link;
      this.marches++;
      const window = surface.mesh.tilesAround(routeOf(link), roomKm);
      const route = routeBetween(surface, [link.from.at, link.to.at], window, corridor);
      return route ? { ...link, via: route.slice(1, -1) } : link;
    });
    return (corridor ? this.finisher.keepingOutOf(corridor) : this.finisher).segmentAlone(
      { ...graph, links },
      id,
      'rough',
    );
  }

  /** With a unit or a landing slid to where its segments are cheapest, keeping clear of the others. */
  withNodeSlid(graph: Graph, index: number): Graph {
    const node = graph.nodes[index];
    const ids = segmentsOf(graph).flatMap(({ id, from, to }) => (from === node || to === node ? id : []));
    const routes = this.routesOf(graph);
    const [own, others] = [true, false].map((isOwn) => routes.filter(({ id }) => ids.includes(Number(id)) === isOwn));
    const corridor = this.backups?.corridorOfAll(own, others, ROUTING_MARGIN);
    return (corridor ? this.finisher.keepingOutOf(corridor) : this.finisher).segmentsAlone(graph, ids, 'rough');
  }

  cheaper(graph: Graph, rival: Graph): Graph {
    return this.costOf(rival) < this.costOf(graph) ? rival : graph;
  }

  private corridorOf(graph: Graph, id: number, options: CorridorOptions): Corridor | undefined {
    const routes = this.routesOf(graph);
    return this.backups?.corridorOf(
      routes.find((route) => route.id === String(id))!,
      routes,
      { ...options, margin: ROUTING_MARGIN },
    );
  }

  private routesOf(graph: Graph): SpacedRoute[] {
    return segmentsOf(graph).map((segment) => spacedRouteOf(graph.nodes, segment, this.knownOf(segment).points));
  }

  /** Copies of a graph share their points, so an unchanged route is known by them. */
  private knownOf(segment: Segment): Known {
    const { model } = this.finisher.prices;
    const points = routeWithLeads(segment);
    const earlier = this.known.get(segment.id) ?? [];
    const known = earlier.find(
      (each) => each.points.length === points.length && each.points.every((point, i) => point === points[i]),
    ) ?? {
      points,
      cost: cablesCost(model, graphOfLinks(segment.links)),
      cableKm: model.scenario.repeaters ? cableKmAlong(model, points) : 0,
    };
    if (known !== earlier[0])
      this.known.set(segment.id, [known, ...earlier.filter((each) => each !== known)].slice(0, MOST_KNOWN));
    return known;
  }
}
