import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import type { Site, Terminal } from './terminal';

/** A terminal at one of its sites or, with neither, a branching unit. */
export interface GraphNode {
  /** For a terminal, its site's landing. */
  at: LonLat;
  terminal?: Terminal;
  site?: Site;
  /** For a unit that the user's topology names. */
  name?: string;
}

export interface Link {
  /** It stays with the link through every copy and change of route. Two links may have the same ends. */
  id: number;
  from: GraphNode;
  to: GraphNode;
  /** The points between its ends. */
  via: LonLat[];
}

/** A network's geometry, free of any mesh. It may have cycles, and be in several parts that existing cables join. */
export interface Graph {
  nodes: GraphNode[];
  links: Link[];
  /** Its links' points are alter courses, joined by rhumb lines. Otherwise they are joined straight in degrees. */
  isLaid?: boolean;
}

let linksMade = 0;

export const newLink = (from: GraphNode, to: GraphNode, via: LonLat[] = []): Link => ({
  id: ++linksMade,
  from,
  to,
  via,
});

export const nodeAtOnlySite = (terminal: Terminal): GraphNode => {
  const [site] = terminal.choices[0].sites;
  return { at: site.landing, terminal, site };
};

export const routeOf = ({ from, via, to }: Link): LonLat[] => [from.at, ...via, to.at];

export const linksAt = (graph: Graph, node: GraphNode): Link[] =>
  graph.links.filter(({ from, to }) => from === node || to === node);

export const otherEnd = (link: Link, node: GraphNode): GraphNode => (link.from === node ? link.to : link.from);

/** The same link, running away from one of its ends. */
export const leaving = (link: Link, node: GraphNode): Link =>
  link.from === node ? link : { id: link.id, from: node, to: link.from, via: [...link.via].reverse() };

export const lengthKmOf = (route: readonly LonLat[]): number =>
  route.reduce((km, point, i) => (i ? km + stepKm(route[i - 1], point) : 0), 0);

export function copyGraph({ nodes, links }: Graph): Graph {
  const copies = new Map(nodes.map((node) => [node, { ...node }]));
  return {
    nodes: [...copies.values()],
    links: links.map(({ id, from, to, via }) => ({ id, from: copies.get(from)!, to: copies.get(to)!, via: [...via] })),
  };
}

/** Where a walk over a graph starts: each join of an existing cable, or else one chosen terminal. */
export function rootsOf({ nodes }: Graph): GraphNode[] {
  const joins = nodes.filter((node) => node.terminal?.kind === 'existing');
  if (joins.length) return joins;
  const ends = nodes.filter(
    ({ terminal }) => terminal && terminal.kind !== 'waypoint' && terminal.kind !== 'pinnedUnit',
  );
  return [ends.reduce((first, node) => (node.terminal!.name < first.terminal!.name ? node : first))];
}

/** The links that can be reached from the roots, running away from them, each after the one that leads to it. */
function linksFrom(graph: Graph, roots: readonly GraphNode[], taken = new Set<number>()): Link[] {
  const reached = new Set<GraphNode>();
  const links: Link[] = [];
  function visit(node: GraphNode): void {
    reached.add(node);
    for (const link of linksAt(graph, node)) {
      if (taken.has(link.id)) continue;
      taken.add(link.id);
      links.push(leaving(link, node));
      if (!reached.has(otherEnd(link, node))) visit(otherEnd(link, node));
    }
  }
  roots.forEach(visit);
  return links;
}

/** Every link, in that order. One that closes a cycle ends at a node that an earlier one has met. */
export const linksOutwards = (graph: Graph, roots: readonly GraphNode[] = rootsOf(graph)): Link[] =>
  linksFrom(graph, [...roots, ...graph.nodes]);

/** The terminals that are reached from a link's `to` end without crossing it. */
export function terminalsBeyond(graph: Graph, link: Link): Terminal[] {
  const beyond = linksFrom(graph, [link.to], new Set([link.id])).map(({ to }) => to);
  return [...new Set([link.to, ...beyond])].flatMap((node) => node.terminal ?? []);
}

export const graphOfLinks = (links: Link[]): Graph => ({
  nodes: [...new Set(links.flatMap(({ from, to }) => [from, to]))],
  links,
});

/** Makes one link of the two that meet at a node. */
export function joinedAt(graph: Graph, node: GraphNode): Graph {
  const [first, second] = linksAt(graph, node);
  if (!second) return graph;
  const back = leaving(first, node);
  const on = leaving(second, node);
  const joined = { id: first.id, from: back.to, to: on.to, via: [...[...back.via].reverse(), node.at, ...on.via] };
  const links = graph.links.filter((link) => link !== first && link !== second);
  return { nodes: graph.nodes.filter((other) => other !== node), links: [...links, joined] };
}

export const withoutWaypoints = (graph: Graph): Graph =>
  graph.nodes.filter(({ terminal }) => terminal?.kind === 'waypoint').reduce(joinedAt, graph);

/** Whether its two ends are joined by other links too. */
export const isOnCycle = (graph: Graph, link: Link): boolean =>
  linksFrom(graph, [link.to], new Set([link.id])).some(({ to }) => to === link.from);

/** A unit that the program places, or a site that may slide along a coast or a cable. */
export const isFree = ({ terminal, site }: GraphNode): boolean => !terminal || site!.choice.siteNear !== undefined;

export const isNewUnit = ({ terminal, site }: GraphNode): boolean =>
  !terminal || terminal.kind === 'pinnedUnit' || site!.choice.kind === 'newUnit';
