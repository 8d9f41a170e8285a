import { groupsAfter, type Served } from '../resilience/survival';
import { listOf } from '../text/format';
import type { Cable, Network, NetworkNode } from './result';
import type { Pins, TopologyEnd } from '../scenario/scenario';

type Links = { nodes: Network['nodes']; cables: Pick<Cable, 'from' | 'to'>[] };

/** The regions that lie beyond a segment's `to` end, sorted. They name the segment from one solve to the next. */
export function regionsBeyond({ nodes, cables }: Links, cable: Pick<Cable, 'from' | 'to'>): string[] {
  const reached = new Set([cable.to]);
  for (const id of reached) {
    for (const { from, to } of cables) {
      if ([from, to].every((end) => end === cable.from || end === cable.to)) continue;
      if (from === id || to === id) reached.add(from).add(to);
    }
  }
  return [...new Set(nodes.flatMap(({ id, region }) => (reached.has(id) ? (region ?? []) : [])))].sort();
}

/** The `side` that names a segment in a waypoint. A segment on a ring has none: all regions lie on both its sides. */
export function sideOf(scenario: Served, network: Pick<Network, 'nodes' | 'cables'>, cable: Cable): string[] {
  const hasOtherWay = groupsAfter(scenario, network, [cable.id]).length === groupsAfter(scenario, network, []).length;
  return scenario.protection && hasOtherWay ? [] : regionsBeyond(network, cable);
}

/** A network's segments in the form of `pins.topology`. */
export function topologyOf({ nodes, cables }: Links): NonNullable<Pins['topology']> {
  const ends = new Map<string, TopologyEnd>(
    nodes.map((node) => [node.id, node.region === undefined ? { unit: node.name } : { region: node.region }]),
  );
  return cables.map(({ from, to }) => ({ from: ends.get(from)!, to: ends.get(to)! }));
}

/** What the solver makes least: money and risk together. */
export const objectiveOf = ({ cost, risk }: Pick<Network, 'cost' | 'risk'>): number => cost.total + risk.total;

export const unitCountOf = ({ nodes }: Pick<Network, 'nodes'>): number =>
  nodes.filter((node) => node.kind === 'branchingUnit' && !node.role && node.joins !== 'spareBranch').length;

/** "Genoa", or "Genoa and Savona". Empty where the region gets no new station. */
export const chosenIn = ({ nodes }: Pick<Network, 'nodes'>, region: string): string =>
  listOf(nodes.filter((node) => node.region === region).map(({ name }) => name));

export const stationsOf = ({ nodes }: Pick<Network, 'nodes'>): NetworkNode[] =>
  nodes.filter(({ kind, role }) => kind === 'station' && !role);
