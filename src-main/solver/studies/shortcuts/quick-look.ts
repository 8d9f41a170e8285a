// Tells in a few milliseconds whether a land crossing is worth solving for.
//
// Taking one segment out of a network leaves two parts. If they can be joined again for much less by a way that crosses
// land, the segment is a detour. That way is sought on a small raster which errs towards yes: a cell with any sea in it
// costs what that sea does. The segment itself is priced on the same raster, so that the raster's errors mostly cancel.
import FlatQueue from 'flatqueue';
import {
  EQUATORIAL_RADIUS_KM,
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  stepKm,
  toCartesianKm,
  type Bounds,
} from '../../../domain/geo/geodesy';
import type { Cable, Network, NetworkNode } from '../../../domain/result/result';
import { sumOf } from '../../../domain/sum';
import { SHORE_M, type CostModel } from '../../pricing';

const RASTER_CELLS = 20_000;
/** Well under the saving that is reported, since moving the units afterwards saves more. */
const PROMISING_SHARE = 0.025;
/** A segment that is within this of the shortest line between the two parts is no detour. */
const DIRECT_SHARE = 0.97;
/** A way that costs less than this share of a segment crosses something, if only an isthmus too thin for the raster. */
const UNMISTAKABLE_SHARE = 0.8;
/** In cells from a cell's middle. */
const SAMPLE_OFFSETS = [-0.25, 0.25];

/** Sixteen headings, which keep a straight line within 3% of its length. */
const MOVES = [-2, -1, 0, 1, 2].flatMap((east) =>
  [-2, -1, 0, 1, 2].flatMap((north) => (east % 2 || north % 2 ? [{ east, north }] : [])),
);

class Raster {
  readonly columns: number;
  readonly rows: number;
  /** Of a kilometre; NaN until a cell is asked for. */
  private readonly prices: Float64Array;
  /** 1 where a cell holds land, and the network does not pass it already. */
  private readonly hasNewLand: Uint8Array;
  private readonly stepLon: number;
  private readonly stepLat: number;
  /** For each row, the length of each move. */
  private readonly movesKm: number[][];

  constructor(
    private readonly model: CostModel,
    private readonly bounds: Bounds,
    private readonly landPerKm: number,
  ) {
    const [west, south, east, north] = bounds;
    const aspect = ((east - west) * kmPerDegreeLon((south + north) / 2)) / ((north - south) * kmPerDegreeLat(0));
    this.rows = Math.ceil(Math.sqrt(RASTER_CELLS / aspect));
    this.columns = Math.ceil(RASTER_CELLS / this.rows);
    this.stepLon = (east - west) / this.columns;
    this.stepLat = (north - south) / this.rows;
    this.prices = new Float64Array(this.columns * this.rows).fill(NaN);
    this.hasNewLand = new Uint8Array(this.prices.length);
    this.movesKm = Array.from({ length: this.rows }, (_, row) => {
      const lat = south + (row + 0.5) * this.stepLat;
      return MOVES.map((move) => stepKm([0, lat], [move.east * this.stepLon, lat + move.north * this.stepLat]));
    });
  }

