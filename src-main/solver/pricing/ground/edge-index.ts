import Flatbush from 'flatbush';
import { lonNear, wrapLon, type Bounds } from '../../../domain/geo/geodesy';
import type { Edge } from './plane-geometry';

/** An edge between two places, written from a longitude in -180..180 and the shorter way round. */
export function edgeBetween(from: readonly number[], to: readonly number[]): Edge {
  const x1 = wrapLon(from[0]);
  return { x1, y1: from[1], x2: lonNear(to[0], x1), y2: to[1] };
}

const NONE: never[] = [];
const LEAST_ROOM_DEG = 0.03;
/** The box that is kept is at most this many times as tall as the one asked for. */
const LOOSEST_RATIO = 80;

/** Finds the edges near a place, on either side of the antimeridian. */
export class EdgeIndex<Item extends Edge> {
  private readonly index?: Flatbush;
  /** Each box is mostly near the last, so the edges in a wider box round it are kept. */
  private around: Bounds = [NaN, NaN, NaN, NaN];
  private nearby: Item[] = NONE;

  constructor(private readonly edges: readonly Item[]) {
    if (!edges.length) return;
    this.index = new Flatbush(edges.length);
    for (const { x1, y1, x2, y2 } of edges)
      this.index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    this.index.finish();
  }

  /** Those whose own boxes meet this one, with their longitudes written as the box's are. They are always in one order. */
  within(box: Readonly<Bounds>): readonly Item[] {
    const west = box[0];
    const south = box[1];
    const east = box[2];
    const north = box[3];
    const { around } = this;
    const size = Math.max(east - west, north - south, LEAST_ROOM_DEG);
    const isHeld = west >= around[0] && south >= around[1] && east <= around[2] && north <= around[3];
    if (!isHeld || around[3] - around[1] > LOOSEST_RATIO * size) {
      this.around = [west - size, south - size, east + size, north + size];
      this.nearby = this.search(this.around);
    }
    let found: Item[] = NONE;
    for (const edge of this.nearby) {
      const { x1, y1, x2, y2 } = edge;
      if ((x1 < west && x2 < west) || (x1 > east && x2 > east)) continue;
      if ((y1 < south && y2 < south) || (y1 > north && y2 > north)) continue;
      if (found === NONE) found = [edge];
      else found.push(edge);
    }
    return found;
  }

  /** The same as finding none `within`, for a box that is far from the last. */
  isClearOf(box: Readonly<Bounds>): boolean {
    return !this.search(box).length;
  }

  private search([west, south, east, north]: Readonly<Bounds>): Item[] {
    const { index, edges } = this;
    if (!index || south > index.maxY || north < index.minY) return NONE;
    const found: Item[] = [];
    for (let shift = 360 * Math.ceil((west - index.maxX) / 360); east - shift >= index.minX; shift += 360) {
      for (const i of index.search(west - shift, south, east - shift, north).sort((a, b) => a - b)) {
        const edge = edges[i];
        found.push(shift ? { ...edge, x1: edge.x1 + shift, x2: edge.x2 + shift } : edge);
      }
    }
    return found;
  }
}
