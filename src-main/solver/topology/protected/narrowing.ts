import type { Highs } from 'highs';
import type { Connection, Cut, Design } from './design';
import { Relaxation } from './relaxation';

/** A design with more connections than this keeps so many for each group. */
const MOST_CONNECTIONS = 900;
const KEPT_PER_GROUP = 7;

/** The design less the connections that its linear programme finds least promising. Adds the cuts that it met to `cuts`. */
export function narrowed<Option extends Connection>(highs: Highs, design: Design<Option>, cuts: Cut[]): Design<Option> {
  const { connections, groups, stops } = design;
  if (connections.length <= MOST_CONNECTIONS || design.quotas) return design;
  const relaxation = new Relaxation(highs, design, false, cuts);
  try {
    if (!relaxation.solve()) return design;
    const reduced = relaxation.reducedCosts();
    const ranked = [...connections.keys()].sort((a, b) => reduced[a] - reduced[b]).map((i) => connections[i]);
    const kept = new Set<Connection>([
      ...ranked.slice(0, Math.max(MOST_CONNECTIONS / 2, KEPT_PER_GROUP * groups.length)),
      // An outlying stop keeps some choice, however dear.
      ...stops.flatMap((_, stop) => ranked.filter((connection) => connection.stops.includes(stop)).slice(0, 4)),
    ]);
    return { ...design, connections: connections.filter((each) => kept.has(each.twinOf ?? each)) };
  } finally {
    relaxation.dispose();
  }
}
