import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { Site, Terminal } from './terminal';

/** A terminal at one of its sites or, with neither, a branching unit. */
export interface TreeNode {
  /** For a terminal, its site's landing. */
  at: LonLat;
  terminal?: Terminal;
  site?: Site;
  /** For a unit that the user's topology names. */
  name?: string;
}

export interface Link {
  from: TreeNode;
  to: TreeNode;
  /** The points between its ends. */
  via: LonLat[];
}

/** A network's geometry, free of any mesh. One that joins an existing cable in several places is a forest. */
export interface Tree {
  nodes: TreeNode[];
  links: Link[];
  /** Its links' points are alter courses, joined by rhumb lines. Otherwise they are joined straight in degrees. */
  isLaid?: boolean;
}

export const nodeAtOnlySite = (terminal: Terminal): TreeNode => {
  const [site] = terminal.choices[0].sites;
  return { at: site.landing, terminal, site };
};

export const routeOf = ({ from, via, to }: Link): LonLat[] => [from.at, ...via, to.at];

export const linksAt = (tree: Tree, node: TreeNode): Link[] =>
  tree.links.filter(({ from, to }) => from === node || to === node);

export const otherEnd = (link: Link, node: TreeNode): TreeNode => (link.from === node ? link.to : link.from);

/** The same link, running away from one of its ends. */
export const leaving = (link: Link, node: TreeNode): Link =>
  link.from === node ? link : { from: node, to: link.from, via: [...link.via].reverse() };

export const lengthKmOf = (route: readonly LonLat[]): number =>
  route.reduce((km, point, i) => (i ? km + stepKm(route[i - 1], point) : 0), 0);

export function copyTree({ nodes, links }: Tree): Tree {
  const copies = new Map(nodes.map((node) => [node, { ...node }]));
  return {
    nodes: [...copies.values()],
    links: links.map(({ from, to, via }) => ({ from: copies.get(from)!, to: copies.get(to)!, via: [...via] })),
  };
}

/** The nodes from which the whole tree can be reached: each join of an existing cable, or else one chosen terminal. */
export function rootsOf({ nodes }: Tree): TreeNode[] {
  const joins = nodes.filter((node) => node.terminal?.kind === 'existing');
  if (joins.length) return joins;
  const ends = nodes.filter(
    ({ terminal }) => terminal && terminal.kind !== 'waypoint' && terminal.kind !== 'pinnedUnit',
  );
  return [ends.reduce((first, node) => (node.terminal!.name < first.terminal!.name ? node : first))];
}

/** Every link, running away from the roots, each after the one that leads to it. */
export function linksOutwards(tree: Tree, roots: readonly TreeNode[] = rootsOf(tree)): Link[] {
  const visit = (node: TreeNode, parent?: TreeNode): Link[] =>
    linksAt(tree, node)
      .filter((link) => otherEnd(link, node) !== parent)
      .flatMap((link) => [leaving(link, node), ...visit(otherEnd(link, node), node)]);
  return roots.flatMap((root) => visit(root));
}

/** The terminals that are reached from a link's `to` end without crossing it. */
export function terminalsBeyond(tree: Tree, link: Link): Terminal[] {
  const rest = {
    ...tree,
    links: tree.links.filter(({ from, to }) => ![from, to].every((end) => end === link.from || end === link.to)),
  };
  return [link.to, ...linksOutwards(rest, [link.to]).map(({ to }) => to)].flatMap((node) => node.terminal ?? []);
}

/** The same for trees that differ only in their routes and the exact places of their nodes. */
export function signatureOf(tree: Tree): string {
  const describe = (node: TreeNode, parent?: TreeNode): unknown[] => [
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

/** Makes one link of the two that meet at a node. */
export function joinedAt(tree: Tree, node: TreeNode): Tree {
  const [first, second] = linksAt(tree, node);
  if (!second) return tree;
  const back = leaving(first, node);
  const on = leaving(second, node);
  const joined = { from: back.to, to: on.to, via: [...[...back.via].reverse(), node.at, ...on.via] };
  const links = tree.links.filter((link) => link !== first && link !== second);
  return { nodes: tree.nodes.filter((other) => other !== node), links: [...links, joined] };
}

export const withoutWaypoints = (tree: Tree): Tree =>
  tree.nodes.filter(({ terminal }) => terminal?.kind === 'waypoint').reduce(joinedAt, tree);
