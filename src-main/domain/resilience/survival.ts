// Who stays joined to whom when parts of a network are lost.
//
// Each region is a point on land that never fails. Its stations are tied to that point, and so are the ends of the lines
// that join it. So two stations of one region pass traffic to each other, and lines that meet in a region go on working
// when a new station there is lost.
import { joiningLinesOf, protectionOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';

/** As much of a network as says what is tied to what. A `Network` is one. */
export interface Wiring {
  nodes: readonly { id: string; region?: string; joins?: unknown }[];
  cables: readonly { id: string; from: string; to: string }[];
}

export type Served = Pick<Scenario, 'regions' | 'existingLines' | 'protection'>;

/** Between two points, by their numbers. It works while none of the parts that it `needs` is lost. */
export interface Tie {
  from: number;
  to: number;
  needs: string[];
}

/** The regions are the first points, in the scenario's order. Then come the cable being extended, and the nodes. */
export function tiesOf(scenario: Served, { nodes, cables }: Wiring): { points: number; ties: Tie[] } {
  const regions = new Map(scenario.regions.map(({ name }, i) => [name, i]));
  const extended = scenario.regions.length;
  const points = new Map(nodes.map(({ id }, i) => [id, extended + 1 + i]));
  const ties = [
    ...nodes.map(({ id, region, joins }) => ({
      from: points.get(id),
      to: joins ? extended : regions.get(region!),
      needs: [id],
    })),
    ...cables.map(({ id, from, to }) => ({ from: points.get(from), to: points.get(to), needs: [id, from, to] })),
    ...joiningLinesOf(scenario).map(({ id, joins }) => ({
      from: regions.get(joins[0]),
      to: regions.get(joins[1]),
      needs: [id],
    })),
  ];
  return {
    points: extended + 1 + nodes.length,
    ties: ties.filter((tie): tie is Tie => tie.from !== undefined && tie.to !== undefined),
  };
}

/** For each region a number, which is the same for those that stay joined. Made once, to be asked many times. */
function grouper(scenario: Served, wiring: Wiring): (lost: readonly string[]) => number[] {
  const { points, ties } = tiesOf(scenario, wiring);
  return (lost) => {
    const leaders = Int32Array.from({ length: points }, (_, point) => point);
    function leaderOf(start: number): number {
      let point = start;
      while (leaders[point] !== point) point = leaders[point] = leaders[leaders[point]];
      return point;
    }
    for (const { from, to, needs } of ties)
      if (!needs.some((id) => lost.includes(id))) leaders[leaderOf(from)] = leaderOf(to);
    return scenario.regions.map((_, region) => leaderOf(region));
  };
}

/** The names of the regions that stay joined without the segments, nodes and joining lines with these ids. */
export function groupsAfter(scenario: Served, wiring: Wiring, lost: readonly string[]): string[][] {
  const groups = new Map<number, string[]>();
  for (const [i, group] of grouper(scenario, wiring)(lost).entries())
    groups.set(group, [...(groups.get(group) ?? []), scenario.regions[i].name]);
  return [...groups.values()];
}

/** Whether a loss parts the protected regions, leaving aside one that is `excused`. */
function partingTest(scenario: Served, wiring: Wiring): (lost: readonly string[], excused?: string) => boolean {
  const groupsWithout = grouper(scenario, wiring);
  const names = protectionOf(scenario)?.regions ?? [];
  const guarded = scenario.regions.flatMap(({ name }, i) => (names.includes(name) ? { name, i } : []));
  return (lost, excused) => {
    const groups = groupsWithout(lost);
    return new Set(guarded.flatMap(({ name, i }) => (name === excused ? [] : groups[i]))).size > 1;
  };
}

/** The ids of the parts whose loss alone would part protected regions. A region with one station is lost with it. */
export function fatalLosses(scenario: Served, wiring: Wiring): string[] {
  const parts = partingTest(scenario, wiring);
  const dual = scenario.protection?.dualLanding ?? [];
  const all: Wiring['nodes'] = [...wiring.cables, ...wiring.nodes, ...joiningLinesOf(scenario)];
  return all.filter(({ id, region }) => parts([id], dual.includes(region!) ? undefined : region)).map(({ id }) => id);
}

/** For each segment, its backups: the segments and joining lines whose loss together with it would part protected regions. */
export function backupsOf(scenario: Served, wiring: Wiring): Map<string, string[]> {
  const parts = partingTest(scenario, wiring);
  const ids = [...wiring.cables, ...joiningLinesOf(scenario)].map(({ id }) => id);
  const backups = new Map(wiring.cables.map(({ id }): [string, string[]] => [id, []]));
  for (const [i, { id }] of wiring.cables.entries()) {
    for (const other of ids.slice(i + 1)) {
      if (!parts([id, other])) continue;
      backups.get(id)!.push(other);
      backups.get(other)?.push(id);
    }
  }
  return backups;
}
