// How far each place is from the shore of one grid, as far out as matters. Distances are kept on a lattice that is filled a
// tile at a time, as it is asked: each short piece of the shoreline lowers the nodes near it. They are negative on land, so
// that they are true between a wet node and a dry one.
import {
  boxAround,
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  MAX_LATITUDE,
  type Bounds,
} from '../../../domain/geo/geodesy';
import type { Grid } from '../../../domain/geo/grid';
import { Memo } from '../../../domain/memo';
import { GridCursor } from './grid-cursor';
import { distanceToEdge, type Edge } from './plane-geometry';
import { cellKmOf } from './seabed';

const TILE_BITS = 5;
const TILE_SIDE = 2 ** TILE_BITS;
/** The lattice has about so many steps in the distance that matters, but no fewer than two in a cell of the data. */
const STEPS_IN_REACH = 8;
/** Some files leave land empty. Where the data ends in water no deeper than this, that is taken for the shore. */
export const SHORE_OF_DATA_M = 25;
/** Up to this many cells out, looking for any land is quicker than filling the lattice. */
const QUICK_LOOK_CELLS = 4;

const known = new Memo<ShoreDistance>();

/** The share of the way from one sample to the next at which the shore lies; NaN where it does not. */
function shoreBetween(a: number, b: number): number {
  if (Number.isNaN(a) !== Number.isNaN(b))
    return (a || b) <= 0 && (a || b) >= -SHORE_OF_DATA_M ? Number(Number.isNaN(a)) : NaN;
  return a > 0 !== b > 0 ? a / (a - b) : NaN;
}

export class ShoreDistance {
  private readonly cursor: GridCursor;
  /** Cells of the data in a step of the lattice. */
  private readonly step: number;
  /** No distance is greater. */
  private readonly farKm: number = NaN;
  /** Null where all of a tile is far from the shore. */
  private readonly tiles = new Map<number, Float32Array | null>();
  /** Steps of the lattice in a degree. */
  private readonly perLon: number = NaN;
  private readonly perLat: number = NaN;
  private lastKey: number | undefined = undefined;
  private lastTile: Float32Array | null = null;

  private constructor(
    private readonly grid: Grid,
    private readonly reachKm: number,
  ) {
    this.cursor = new GridCursor(grid);
    this.step = Math.max(0.5, reachKm / STEPS_IN_REACH / cellKmOf(grid));
    this.perLon = 1 / (grid.stepLon * this.step);
    this.perLat = 1 / (grid.stepLat * this.step);
    this.farKm = reachKm + 1.5 * this.step * cellKmOf(grid);
  }

  /** True out to `reachKm`. */
  static of(grid: Grid, reachKm: number): ShoreDistance {
    return known.of(grid.values, [reachKm], () => new ShoreDistance(grid, reachKm));
  }

  kmAt(lon: number, lat: number): number {
    const x = this.columnAt(lon);
    const y = this.rowAt(lat);
    const column = Math.floor(x) | 0;
    const row = Math.floor(y) | 0;
    const tile = this.tileAt(column >> TILE_BITS, row >> TILE_BITS);
    if (!tile) return this.farKm;
    const at = (row & (TILE_SIDE - 1)) * (TILE_SIDE + 1) + (column & (TILE_SIDE - 1));
    const south = tile[at] + (x - column) * (tile[at + 1] - tile[at]);
    const north = tile[at + TILE_SIDE + 1] + (x - column) * (tile[at + TILE_SIDE + 2] - tile[at + TILE_SIDE + 1]);
    return south + (y - row) * (north - south);
  }

  /** Whether all of a box is beyond the reach. It errs towards no. */
  isClearOf(box: Bounds): boolean {
    if (this.reachKm < QUICK_LOOK_CELLS * cellKmOf(this.grid)) {
      const { most, gaps } = this.cursor.survey(boxAround(box, box.slice(2), this.reachKm), false);
      if (most <= 0 && !gaps) return true;
    }
    const left = Math.floor(this.columnAt(box[0]));
    const right = left + Math.ceil((box[2] - box[0]) / this.grid.stepLon / this.step) + 1;
    for (let row = Math.floor(this.rowAt(box[1])); row <= Math.ceil(this.rowAt(box[3])); row++) {
      for (let column = left; column <= right; column++) {
        const tile = this.tileAt(column >> TILE_BITS, row >> TILE_BITS);
        if (tile && tile[(row & (TILE_SIDE - 1)) * (TILE_SIDE + 1) + (column & (TILE_SIDE - 1))] < this.reachKm)
          return false;
      }
    }
    return true;
  }

  private columnAt(lon: number): number {
    return (lonNear(lon, this.cursor.centreLon) - this.cursor.west) * this.perLon;
  }

