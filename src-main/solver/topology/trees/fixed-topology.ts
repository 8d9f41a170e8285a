// The paper's Algorithm 1: the best places for one topology, at one march for each cable.
import { Field, makeFields, type Mesh, type Recipe, type TileBox } from '../../fields';
import {
  leaving,
  lengthKmOf,
  linksAt,
  rootsOf,
  routeOf,
  sitesOf,
  type Graph,
  type GraphNode,
  type Link,
  type Site,
} from '../../pricing';
import type { Instance } from './instance';
import { costAtRoot, leavingField, type Branch } from './junction';
import { traceTree } from './trace';

/** A branch that is yet to be marched. */
export interface PlannedBranch extends Branch {
  children: PlannedBranch[];
  /** The link to its parent in the tree that it was taken from. */
  link?: Link;
  window?: TileBox;
}

/** The topology of a tree. A terminal keeps the choice that it has there; one with no site yet is free to take any. */
export function topologyOfTree(tree: Graph): PlannedBranch {
  const sitesFor = ({ terminal, site }: GraphNode): Site[] => site?.choice.sites ?? (terminal ? sitesOf(terminal) : []);
  function plan(node: GraphNode, link?: Link): PlannedBranch {
    const links = linksAt(tree, node).map((each) => leaving(each, node));
    return {
      junction: { terminal: node.terminal, sites: sitesFor(node), cables: links.length, name: node.name },
      children: links.filter(({ to }) => to !== link?.from).map((next) => plan(next.to, next)),
      link,
    };
  }
  const roots = rootsOf(tree).map((root) => plan(root));
  if (roots[0].junction.terminal!.kind !== 'existing') return roots[0];
  const sitesOfBranch = roots.flatMap(({ junction, children }) => children.map(() => junction.sites));
  return { junction: { ...roots[0].junction, sitesOfBranch }, children: roots.flatMap((root) => root.children) };
}

export const branchesBelow = (branch: PlannedBranch): PlannedBranch[] =>
  branch.children.flatMap((child) => [child, ...branchesBelow(child)]);

/** Marches those that need it, sharing them among the threads. */
export function resolveFields(
  instance: Instance,
  wanted: (Field | Recipe)[],
  limitsFor: (index: number) => Recipe,
): (Field | undefined)[] {
  const recipes = wanted.flatMap((each, i) => (each instanceof Field ? [] : [{ ...each, ...limitsFor(i) }]));
  const marched = makeFields(instance.level.surface, recipes);
  return wanted.map((each) => (each instanceof Field ? each : marched.shift()));
}

/** Gives each branch its field, from the leaves up, and returns the cost of the whole. */
export function marchTopology(instance: Instance, root: PlannedBranch): number {
  const fieldsOf = (branch: Branch): Field[] => branch.children.map((child) => child.field!);
  for (let waiting = branchesBelow(root); waiting.length; waiting = waiting.filter((branch) => !branch.field)) {
    const ready = waiting.filter((branch) => branch.children.every((child) => child.field));
    const wanted = ready.map((branch) => leavingField(instance, branch.junction, fieldsOf(branch)));
    const fields = resolveFields(instance, wanted, (i) => ({ window: ready[i].window }));
    if (fields.includes(undefined)) return Infinity;
    for (const [i, branch] of ready.entries()) branch.field = fields[i];
  }
  return costAtRoot(instance, root.junction, fieldsOf(root));
}

/** Confines each cable to `roomKm`, plus a share of its length, around where it now lies. */
export function setWindows(root: PlannedBranch, mesh: Mesh, roomKm: number): void {
  for (const branch of branchesBelow(root)) {
    const route = routeOf(branch.link!);
    branch.window = mesh.tilesAround(route, roomKm + 0.3 * lengthKmOf(route));
  }
}

/** The best tree with the topology and choices of another, near it if `roomKm` is given. */
export function solveTopologyOf(
  instance: Instance,
  tree: Graph,
  roomKm?: number,
): { tree: Graph; cost: number } | undefined {
  const { mesh, engine } = instance.level.surface;
  const root = topologyOfTree(tree);
  if (roomKm !== undefined) setWindows(root, mesh, roomKm);
  return engine.scoped(() => {
    const cost = marchTopology(instance, root);
    return cost < Infinity ? { tree: traceTree(instance, root), cost } : undefined;
  });
}
