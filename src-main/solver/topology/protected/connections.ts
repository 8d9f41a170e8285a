// The connections among a network's stops, each priced in stages: on the mesh, and then finished with whole repeaters.
// Until it is finished, its cost is a floor, so a network whose connections are all finished is truly the cheapest.
import { sumOf } from '../../../domain/sum';
import { cheapestNodes } from '../../fields';
import {
  billedCost,
  graphOfLinks,
  newLink,
  nodeAtOnlySite,
  searchCost,
  sitesOf,
  type Graph,
  type Terminal,
} from '../../pricing';
import type { Finisher } from '../../shaping';
import type { PreparedScenario } from '../prepared-scenario';
import { Cluster } from '../trees/finished-clusters';
import { solveTopologyOf } from '../trees/fixed-topology';
import { inSearchOrder, type Instance } from '../trees/instance';
import { greatestOvercharge } from '../trees/repeater-estimates';
import { spanningCost } from '../trees/spanning';
import { withinBudget } from '../trees/strategy';
import type { Connection } from './design';
import type { Place } from './places';

export interface SeaConnection extends Connection {
  /** With units and averaged repeaters, but not its stops. */
  meshCost: number;
  /** Its cables and units on the mesh. */
  trace(): Graph;
  cluster?: Cluster;
}

/** The mesh overprices by at least this share, and by up to so many times what has been seen, and by a cell. */
const LEAST_EXCESS_SHARE = 0.005;
const EXCESS_SPREAD = 1.4;
/** In cells of a coarse level: how far a route may move on the fine one. */
const REFINING_ROOM_CELLS = 12;
/** In visits to tiles, for one connection with several units. */
const MOST_WORK = 400_000;

/** For all the solves of a job. The keys are the ends' places and, for units, their price. */
const finished = new WeakMap<PreparedScenario, Map<string, Cluster>>();

export class Connections {
  /** The most by which a finished connection has turned out to be under its floor. */
  shortfall = 0;
  private excessShare = LEAST_EXCESS_SHARE;
  private readonly tried = new Set<string>();

  /** With `hasFloors` false, an unfinished connection costs what it does on the mesh. */
  constructor(
    private readonly prepared: PreparedScenario,
    private readonly finisher: Finisher,
    private readonly instance: Instance,
    readonly stops: readonly Place[],
    private readonly hasFloors: boolean,
  ) {}

  /** Of a cable between two stops on the mesh; Infinity where there is none. */
  between(a: number, b: number): number {
    const { level, sources } = this.instance;
    const [from, to] = [a, b].map((stop) => this.stops[stop].end);
    const field = sources.get(from);
    return field ? level.arrival(field, sitesOf(to)[0]) - sitesOf(from)[0].price : Infinity;
  }

  /** Between every two stops of different groups. */
  segments(): SeaConnection[] {
    const { stops } = this;
    const all = stops.flatMap((from, a) =>
      stops.flatMap((to, b) =>
        a < b && from.group !== to.group ? this.along([a, b], this.between(a, b), () => this.starOf([a, b])) : [],
      ),
    );
    if (!this.hasFloors) return all;
    // The shortest from each group is almost sure to be wanted, and shows how far the mesh is out.
    const sorted = all.toSorted((a, b) => a.meshCost - b.meshCost);
    const groups = [...new Set(stops.map(({ group }) => group))];
    this.price(
      groups.flatMap((group) => sorted.find((each) => each.stops.some((stop) => stops[stop].group === group)) ?? []),
    );
    for (const connection of all) if (!connection.cluster) connection.cost = this.floorOf(connection);
    this.shortfall = 0;
    return all;
  }

  /** Those of these sets of stops, not tried before, that units join for less than segments can. */
  throughUnits(sets: readonly number[][]): SeaConnection[] {
    const { level, units, sources } = this.instance;
    if (!units) return [];
    const limitOf = (set: number[]): number =>
      set.some((stop) => this.stops[stop].mostCables < Infinity)
        ? Infinity
        : spanningCost(set.slice(0, 1), set.slice(1), (a, b) => this.between(a, b));
    const fresh = sets
      .map((set) => set.toSorted((a, b) => a - b))
      .filter((set) => !this.tried.has(`${set}`) && this.tried.add(`${set}`))
      // No units halve a spanning tree.
      .filter((set) => units.prices.least < limitOf(set) / 2 && set.every((stop) => sources.has(this.stops[stop].end)));
    const threes = fresh.filter((set) => set.length === 3);
    const hubs = cheapestNodes(
      level.surface,
      threes.map((set) =>
        units.term(
          set.map((stop) => sources.get(this.stops[stop].end)!),
          3,
        ),
      ),
    );
    const stars = threes.flatMap((set, i) => this.along(set, hubs[i].cost - this.priceOf(set), () => this.starOf(set)));
    const larger = fresh
      .filter((set) => set.length > 3)
      .flatMap((set) => {
        const terminals = inSearchOrder(set.map((stop) => this.stops[stop].end));
        const best = withinBudget({ ...this.instance, terminals }, { count: 1, workBudget: MOST_WORK })?.trees[0];
        return best ? this.along(set, best.cost - this.priceOf(set), () => best.tree) : [];
      });
    return [...stars, ...larger].filter(({ stops, meshCost }) => meshCost < limitOf(stops));
  }