  private rowAt(lat: number): number {
    return (lat - this.cursor.south) * this.perLat;
  }

  private tileAt(x: number, y: number): Float32Array | null {
    const key = (y << 15) + x;
    if (key === this.lastKey) return this.lastTile;
    let tile = this.tiles.get(key);
    if (tile === undefined) this.tiles.set(key, (tile = this.newTile(x * TILE_SIDE, y * TILE_SIDE)));
    this.lastKey = key;
    return (this.lastTile = tile);
  }

  /** From the lattice's node at its south-west corner. */
  private newTile(left: number, bottom: number): Float32Array | null {
    const { grid, step, farKm, cursor } = this;
    const lat = Math.max(
      -MAX_LATITUDE,
      Math.min(MAX_LATITUDE, grid.south + (bottom + TILE_SIDE / 2) * step * grid.stepLat),
    );
    const eastKm = step * grid.stepLon * kmPerDegreeLon(lat);
    const northKm = step * grid.stepLat * kmPerDegreeLat(lat);
    const across = farKm / eastKm;
    const up = farKm / northKm;
    const shore = this.shoreIn([
      (left - across) * step,
      (bottom - up) * step,
      (left + TILE_SIDE + across) * step,
      (bottom + TILE_SIDE + up) * step,
    ]);
    if (!shore.length) return null;
    const tile = new Float32Array((TILE_SIDE + 1) ** 2).fill(farKm);
    const far = Math.fround(farKm);
    for (const inCells of shore) {
      const edge = {
        x1: inCells.x1 / step - left,
        y1: inCells.y1 / step - bottom,
        x2: inCells.x2 / step - left,
        y2: inCells.y2 / step - bottom,
      };
      const lastX = Math.min(TILE_SIDE, Math.max(edge.x1, edge.x2) + across);
      const lastY = Math.min(TILE_SIDE, Math.max(edge.y1, edge.y2) + up);
      for (let y = Math.max(0, Math.ceil(Math.min(edge.y1, edge.y2) - up)); y <= lastY; y++) {
        for (let x = Math.max(0, Math.ceil(Math.min(edge.x1, edge.x2) - across)); x <= lastX; x++)
          tile[y * (TILE_SIDE + 1) + x] = Math.min(
            tile[y * (TILE_SIDE + 1) + x],
            distanceToEdge(edge, x, y, eastKm, northKm),
          );
      }
    }
    for (let i = 0; i < tile.length; i++) {
      if (tile[i] >= far) continue;
      const nodeLon = grid.west + (left + (i % (TILE_SIDE + 1))) * step * grid.stepLon;
      const nodeLat = grid.south + (bottom + Math.floor(i / (TILE_SIDE + 1))) * step * grid.stepLat;
      if (cursor.moveTo(nodeLon, nodeLat) && cursor.value(nodeLon, nodeLat) > 0) tile[i] = -tile[i];
    }
    return tile;
  }

  /** The pieces of the shoreline in a box, both in columns and rows of the data. */
  private shoreIn([west, south, east, north]: Bounds): Edge[] {
    const { columns, rows, values } = this.grid;
    const edges: Edge[] = [];
    for (let y = Math.max(0, Math.floor(south)); y < Math.min(rows - 1, north); y++) {
      for (let x = Math.max(0, Math.floor(west)), i = y * columns + x; x < Math.min(columns - 1, east); x++, i++) {
        const a = values[i];
        const b = values[i + 1];
        const c = values[i + columns + 1];
        const d = values[i + columns];
        if ((a <= 0 && b <= 0 && c <= 0 && d <= 0) || (a > 0 && b > 0 && c > 0 && d > 0)) continue;
        const points = [
          [x + shoreBetween(a, b), y],
          [x + 1, y + shoreBetween(b, c)],
          [x + shoreBetween(d, c), y + 1],
          [x, y + shoreBetween(a, d)],
        ].filter(([px, py]) => !Number.isNaN(px + py));
        for (let k = 0; k < points.length; k += 2) {
          const [to = points[k]] = points.slice(k + 1);
          edges.push({ x1: points[k][0], y1: points[k][1], x2: to[0], y2: to[1] });
        }
      }
    }
    return edges;
  }
}

/** The shore of whichever grid is asked about. It is nearly always the last one, which is then found at once. */
export class Shores {
  private grid: Grid | undefined = undefined;
  private shore: ShoreDistance | undefined = undefined;

  constructor(private readonly reachKm: number) {}

  of(grid: Grid): ShoreDistance {
    if (grid !== this.grid) {
      this.grid = grid;
      this.shore = ShoreDistance.of(grid, this.reachKm);
    }
    return this.shore!;
  }
}
