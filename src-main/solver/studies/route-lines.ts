import type { GivenRoute } from '../../domain/studies';
import { InputError } from '../../domain/errors';
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { nearestPointOn } from '../sites/existing-cable';
import { lengthKmOf, routeOf, type Tree, type TreeNode } from '../network/tree';

/** Ends this close are one place. */
export const JOINT_KM = 0.05;

/** Joins lines where their ends meet, and where one ends on another, as a branch does on a trunk. */
export function treeOfLines({ name, lines }: GivenRoute): Tree {
  const tree: Tree = { nodes: [], links: [] };
  function nodeAt(at: LonLat): TreeNode {
    if (!tree.nodes.some((node) => stepKm(node.at, at) <= JOINT_KM)) tree.nodes.push({ at });
    return tree.nodes.find((node) => stepKm(node.at, at) <= JOINT_KM)!;
  }
  for (const { points } of lines.filter((line) => line.points.length > 1)) {
    const link = { from: nodeAt(points[0]), to: nodeAt(points[points.length - 1]), via: points.slice(1, -1) };
    if (link.from !== link.to || lengthKmOf(points) > 4 * JOINT_KM) tree.links.push(link);
  }
  if (!tree.links.length) throw new InputError(`The route "${name}" has no line with two different positions.`);
  tree.nodes = tree.nodes.filter((node) => tree.links.some(({ from, to }) => from === node || to === node));

  const piecesOf = (start: TreeNode): Set<TreeNode> => {
    const reached = new Set([start]);
    for (const node of reached)
      for (const { from, to } of tree.links) if (from === node || to === node) reached.add(from).add(to);
    return reached;
  };
  for (const node of tree.nodes) {
    const own = piecesOf(node);
    for (const link of tree.links.filter(({ from }) => !own.has(from))) {
      const route = routeOf(link);
      const cut = route.findIndex(
        (point, i) => i > 0 && stepKm(node.at, nearestPointOn([[route[i - 1], point]], node.at)) <= JOINT_KM,
      );
      if (cut < 0) continue;
      tree.links.splice(
        tree.links.indexOf(link),
        1,
        { from: link.from, to: node, via: route.slice(1, cut) },
        { from: node, to: link.to, via: route.slice(cut, -1) },
      );
      break;
    }
  }
  return tree;
}
