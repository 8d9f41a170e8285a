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

function cableKmFrom(start: string, cables: Network['cables']): Map<string, number> {
  const reached = new Map([[start, 0]]);
  // A route that the user brings may hold a ring, so a node is looked at again whenever a shorter way to it turns up.
  const open = new Set([start]);
  for (const id of open) {
    open.delete(id);
    for (const { from, to, cableKm } of cables) {
      const next = from === id ? to : to === id ? from : undefined;
      if (next === undefined || reached.get(id)! + cableKm >= (reached.get(next) ?? Infinity)) continue;
      reached.set(next, reached.get(id)! + cableKm);
      open.add(next);
    }
  }
  return reached;
}

/** Each pair of stations once. Pairs that only the cable being extended joins are left out: its slack is unknown. */
export function latenciesOf({ nodes, cables }: Pick<Network, 'nodes' | 'cables'>): Latency[] {
  const stations = stationsOf({ nodes });
  return stations.flatMap((from, i) => {
    const reached = cableKmFrom(from.id, cables);
    return stations.slice(i + 1).flatMap((to) => {
      const cableKm = reached.get(to.id);
      return cableKm === undefined
        ? []
        : { from, to, cableKm, latencyMs: (cableKm * FIBRE_GROUP_INDEX) / LIGHT_KM_PER_MS };
    });
  });
}