  /** With a given topology, whose terminals are the stops' ends. */
  withTopology(set: number[], topology: Graph): SeaConnection[] {
    const best = solveTopologyOf(this.instance, topology);
    return best ? this.along(set, best.cost - this.priceOf(set), () => best.tree) : [];
  }

  /** Finishes those that are not yet. Returns whether there were any. */
  price(connections: readonly SeaConnection[]): boolean {
    const unfinished = connections.filter(({ cluster }) => !cluster);
    for (const connection of unfinished) {
      const cluster = this.clusterOf(connection);
      const floor = connection.cost;
      connection.cluster = cluster;
      connection.cost = billedCost(this.finisher.prices, cluster.trimmed) - this.priceOf(connection.stops);
      this.shortfall = Math.max(this.shortfall, floor - connection.cost);
      const rough =
        searchCost({ ...this.finisher.prices, model: this.prepared.model }, cluster.rough) -
        this.priceOf(connection.stops);
      const excess = connection.meshCost - this.instance.level.surface.cellCost - rough;
      this.excessShare = Math.max(this.excessShare, (EXCESS_SPREAD * excess) / connection.meshCost || 0);
    }
    return unfinished.length > 0;
  }

  clusterOf(connection: SeaConnection): Cluster {
    const { prepared, finisher, instance } = this;
    const { stops } = connection;
    const unitRules = stops.length > 2 && [finisher.prices.units.rules.cost, prepared.scenario.pins?.topology];
    const key = JSON.stringify([
      stops.map((stop) => [
        this.stops[stop].terminal.name,
        this.stops[stop].site.choice.name,
        this.stops[stop].site.at,
      ]),
      unitRules,
    ]);
    const known = finished.get(prepared) ?? new Map<string, Cluster>();
    finished.set(prepared, known);
    if (!known.has(key)) {
      const traced = connection.trace();
      const { fine } = prepared;
      const roomKm = REFINING_ROOM_CELLS * instance.level.surface.mesh.cellKm;
      const onFine = {
        ...instance,
        level: fine,
        sources: fine.sources,
        units: instance.units && fine.unitCosts(instance.units.prices),
      };
      const refined = instance.level === fine ? undefined : solveTopologyOf(onFine, traced, roomKm)?.tree;
      known.set(key, new Cluster(fine, finisher, refined ?? traced));
    }
    return known.get(key)!;
  }

  /** What no cable, or set of cables, with this cost on the mesh is billed under. */
  floorOf({ stops, meshCost }: Pick<SeaConnection, 'stops' | 'meshCost'>): number {
    return this.floorAmong(
      stops.map((stop) => this.stops[stop].end),
      meshCost,
    );
  }

  floorAmong(terminals: readonly Terminal[], meshCost: number): number {
    const overcharge = greatestOvercharge(this.prepared.model, terminals);
    return Math.max(0, (1 - this.excessShare) * meshCost - this.instance.level.surface.cellCost - overcharge);
  }

  private along(stops: number[], meshCost: number, trace: () => Graph): SeaConnection[] {
    if (!(meshCost < Infinity)) return [];
    return [{ stops, meshCost, trace, cost: this.hasFloors ? this.floorOf({ stops, meshCost }) : meshCost }];
  }

  private priceOf(set: readonly number[]): number {
    return sumOf(set, (stop) => this.stops[stop].price);
  }

  /** Two stops joined directly, or three at one unit. */
  private starOf(set: readonly number[]): Graph {
    const nodes = set.map((stop) => nodeAtOnlySite(this.stops[stop].end));
    const unit = { at: nodes[0].at };
    const links = set.length === 2 ? [newLink(nodes[0], nodes[1])] : nodes.map((node) => newLink(unit, node));
    return solveTopologyOf(this.instance, graphOfLinks(links))!.tree;
  }
}
