import { linksAt, otherEnd, rootsOf, type Graph, type GraphNode } from '../../pricing';

/** The same for trees that differ only in their routes and the exact places of their nodes. */
export function signatureOf(tree: Graph): string {
  const describe = (node: GraphNode, parent?: GraphNode): unknown[] => [
    node.terminal ? [node.terminal.kind, node.terminal.name, node.site!.choice.kind, node.site!.choice.name] : 'unit',
    ...linksAt(tree, node)
      .map((link) => otherEnd(link, node))
      .filter((next) => next !== parent)
      .map((next) => describe(next, node))
      .sort(byText),
  ];
  return JSON.stringify(
    rootsOf(tree)
      .map((root) => describe(root))
      .sort(byText),
  );
}

const byText = (a: unknown, b: unknown): number => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
