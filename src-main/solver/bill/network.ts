// From a finished tree to the priced network of a result, and back.
import { InputError } from '../../domain/errors';
import { stepKm, wrapLon } from '../../domain/geo/geodesy';
import type { Baseline, Network, NetworkNode } from '../../domain/result/result';
import type { Pins } from '../../domain/scenario/scenario';
import { nodeCost, withLeads, type Prices } from '../finish/tree-cost';
import { withShorePoints } from './shore-points';
import { networkAlong } from './network-along';
import type { Mesh } from '../surface/mesh';
import type { Choice, Terminal } from '../network/terminal';
import {
  linksAt,
  linksOutwards,
  rootsOf,
  withoutWaypoints,
  type Link,
  type Tree,
  type TreeNode,
} from '../network/tree';

export const baselineOf = ({ cost, risk, lengthKm }: Network): Baseline => ({
  cost: cost.total,
  risk: risk.total,
  lengthKm,
});

/** "BU 1", "BU 2" and so on, passing over names that are taken. */
export function unitNamer(taken: readonly (string | undefined)[]): () => string {
  let count = 0;
  return () => {
    while (taken.includes(`BU ${++count}`));
    return `BU ${count}`;
  };
}

function describe(
  { terminal, site, name }: TreeNode,
  pins: Pins,
  nextName: () => string,
): Pick<NetworkNode, 'kind' | 'name'> & Partial<NetworkNode> {
  if (!terminal || !site) return { kind: 'branchingUnit', name: name ?? nextName() };
  const { choice } = site;
  const lead = site.at === site.landing ? {} : { leadKm: stepKm(site.at, site.landing) };
  if (terminal.kind === 'pinnedUnit') return { kind: 'branchingUnit', name: choice.name, pinned: true };
  if (choice.kind === 'newUnit') return { kind: 'branchingUnit', name: nextName(), joins: 'newUnit' };
  if (choice.kind === 'spareBranch') return { kind: 'branchingUnit', name: choice.name, joins: 'spareBranch' };
  if (choice.kind === 'station') return { kind: 'station', name: choice.name, joins: 'station', ...lead };
  const isPinned = pins.stations?.some(({ region }) => region === terminal.name);
  return {
    kind: 'station',
    region: terminal.name,
    name: choice.name,
    ...lead,
    ...(choice.kind === 'coast' && { onCoast: true }),
    ...(isPinned && { pinned: true }),
  };
}

/** Stations come in the scenario's order; units and segments in the order met going out from the first. */
export function networkOf(prices: Prices, finished: Tree, pins: Pins): Network {
  const { model } = prices;
  const tree = withoutWaypoints(finished);
  const stations = model.scenario.regions.map(({ name }) =>
    tree.nodes.find(({ terminal }) => terminal?.kind === 'region' && terminal.name === name)!,
  );
  const links = linksOutwards(tree, model.scenario.extend ? rootsOf(tree) : [stations[0]]);
  const ordered = [...new Set([...stations, ...links.flatMap(({ from, to }) => [from, to])])];
  const idOf = (node: TreeNode): string => `n${ordered.indexOf(node) + 1}`;
  const nextName = unitNamer(ordered.map((node) => node.name ?? node.site?.choice.name));
  const nodes = ordered.map((node): NetworkNode => {
    const [lon, lat] = node.site?.at ?? node.at;
    const cost = nodeCost(prices, node, linksAt(tree, node).length);
    return {
      id: idOf(node),
      ...describe(node, pins, nextName),
      lon: wrapLon(lon),
      lat,
      elevationM: model.seabed.elevationAt(lon, lat),
      cost,
    };
  });
  const lineOf = (link: Link) => (finished.isLaid ? { positions: withLeads(link) } : { route: withLeads(link) });
  const network = networkAlong(
    model,
    nodes,
    links.map((link) => ({ from: idOf(link.from), to: idOf(link.to), ...lineOf(link) })),
  );
  return { ...network, cables: network.cables.map(withShorePoints) };
}

function choiceOf(node: NetworkNode, terminal: Terminal): Choice | undefined {
  const kind =
    node.joins ?? (node.onCoast ? 'coast' : node.pinned && node.region === undefined ? 'fixed' : 'candidate');
  return terminal.choices.find((choice) => choice.kind === kind && (choice.siteNear || choice.name === node.name));
}

/** The tree of a stored network, each node named by its id. */
export function treeOf({ nodes, cables }: Network, terminals: readonly Terminal[], mesh: Mesh): Tree {
  const byId = new Map(
    nodes.map((node): [string, TreeNode] => {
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
  const links = cables.map(({ from, to, path }) => ({
    from: byId.get(from)!,
    to: byId.get(to)!,
    via: path.slice(1, -1).map((point) => mesh.local(point)),
  }));
  return { nodes: [...byId.values()], links };
}
