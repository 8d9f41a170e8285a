import { linksAt, newLink, sitesOf, type Graph, type GraphNode, type Terminal } from '../../pricing';
import { rootOf, type Instance } from './instance';

/** For terminals i and j: i's price, plus a cable from i to j's nearest site. */
export function distancesBetween({ level, terminals, sources }: Instance): number[][] {
  const reach = (from: Terminal, to: Terminal): number =>
    sitesOf(to).reduce((least, site) => Math.min(least, level.arrival(sources.get(from)!, site)), Infinity);
  return terminals.map((from) => terminals.map((to) => reach(from, to)));
}

/** Prim's method: the least cost of joining each of `waiting` to `joined`, or to another that is joined by then. */
export function spanningCost(
  joined: readonly number[],
  waiting: readonly number[],
  cost: (from: number, to: number) => number,
): number {
  const left = waiting.map((from) => ({
    from,
    cost: joined.reduce((least, to) => Math.min(least, cost(from, to)), Infinity),
  }));
  let total = 0;
  while (left.length) {
    let best = 0;
    for (let i = 1; i < left.length; i++) if (left[i].cost < left[best].cost) best = i;
    const [next] = left.splice(best, 1);
    total += next.cost;
    for (const other of left) other.cost = Math.min(other.cost, cost(other.from, next.from));
  }
  return total;
}

/**
 * The topology of a short spanning tree, with no places or routes yet.
 * A station that can take no more cables is joined through a unit, or passed over where units are not allowed.
 */
export function spanningTopology(instance: Instance): Graph | undefined {
  const { terminals, units, sources } = instance;
  const nearest = distancesBetween(instance);
  const nodeFor = (terminal: Terminal): GraphNode => ({ at: terminal.choices[0].sites[0].landing, terminal });
  const nodes = terminals.map(nodeFor);
  const root = terminals.indexOf(rootOf(instance));
  const isExisting = (i: number): boolean => terminals[i].kind === 'existing';
  const tree: Graph = { nodes: nodes.filter((_, i) => !isExisting(i)), links: [] };
  const isFull = (i: number): boolean => linksAt(tree, nodes[i]).length >= terminals[i].maxCables;

  const usedSpares = new Set<unknown>();

  function joinExisting(i: number): GraphNode | undefined {
    const sites = sitesOf(terminals[root]).filter((site) => !usedSpares.has(site));
    if (!sites.length) return undefined;
    const costs = sites.map((site) => site.price + instance.level.arrival(sources.get(terminals[i])!, site));
    const site = sites[costs.reduce((best, cost, s) => (cost < costs[best] ? s : best), 0)];
    if (site.choice.kind === 'spareBranch') usedSpares.add(site);
    tree.nodes.push({ at: site.landing, terminal: terminals[root], site });
    return tree.nodes.at(-1);
  }

  function throughUnit(i: number): GraphNode {
    const unit = { at: nodes[i].at };
    const [cut] = linksAt(tree, nodes[i]);
    cut[cut.from === nodes[i] ? 'from' : 'to'] = unit;
    tree.nodes.push(unit);
    tree.links.push(newLink(unit, nodes[i]));
    return unit;
  }

  for (const joined = [root]; joined.length < terminals.length;) {
    let best = { cost: Infinity, from: -1, to: -1 };
    for (const to of joined) {
      const surcharge = isFull(to) ? (units?.prices.least ?? Infinity) : 0;
      for (const from of terminals.keys()) {
        const cost = nearest[from][to] - sources.get(terminals[from])!.least + surcharge;
        if (cost < best.cost && !joined.includes(from)) best = { cost, from, to };
      }
    }
    if (best.cost === Infinity) return undefined;
    const parent = isExisting(best.to)
      ? joinExisting(best.from)
      : isFull(best.to)
        ? throughUnit(best.to)
        : nodes[best.to];
    if (!parent) return undefined;
    tree.links.push(newLink(parent, nodes[best.from]));
    joined.push(best.from);
  }
  return tree;
}
