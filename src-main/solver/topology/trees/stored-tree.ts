import { InputError } from '../../../domain/errors';
import type { Network, NetworkNode } from '../../../domain/result/result';
import type { Mesh } from '../../fields';
import { newLink, type Choice, type Graph, type GraphNode, type Terminal } from '../../pricing';

function choiceOf(node: NetworkNode, terminal: Terminal): Choice | undefined {
  const kind =
    node.joins ?? (node.onCoast ? 'coast' : node.pinned && node.region === undefined ? 'fixed' : 'candidate');
  return terminal.choices.find((choice) => choice.kind === kind && (choice.siteNear || choice.name === node.name));
}

/** The tree of a stored network, each node named by its id. */
export function treeOf({ nodes, cables }: Network, terminals: readonly Terminal[], mesh: Mesh): Graph {
  const byId = new Map(
    nodes.map((node): [string, GraphNode] => {
      const at = mesh.local([node.lon, node.lat]);
      if (node.kind === 'branchingUnit' && !node.joins && !node.pinned) return [node.id, { at, name: node.id }];
      const [kind, name] = node.joins
        ? ['existing']
        : node.region === undefined
          ? ['pinnedUnit', node.name]
          : ['region', node.region];
      const terminal = terminals.find((each) => each.kind === kind && (name ?? each.name) === each.name);
      const choice = terminal && choiceOf(node, terminal);
      if (!choice)
        throw new InputError(
          `"${node.name}" is no part of this scenario, so the network was not solved from it. Solve the scenario first.`,
        );
      return [node.id, { at, terminal, site: choice.sites[0], name: node.id }];
    }),
  );
  const links = cables.map(({ from, to, path }) =>
    newLink(
      byId.get(from)!,
      byId.get(to)!,
      path.slice(1, -1).map((point) => mesh.local(point)),
    ),
  );
  return { nodes: [...byId.values()], links };
}