  cellAt([lon, lat]: readonly number[]): number {
    const [west, south, east] = this.bounds;
    const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(value)));
    const column = within((lonNear(lon, (west + east) / 2) - west) / this.stepLon, this.columns);
    return within((lat - south) / this.stepLat, this.rows) * this.columns + column;
  }

  priceOf(cell: number): number {
    if (!Number.isNaN(this.prices[cell])) return this.prices[cell];
    const lon = this.bounds[0] + ((cell % this.columns) + 0.5) * this.stepLon;
    const lat = this.bounds[1] + (Math.floor(cell / this.columns) + 0.5) * this.stepLat;
    let openSamples = 0;
    let openPrices = 0;
    for (const east of SAMPLE_OFFSETS) {
      for (const north of SAMPLE_OFFSETS) {
        const perKm = this.model.perKmAt(lon + east * this.stepLon, lat + north * this.stepLat);
        if (perKm < Infinity) {
          openSamples++;
          openPrices += perKm;
        } else if (this.model.seabed.elevationAt(lon + east * this.stepLon, lat + north * this.stepLat) > SHORE_M) {
          this.hasNewLand[cell] = 1;
        }
      }
    }
    const closedPrice = this.hasNewLand[cell] ? this.landPerKm : Infinity;
    return (this.prices[cell] = openSamples ? openPrices / openSamples : closedPrice);
  }

  /** Opens the cells that a segment passes, which the samples may have missed, and gives its cost on this raster. */
  lay({ path, cost, routeKm }: Cable): number {
    return sumOf([...path.keys()], (i) => {
      const cell = this.cellAt(path[i]);
      const price = this.priceOf(cell);
      // A lead keeps the price of land, or a lead to another shore could never match it.
      const isMissedChannel = this.hasNewLand[cell] && path[i][2] <= SHORE_M;
      if (price === Infinity || isMissedChannel) this.prices[cell] = Math.min(price, cost / routeKm || 0);
      this.hasNewLand[cell] = 0;
      return i ? this.prices[cell] * stepKm(path[i - 1], path[i]) : 0;
    });
  }

  /** The cheapest way between two sets of cells, each with a price for joining there, if it crosses land and beats `limit`. */
  costOverLand(starts: Map<number, number>, goals: Map<number, number>, limit: number): number | undefined {
    const { columns, rows, hasNewLand } = this;
    const costs = new Float64Array(columns * rows).fill(Infinity);
    const crossedLand = new Uint8Array(costs.length);
    const queue = new FlatQueue<number>();
    for (const [cell, price] of starts) queue.push(cell, (costs[cell] = price));
    let best = { cost: limit, crossesLand: false };
    while (queue.length && queue.peekValue()! < best.cost) {
      const cost = queue.peekValue()!;
      const cell = queue.pop()!;
      if (cost > costs[cell]) continue;
      const joined = cost + (goals.get(cell) ?? Infinity);
      if (joined < best.cost) best = { cost: joined, crossesLand: crossedLand[cell] === 1 };
      const column = cell % columns;
      const row = (cell - column) / columns;
      const here = this.priceOf(cell);
      for (let i = 0; i < MOVES.length; i++) {
        const { east, north } = MOVES[i];
        if (column + east < 0 || column + east >= columns || row + north < 0 || row + north >= rows) continue;
        const next = cell + north * columns + east;
        if (costs[next] <= cost) continue;
        // The cell that a long move passes over; for a short one, the cell that it leaves.
        const over = cell + Math.trunc(north / 2) * columns + Math.trunc(east / 2);
        const further = cost + (this.movesKm[row][i] * (here + this.priceOf(over) + this.priceOf(next))) / 3;
        if (further >= costs[next]) continue;
        crossedLand[next] = crossedLand[cell] | hasNewLand[over] | hasNewLand[next];
        queue.push(next, (costs[next] = further));
      }
    }
    return best.crossesLand || best.cost < UNMISTAKABLE_SHARE * limit ? best.cost : undefined;
  }
}

/** What is still joined to one end of a segment without it. A segment on a cycle must keep its own two ends. */
function partAt({ nodes, cables }: Network, without: Cable, end: string): Pick<Network, 'nodes' | 'cables'> {
  const others = cables.filter((cable) => cable !== without);
  const reached = new Set([end]);
  for (const id of reached) for (const { from, to } of others) if (from === id || to === id) reached.add(from).add(to);
  if (reached.has(without.from) && reached.has(without.to))
    return { nodes: nodes.filter(({ id }) => id === end), cables: [] };
  return { nodes: nodes.filter(({ id }) => reached.has(id)), cables: others.filter(({ from }) => reached.has(from)) };
}

function greatCircleKm(a: NetworkNode, b: NetworkNode): number {
  const [from, to] = [a, b].map(({ lon, lat }) => toCartesianKm([lon, lat]));
  const chordKm = Math.hypot(...from.map((km, axis) => km - to[axis]));
  return 2 * EQUATORIAL_RADIUS_KM * Math.asin(Math.min(1, chordKm / (2 * EQUATORIAL_RADIUS_KM)));
}

export function mayHaveShortcut(model: CostModel, network: Network, bounds: Bounds, landPerKm: number): boolean {
  const detours = network.cables.flatMap((cable) => {
    const parts = [cable.from, cable.to].map((end) => partAt(network, cable, end));
    const isDetour = parts[0].nodes.some((a) =>
      parts[1].nodes.some((b) => greatCircleKm(a, b) < DIRECT_SHARE * cable.routeKm),
    );
    return isDetour ? [{ cable, parts: parts.sort((a, b) => a.nodes.length - b.nodes.length) }] : [];
  });
  if (!detours.length) return false;

  const raster = new Raster(model, bounds, landPerKm);
  const costs = new Map(network.cables.map((cable) => [cable, raster.lay(cable)]));
  const unitCost = model.scenario.branchingUnits.cost;
  const joinsOf = ({ nodes, cables }: Pick<Network, 'nodes' | 'cables'>): Map<number, number> =>
    new Map([
      ...cables.flatMap(({ path }) => path.map((point): [number, number] => [raster.cellAt(point), unitCost])),
      ...nodes.map(({ lon, lat }): [number, number] => [raster.cellAt([lon, lat]), 0]),
    ]);
  let stillToSave = PROMISING_SHARE * sumOf([...costs.values()], (cost) => cost);
  return detours.some(({ cable, parts }) => {
    const own = costs.get(cable)!;
    stillToSave -= own - (raster.costOverLand(joinsOf(parts[0]), joinsOf(parts[1]), own) ?? own);
    return stillToSave < 0;
  });
}
