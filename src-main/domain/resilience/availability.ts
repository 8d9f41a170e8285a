// The share of time for which each pair of regions is joined. It is exact.
//
// Points that nothing can part are made one. What is left falls into blocks that meet at single points, and the blocks
// between two regions are in series. Within a block, the links are factored.
import { blocksOf, type Link } from './blocks';
import { outagesWithin } from './factoring';
import { tiesOf, type Served, type Wiring } from './survival';

export const HOURS_PER_YEAR = 365.25 * 24;

export interface Availability {
  from: string;
  to: string;
  share: number;
  hoursDownPerYear: number;
}

/** The links that can fail, and the point at which each region then stands. */
function failingLinks(
  scenario: Served,
  wiring: Wiring,
  downShares: ReadonlyMap<string, number>,
): { links: Link[]; regionPoints: number[] } {
  const { points, ties } = tiesOf(scenario, wiring);
  const shares = ties.map(({ needs: [own] }) => downShares.get(own) ?? 0);
  let merged = Array.from({ length: points }, (_, point) => point);
  for (const { from, to } of ties.filter((_, i) => !shares[i]))
    merged = merged.map((point, _, all) => (point === all[from] ? all[to] : point));
  const links = ties.map(({ from, to }, i): Link => ({ ends: [merged[from], merged[to]], down: shares[i] }));
  return {
    links: links.filter(({ ends }) => ends[0] !== ends[1]),
    regionPoints: merged.slice(0, scenario.regions.length),
  };
}

/**
 * Each pair of regions once, in the scenario's order. `downShares` has the share of time for which each segment and
 * joining line is down, by its id. They fail independently; whatever it leaves out never fails.
 */
export function availabilityOf(
  scenario: Served,
  wiring: Wiring,
  downShares: ReadonlyMap<string, number>,
): Availability[] {
  const { links, regionPoints } = failingLinks(scenario, wiring, downShares);
  const within = new Map<number, [point: number, outage: number][]>();
  for (const [point, outages] of blocksOf(links).flatMap((block) => [...outagesWithin(block)]))
    within.set(point, [...(within.get(point) ?? []), ...outages]);

  function outagesFrom(start: number): Map<number, number> {
    // The first point of a block to be reached is the only way into it, and gives all the others at once.
    const reached = new Map([[start, 0]]);
    for (const [point, before] of reached)
      for (const [next, outage] of within.get(point) ?? [])
        if (!reached.has(next)) reached.set(next, before + (1 - before) * outage);
    return reached;
  }

  const { regions } = scenario;
  return regions.flatMap(({ name: from }, i) => {
    const outages = outagesFrom(regionPoints[i]);
    return regions.slice(i + 1).map(({ name: to }, k) => {
      const outage = outages.get(regionPoints[i + 1 + k]) ?? 1;
      return { from, to, share: 1 - outage, hoursDownPerYear: outage * HOURS_PER_YEAR };
    });
  });
}
