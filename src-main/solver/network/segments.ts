// A tree seen as the bill sees it: segments from node to node, whatever waypoints they pass.
import type { LonLat } from '../../domain/geo/geodesy';
import type { EndKind } from '../repeaters/count';
import { leaving, linksAt, otherEnd, routeOf, type Link, type Tree, type TreeNode } from './tree';

export interface Segment {
  from: TreeNode;
  to: TreeNode;
  /** The tree's own, in order from `from`, whichever way each runs. */
  links: Link[];
}

export const isWaypoint = ({ terminal }: TreeNode): boolean => terminal?.kind === 'waypoint';

export function segmentsOf(tree: Tree): Segment[] {
  const taken = new Set<Link>();
  return tree.links.flatMap((first) => {
    const from = [first.from, first.to].find((node) => !isWaypoint(node));
    if (!from || taken.has(first)) return [];
    const links = [first];
    let to = otherEnd(first, from);
    while (isWaypoint(to)) {
      links.push(linksAt(tree, to).find((link) => link !== links.at(-1))!);
      to = otherEnd(links.at(-1)!, to);
    }
    for (const link of links) taken.add(link);
    return { from, to, links };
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

/** Where a node's lead starts, if it has one. */
export const stationInland = ({ site }: TreeNode): LonLat[] => (site && site.at !== site.landing ? [site.at] : []);

export function endKindOf({ terminal, site }: TreeNode): EndKind {
  if (terminal?.kind === 'existing') return site!.choice.kind === 'station' ? 'station' : 'existingCable';
  return terminal && terminal.kind !== 'pinnedUnit' ? 'station' : 'unit';
}
