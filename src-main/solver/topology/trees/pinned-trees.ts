// The engineer's own decisions, as changes to a tree.
import { stepKm } from '../../../domain/geo/geodesy';
import { topologyKey } from '../../../domain/scenario/problems';
import type { Pins, TopologyEnd } from '../../../domain/scenario/scenario';
import {
  copyGraph,
  leaving,
  linksAt,
  nearestPointOn,
  newLink,
  nodeAtOnlySite,
  routeOf,
  terminalsBeyond,
  type Graph,
  type GraphNode,
  type Link,
  type Terminal,
} from '../../pricing';

/** The kept topology as a tree with no places or routes yet. */
export function keptTree(topology: NonNullable<Pins['topology']>, terminals: readonly Terminal[]): Graph {
  const nodes = new Map<string, GraphNode>();
  function nodeFor(end: TopologyEnd): GraphNode {
    const [kind, name] = 'region' in end ? ['region', end.region] : ['pinnedUnit', end.unit];
    const terminal = terminals.find((each) => each.kind === kind && each.name === name);
    if (!nodes.has(topologyKey(end))) nodes.set(topologyKey(end), { at: [0, 0], terminal, name });
    return nodes.get(topologyKey(end))!;
  }
  const links = topology.map(({ from, to }) => newLink(nodeFor(from), nodeFor(to)));
  return { nodes: [...nodes.values()], links };
}

/** Whether a link has just these regions on one side. */
export function separates(tree: Graph, link: Link, side: readonly string[]): boolean {
  return [link, leaving(link, link.to)].some((directed) => {
    const beyond = terminalsBeyond(tree, directed).filter(({ kind }) => kind === 'region');
    return beyond.length === new Set(side).size && beyond.every(({ name }) => side.includes(name));
  });
}

/** Puts each waypoint into the link that it names or, failing that, the nearest. The routes are left to be found again. */
export function withWaypoints(original: Graph, terminals: readonly Terminal[]): Graph {
  const tree = copyGraph(original);
  for (const terminal of terminals.filter(({ kind }) => kind === 'waypoint')) {
    const node = nodeAtOnlySite(terminal);
    const named = tree.links.filter((link) => terminal.side && separates(tree, link, terminal.side));
    const distance = (link: Link): number => stepKm(node.at, nearestPointOn([routeOf(link)], node.at));
    const link = (named.length ? named : tree.links).reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const { via } = link;
    const cut = via.reduce((best, point, i) => (stepKm(point, node.at) < stepKm(via[best], node.at) ? i : best), 0);
    tree.nodes.push(node);
    tree.links.splice(
      tree.links.indexOf(link),
      1,
      { ...link, to: node, via: via.slice(0, cut) },
      newLink(node, link.to, via.slice(cut + 1)),
    );
  }
  return tree;
}

/** Gives each pinned unit the cables of the nearest free unit, or two cables of the nearest station that passes traffic on. */
function withPinnedUnits(original: Graph, terminals: readonly Terminal[]): Graph | undefined {
  const tree = copyGraph(original);
  for (const terminal of terminals.filter(({ kind }) => kind === 'pinnedUnit')) {
    const unit = nodeAtOnlySite(terminal);
    const hosts = tree.nodes.filter(
      (node) => !node.terminal || (node.terminal.kind === 'region' && linksAt(tree, node).length > 1),
    );
    if (!hosts.length) return undefined;
    const host = hosts.reduce((a, b) => (stepKm(b.at, unit.at) < stepKm(a.at, unit.at) ? b : a));
    if (!host.terminal) {
      Object.assign(host, unit);
      continue;
    }
    for (const link of linksAt(tree, host).slice(0, 2)) link[link.from === host ? 'from' : 'to'] = unit;
    tree.nodes.push(unit);
    tree.links.push(newLink(host, unit));
  }
  return tree;
}

/** Undefined where a pinned unit cannot be given three cables. */
export function withPins(tree: Graph, terminals: readonly Terminal[]): Graph | undefined {
  const withUnits = withPinnedUnits(tree, terminals);
  return withUnits && withWaypoints(withUnits, terminals);
}
