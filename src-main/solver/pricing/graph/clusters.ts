// Takes a graph apart at its stations into clusters, each of which can be finished by itself, and joins them again.
import { graphOfLinks, linksAt, type Graph, type GraphNode, type Link } from './graph';

/** A station whose place and price are the same whatever its clusters do. */
export const endsCluster = ({ terminal, site }: GraphNode): boolean =>
  terminal?.kind === 'region' && terminal.maxCables === Infinity && !site!.choice.siteNear;

export function clustersIn(graph: Graph, isEnd = endsCluster): Graph[] {
  const taken = new Set<Link>();
  return graph.links.flatMap((first) => {
    if (taken.has(first)) return [];
    const links = new Set([first]);
    for (const link of links) {
      taken.add(link);
      for (const node of [link.from, link.to])
        if (!isEnd(node)) for (const next of linksAt(graph, node)) links.add(next);
    }
    return graphOfLinks([...links]);
  });
}

/** Puts clusters together again, at the stations of the graph that they were taken from. */
export function joined(original: Graph, clusters: readonly Graph[]): Graph {
  if (clusters.length === 1) return clusters[0];
  const keyOf = ({ terminal, site }: GraphNode): string => JSON.stringify([terminal!.name, site!.choice.name]);
  const ends = new Map(original.nodes.filter(endsCluster).map((node) => [keyOf(node), node]));
  const real = (node: GraphNode): GraphNode => (endsCluster(node) ? ends.get(keyOf(node))! : node);
  const links = clusters.flatMap(({ links }) =>
    links.map((link) => ({ ...link, from: real(link.from), to: real(link.to) })),
  );
  return { ...graphOfLinks(links), isLaid: clusters[0].isLaid };
}
