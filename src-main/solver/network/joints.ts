// Takes a tree apart at its stations into clusters, each of which can be finished by itself, and joins them again.
import { linksAt, otherEnd, type Link, type Tree, type TreeNode } from './tree';

/** A station whose place and price are the same whatever its clusters do. */
export const isJoint = ({ terminal, site }: TreeNode): boolean =>
  terminal?.kind === 'region' && terminal.maxCables === Infinity && !site!.choice.siteNear;

export function clustersIn(tree: Tree): Tree[] {
  const taken = new Set<Link>();
  return tree.links.flatMap((first) => {
    if (taken.has(first)) return [];
    const links = new Set([first]);
    for (const link of links) {
      taken.add(link);
      for (const node of [link.from, link.to])
        if (!isJoint(node)) for (const next of linksAt(tree, node)) links.add(next);
    }
    const nodes = new Set([...links].flatMap((link) => [link.from, otherEnd(link, link.from)]));
    return { nodes: [...nodes], links: [...links] };
  });
}

/** Puts clusters together again, at the stations of the tree that they were taken from. */
export function joined(original: Tree, clusters: readonly Tree[]): Tree {
  if (clusters.length === 1) return clusters[0];
  const joints = new Map(original.nodes.filter(isJoint).map((node) => [node.terminal!.name, node]));
  const real = (node: TreeNode): TreeNode => (isJoint(node) ? joints.get(node.terminal!.name)! : node);
  const links = clusters.flatMap(({ links }) =>
    links.map(({ from, to, via }) => ({ from: real(from), to: real(to), via })),
  );
  return { nodes: [...new Set(links.flatMap(({ from, to }) => [from, to]))], links, isLaid: clusters[0].isLaid };
}
