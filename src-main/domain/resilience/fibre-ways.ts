// The shortest way that light can take: along new cable, along lines that join regions, and over land within a region.
import type { Network } from '../result/result';
import { joiningLinesOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';
import { drawnKm, endsNear, straightKm } from './line-ends';

export type LinesAndRegions = Pick<Scenario, 'regions' | 'existingLines'>;

/** A node, or an end of a joining line. It is lost with the part whose id it has. */
interface Stop {
  id: string;
  region?: string;
  at: readonly number[];
  ways: { to: Stop; km: number; id?: string }[];
}

/** The cable being extended is no part of it, since its slack is unknown. */
export class FibreWays {
  private readonly stops: Stop[];

  constructor({ nodes, cables }: Pick<Network, 'nodes' | 'cables'>, scenario: LinesAndRegions = { regions: [] }) {
    const stops = nodes.map(({ id, region, lon, lat }): Stop => ({ id, region, at: [lon, lat], ways: [] }));
    const byId = new Map(stops.map((stop) => [stop.id, stop]));
    function join(a: Stop, b: Stop, km: number, id?: string): void {
      a.ways.push({ to: b, km, id });
      b.ways.push({ to: a, km, id });
    }
    for (const { id, from, to, cableKm } of cables) join(byId.get(from)!, byId.get(to)!, cableKm, id);
    for (const { id, geometry, joins } of joiningLinesOf(scenario)) {
      const regions = joins.flatMap((name) => scenario.regions.find((region) => region.name === name) ?? []);
      if (regions.length < 2) continue;
      const [a, b] = endsNear(geometry, regions).map((at, end): Stop => ({ id, region: joins[end], at, ways: [] }));
      join(a, b, drawnKm(geometry));
      stops.push(a, b);
    }
    const landings = stops.filter(({ region }) => region !== undefined);
    for (const [i, a] of landings.entries())
      for (const b of landings.slice(i + 1)) if (a.region === b.region) join(a, b, straightKm(a.at, b.at));
    this.stops = stops;
  }

  private kmFrom(starts: readonly Stop[], lost: readonly string[]): Map<Stop, number> {
    const reached = new Map(starts.filter(({ id }) => !lost.includes(id)).map((stop) => [stop, 0]));
    // A stop is looked at again whenever a shorter way to it turns up.
    const open = new Set(reached.keys());
    for (const stop of open) {
      open.delete(stop);
      for (const { to, km, id } of stop.ways) {
        const totalKm = reached.get(stop)! + km;
        if (totalKm >= (reached.get(to) ?? Infinity) || lost.includes(to.id) || lost.includes(id!)) continue;
        reached.set(to, totalKm);
        open.add(to);
      }
    }
    return reached;
  }

  /** To each node that can be reached, by its id. */
  kmFromNode(nodeId: string): Map<string, number> {
    const start = this.stops.filter(({ id }) => id === nodeId);
    return new Map([...this.kmFrom(start, [])].map(([{ id }, km]) => [id, km]));
  }

  /** To each region that can be reached, by its name: between whichever of their landings are nearest. */
  kmFromRegion(name: string, lost: readonly string[] = []): Map<string, number> {
    const starts = this.stops.filter(({ region }) => region === name);
    const least = new Map<string, number>();
    for (const [{ region }, km] of this.kmFrom(starts, lost))
      if (region !== undefined) least.set(region, Math.min(km, least.get(region) ?? Infinity));
    return least;
  }
}
