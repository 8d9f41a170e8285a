import Flatbush from 'flatbush';
import { lonNear, wrapLon, type Bounds } from '../../domain/geo/geodesy';
import type { Edge } from './plane-geometry';

/** An edge between two places, written from a longitude in -180..180 and the shorter way round. */
export function edgeBetween(from: readonly number[], to: readonly number[]): Edge {
  const x1 = wrapLon(from[0]);
  return { x1, y1: from[1], x2: lonNear(to[0], x1), y2: to[1] };
}

const NONE: never[] = [];

/** Finds the edges near a place, on either side of the antimeridian. */
export class EdgeIndex<Item extends Edge> {
  private readonly index?: Flatbush;

  constructor(private readonly edges: readonly Item[]) {
    if (!edges.length) return;
    this.index = new Flatbush(edges.length);
    for (const { x1, y1, x2, y2 } of edges)
      this.index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    this.index.finish();
  }

  /** Those whose own boxes meet this one, with their longitudes written as the box's are. */
  within([west, south, east, north]: Readonly<Bounds>): readonly Item[] {
    const { index, edges } = this;
    if (!index || south > index.maxY || north < index.minY) return NONE;
    // Most boxes are far from all of a segment, and are told so here.
    if (360 * Math.ceil((west - index.maxX) / 360) > east - index.minX) return NONE;
    const found: Item[] = [];
    for (let shift = 360 * Math.ceil((west - index.maxX) / 360); east - shift >= index.minX; shift += 360) {
      for (const i of index.search(west - shift, south, east - shift, north)) {
        const edge = edges[i];
        found.push(shift ? { ...edge, x1: edge.x1 + shift, x2: edge.x2 + shift } : edge);
      }
    }
    return found;
  }
}
