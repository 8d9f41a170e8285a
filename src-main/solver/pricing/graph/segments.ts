// A graph seen as the bill sees it: segments from node to node, whatever waypoints they pass.
import type { LonLat } from '../../../domain/geo/geodesy';
import type { EndKind } from '../repeaters/count';
import { leaving, lengthKmOf, linksAt, otherEnd, routeOf, type Graph, type GraphNode, type Link } from './graph';

export interface Segment {
  /** That of its first link. */
  id: number;
  from: GraphNode;
  to: GraphNode;
  /** The graph's own, in order from `from`, whichever way each runs. */
  links: Link[];
}

export const isWaypoint = ({ terminal }: GraphNode): boolean => terminal?.kind === 'waypoint';

export function segmentsOf(graph: Graph): Segment[] {
  const taken = new Set<Link>();
  return graph.links.flatMap((first) => {
    const from = [first.from, first.to].find((node) => !isWaypoint(node));
    if (!from || taken.has(first)) return [];
    const links = [first];
    let to = otherEnd(first, from);
    while (isWaypoint(to)) {
      links.push(linksAt(graph, to).find((link) => link !== links.at(-1))!);
      to = otherEnd(links.at(-1)!, to);
    }
    for (const link of links) taken.add(link);
    return { id: first.id, from, to, links };
  });
}

/** From landing to landing. A waypoint's place in it is the node's own `at`. */
export function routeAlong({ from, links }: Segment): LonLat[] {
  const route = [from.at];
  let node = from;
  for (const link of links) {
    for (const point of routeOf(leaving(link, node)).slice(1)) route.push(point);
    node = otherEnd(link, node);
  }
  return route;
}

/** A node's lead, if it has one, from the station up to but without its landing. */
export const leadOf = ({ site }: GraphNode): LonLat[] =>
  site && site.at !== site.landing ? [site.at, ...(site.leadVia ?? [])] : [];

export const leadKmOf = (node: GraphNode): number => lengthKmOf([...leadOf(node), node.at]);

/** A route from one node's landing to another's, with their leads. */
export const betweenLeads = (from: GraphNode, route: readonly LonLat[], to: GraphNode): LonLat[] => [
  ...leadOf(from),
  ...route,
  ...leadOf(to).reverse(),
];

export function endKindOf({ terminal, site }: GraphNode): EndKind {
  if (terminal?.kind === 'existing') return site!.choice.kind === 'station' ? 'station' : 'existingCable';
  return terminal && terminal.kind !== 'pinnedUnit' ? 'station' : 'unit';
}

export const stationEndsOf = ({ from, to }: Segment): number =>
  [from, to].filter((end) => endKindOf(end) === 'station').length;

export const routeWithLeads = (segment: Segment): LonLat[] =>
  betweenLeads(segment.from, routeAlong(segment), segment.to);
