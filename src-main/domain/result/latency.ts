import { FibreWays, type LinesAndRegions } from '../resilience/fibre-ways';
import { joiningLinesOf } from '../scenario/protection';
import type { Network, NetworkNode } from './result';
import { stationsOf } from './topology';

/** Of standard single-mode fibre at 1550 nm. */
export const FIBRE_GROUP_INDEX = 1.468;
const LIGHT_KM_PER_MS = 299.792458;

export interface Latency {
  from: NetworkNode;
  to: NetworkNode;
  cableKm: number;
  /** One way, in the fibre alone. */
  latencyMs: number;
}

export const latencyMsOf = (fibreKm: number): number => (fibreKm * FIBRE_GROUP_INDEX) / LIGHT_KM_PER_MS;

/**
 * Each pair of stations once, by the shortest way. With the scenario, that may be along a line that joins two regions.
 * Pairs that only the cable being extended joins are left out: its slack is unknown.
 */
export function latenciesOf(network: Pick<Network, 'nodes' | 'cables'>, scenario?: LinesAndRegions): Latency[] {
  const stations = stationsOf(network);
  const ways = new FibreWays(network, scenario);
  return stations.flatMap((from, i) => {
    const reached = ways.kmFromNode(from.id);
    return stations.slice(i + 1).flatMap((to) => {
      const cableKm = reached.get(to.id);
      return cableKm === undefined ? [] : { from, to, cableKm, latencyMs: latencyMsOf(cableKm) };
    });
  });
}

/** What latencies take on trust, where they can leave the new cable. Else empty. */
export function latencyCaveat({ nodes }: Pick<Network, 'nodes'>, scenario: LinesAndRegions): string {
  const regions = nodes.flatMap(({ region }) => region ?? []);
  const overLand = 'Between two landings of one region, the fibre is taken as straight.';
  if (joiningLinesOf(scenario).length)
    return `An existing cable counts at its drawn length, with no slack. ${overLand}`;
  return new Set(regions).size < regions.length ? overLand : '';
}
