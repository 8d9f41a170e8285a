// A kept topology falls apart at its regions and pinned units into trees. Each may still be built between any of their stops.
import { InputError } from '../../../domain/errors';
import type { Pins } from '../../../domain/scenario/scenario';
import { clustersIn, copyGraph, graphOfLinks, nodeAtOnlySite, type GraphNode, type Terminal } from '../../pricing';
import { keptTree } from '../trees/pinned-trees';
import type { Connections, SeaConnection } from './connections';
import type { Design } from './design';

function* choicesOf(options: readonly number[][]): Generator<number[]> {
  if (!options.length) yield [];
  else for (const rest of choicesOf(options.slice(1))) for (const first of options[0]) yield [first, ...rest];
}

/** Beyond this many choices of stops for one tree, the rest are passed over. */
const MOST_CHOICES = 64;

export function keptConnections(
  topology: NonNullable<Pins['topology']>,
  terminals: readonly Terminal[],
  connections: Connections,
): Pick<Design<SeaConnection>, 'connections' | 'quotas'> {
  const { stops } = connections;
  // Each cable has its own copy of the terminal that it ends at.
  const own = (node: GraphNode): GraphNode => (node.terminal ? { ...node } : node);
  const links = keptTree(topology, terminals).links.map((link) => ({
    ...link,
    from: own(link.from),
    to: own(link.to),
  }));
  const quotas = new Map<string, { connections: SeaConnection[]; count: number }>();
  for (const tree of clustersIn(graphOfLinks(links), ({ terminal }) => terminal !== undefined)) {
    if (tree.links.length >= tree.nodes.length)
      throw new InputError([
        {
          path: ['pins', 'topology'],
          message: 'The kept topology has a cycle of units alone. Pin one of them, or release the topology.',
        },
      ]);
    const leaves = tree.nodes.filter(({ terminal }) => terminal);
    const options = leaves.map(({ terminal }) => [...stops.keys()].filter((stop) => stops[stop].terminal === terminal));
    const key = JSON.stringify(tree.nodes.map(({ terminal, name }) => [terminal?.kind, name]).sort());
    const quota = quotas.get(key) ?? { connections: [], count: 0 };
    quotas.set(key, quota);
    const firsts = quota.connections.filter(({ twinOf }) => !twinOf);
    if (quota.count++) {
      quota.connections.push(...firsts.map((first) => ({ ...first, twinOf: first })));
      continue;
    }
    for (const set of [...choicesOf(options)]
      .filter((each) => new Set(each).size === each.length)
      .slice(0, MOST_CHOICES)) {
      const placed = copyGraph(tree);
      for (const [i, leaf] of leaves.entries())
        Object.assign(placed.nodes[tree.nodes.indexOf(leaf)], nodeAtOnlySite(stops[set[i]].end));
      quota.connections.push(...connections.withTopology(set, placed));
    }
  }
  return { connections: [...quotas.values()].flatMap((quota) => quota.connections), quotas: [...quotas.values()] };
}
