import { descend, placesAlong, type Field } from '../../fields';
import { newLink, type Graph, type GraphNode, type Site } from '../../pricing';
import type { Instance } from './instance';
import { bestSite, siteCost, type Branch } from './junction';

const fieldsOf = (branch: Branch): Field[] => branch.children.map((child) => child.field!);

/** What a branch's junction costs at each node, and through which site. */
function seedsOf(instance: Instance, branch: Branch): (node: number) => { cost: number; site?: Site } {
  const { junction } = branch;
  if (!junction.terminal) {
    const { fields, cost } = instance.units!.term(fieldsOf(branch), junction.cables);
    return (node) => ({ cost: fields.reduce((sum, field) => sum + field.at(node), cost) });
  }
  const seeds = new Map<number, { cost: number; site: Site }>();
  for (const site of junction.sites) {
    for (const { node, cost } of instance.level.seedsFrom(site, siteCost(instance, junction, site, fieldsOf(branch)))) {
      if (cost < (seeds.get(node)?.cost ?? Infinity)) seeds.set(node, { cost, site });
    }
  }
  return (node) => seeds.get(node) ?? { cost: Infinity };
}

/** Places every junction and routes every cable, from the root down each branch's field. */
export function traceTree(instance: Instance, root: Branch): Graph {
  const { level } = instance;
  const { surface } = level;
  const tree: Graph = { nodes: [], links: [] };

  function addTerminal({ junction }: Branch, site: Site): GraphNode {
    const node = { at: surface.mesh.local(site.landing), terminal: junction.terminal, site };
    tree.nodes.push(node);
    return node;
  }

  function traceFrom(parent: GraphNode, parentNode: number, branch: Branch): void {
    const field = branch.field!;
    const total = (entry: { node: number; cost: number }): number => field.at(entry.node) + entry.cost;
    const start = parent.site
      ? level.accessOf(parent.site).reduce((a, b) => (total(b) < total(a) ? b : a)).node
      : parentNode;
    const seedAt = seedsOf(instance, branch);
    const nodes = descend(field, start, (node) => seedAt(node).cost);
    const end = nodes[nodes.length - 1];
    const { site } = seedAt(end);
    const child = site ? addTerminal(branch, site) : { at: surface.mesh.position(end), name: branch.junction.name };
    if (!site) tree.nodes.push(child);
    const between = nodes.slice(parent.site ? 0 : 1, site ? undefined : -1);
    tree.links.push(newLink(parent, child, placesAlong(surface, parent.at, between, child.at)));
    for (const grandchild of branch.children) traceFrom(child, end, grandchild);
  }

  const { junction } = root;
  const shared = junction.sitesOfBranch
    ? undefined
    : addTerminal(root, bestSite(instance, junction, junction.sites, fieldsOf(root)).site);
  for (const [i, branch] of root.children.entries()) {
    traceFrom(
      shared ?? addTerminal(root, bestSite(instance, junction, junction.sitesOfBranch![i], [branch.field!]).site),
      -1,
      branch,
    );
  }
  return tree;
}
