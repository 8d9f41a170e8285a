// From a finished graph to the priced network of a result.
import { wrapLon } from '../../../domain/geo/geodesy';
import type { Baseline, Network, NetworkNode } from '../../../domain/result/result';
import type { Pins } from '../../../domain/scenario/scenario';
import {
  isNewUnit,
  linksAt,
  linksOutwards,
  rootsOf,
  withoutWaypoints,
  type Graph,
  type GraphNode,
  type Link,
} from '../graph/graph';
import { nodeCost, withLeads, type Prices } from '../graph/graph-cost';
import { leadKmOf } from '../graph/segments';
import { networkAlong } from './network-along';
import { withShorePoints } from './shore-points';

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
  node: GraphNode,
  pins: Pins,
  nextName: () => string,
): Pick<NetworkNode, 'kind' | 'name'> & Partial<NetworkNode> {
  const { terminal, site, name } = node;
  if (!terminal || !site) return { kind: 'branchingUnit', name: name ?? nextName() };
  const { choice } = site;
  const lead = site.at === site.landing ? {} : { leadKm: leadKmOf(node) };
  if (terminal.kind === 'pinnedUnit') return { kind: 'branchingUnit', name: choice.name, pinned: true };
  if (choice.kind === 'newUnit') return { kind: 'branchingUnit', name: nextName(), joins: 'newUnit' };
  if (choice.kind === 'spareBranch') return { kind: 'branchingUnit', name: choice.name, joins: 'spareBranch' };
  if (choice.kind === 'station') return { kind: 'station', name: choice.name, joins: 'station', ...lead };
  const isPinned = pins.stations?.some(({ region, station }) => region === terminal.name && station === choice.name);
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
export function networkOf(prices: Prices, finished: Graph, pins: Pins): Network {
  const { model } = prices;
  const graph = withoutWaypoints(finished);
  const stations = model.scenario.regions.flatMap(({ name }) =>
    graph.nodes.filter(({ terminal }) => terminal?.kind === 'region' && terminal.name === name),
  );
  const links = linksOutwards(graph, model.scenario.extend ? rootsOf(graph) : stations);
  const ordered = [...new Set([...stations, ...links.flatMap(({ from, to }) => [from, to])])];
  const idOf = (node: GraphNode): string => `n${ordered.indexOf(node) + 1}`;
  const nextName = unitNamer(ordered.map((node) => node.name ?? node.site?.choice.name));
  const nodes = ordered.map((node): NetworkNode => {
    const [lon, lat] = node.site?.at ?? node.at;
    const cost = nodeCost(prices, node, linksAt(graph, node).length) - (isNewUnit(node) ? prices.units.layingCost : 0);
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
