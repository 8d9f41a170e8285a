import { kmPerDegreeLon, lonNear, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import { sampleBounds, type GridShape } from '../../../domain/geo/grid';
import { cellHeightKm } from '../../pricing';
import { TILE_SIDE } from '../kernels/assembly/layout';
import { columnInTile, lineInTile, nodeOfTile, rowInTile, tileLineOf, tileOf } from './tiles';

/** West, south, east and north tile, inclusive. */
export type TileBox = [number, number, number, number];

/** The eight neighbours, anticlockwise from the east. */
export const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
export const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** The nodes that the solver marches on, numbered tile by tile. A ring of empty tiles spares the kernels any edge case. */
export class Mesh {
  readonly tilesX: number;
  readonly tilesY: number;
  readonly bounds: Bounds;
  readonly cellKm: number;
  /** Nodes whose own place is closed to cables, moved to open water within their cell. */
  readonly moved = new Map<number, LonLat>();

  constructor(readonly shape: GridShape) {
    this.tilesX = Math.ceil(shape.columns / TILE_SIDE) + 2;
    this.tilesY = Math.ceil(shape.rows / TILE_SIDE) + 2;
    this.bounds = sampleBounds(shape);
    this.cellKm = cellHeightKm(shape);
  }

  get tiles(): number {
    return this.tilesX * this.tilesY;
  }

  get allTiles(): TileBox {
    return [0, 0, this.tilesX, this.tilesY];
  }

  get nodeCount(): number {
    return this.shape.columns * this.shape.rows;
  }

  node(column: number, row: number): number {
    const tile = (tileLineOf(row) + 1) * this.tilesX + tileLineOf(column) + 1;
    return nodeOfTile(tile, lineInTile(column), lineInTile(row));
  }

  column(node: number): number {
    return ((tileOf(node) % this.tilesX) - 1) * TILE_SIDE + columnInTile(node);
  }

  row(node: number): number {
    return (Math.floor(tileOf(node) / this.tilesX) - 1) * TILE_SIDE + rowInTile(node);
  }

  neighbour(node: number, direction: number): number {
    return this.node(this.column(node) + STEP_X[direction], this.row(node) + STEP_Y[direction]);
  }

  lon(column: number): number {
    return this.shape.west + column * this.shape.stepLon;
  }

  lat(row: number): number {
    return this.shape.south + row * this.shape.stepLat;
  }

  /** Round a square of cells, and half a cell wider, since that is how far a node may move. */
  boxOf(column: number, row: number, cells: number): Bounds {
    return [
      this.lon(column - 0.49),
      this.lat(row - 0.49),
      this.lon(column + cells + 0.49),
      this.lat(row + cells + 0.49),
    ];
  }

  position(node: number): LonLat {
    return this.moved.get(node) ?? [this.lon(this.column(node)), this.lat(this.row(node))];
  }

  /** A place with its longitude written as the mesh's own are. */
  local([lon, lat]: readonly number[]): LonLat {
    return [lonNear(lon, (this.bounds[0] + this.bounds[2]) / 2), lat];
  }

  /** Fractional column and row. */
  locate(place: readonly number[]): [number, number] {
    const [lon, lat] = this.local(place);
    return [(lon - this.shape.west) / this.shape.stepLon, (lat - this.shape.south) / this.shape.stepLat];
  }

  /** Calls `visit` for each node within a number of columns and of rows, taken as an ellipse. */
  forNodesNear(place: LonLat, columns: number, rows: number, visit: (node: number) => void): void {
    const [x, y] = this.locate(place);
    for (let row = Math.max(0, Math.ceil(y - rows)); row <= Math.min(this.shape.rows - 1, y + rows); row++) {
      const half = columns * Math.sqrt(Math.max(0, 1 - ((row - y) / rows) ** 2));
      const last = Math.min(this.shape.columns - 1, x + half);
      for (let column = Math.max(0, Math.ceil(x - half)); column <= last; column++) visit(this.node(column, row));
    }
  }

  cellWidthKm(lat: number): number {
    return this.shape.stepLon * kmPerDegreeLon(lat);
  }

  /** The tiles under some places, with a margin all round. */
  tilesAround(places: readonly LonLat[], marginKm: number): TileBox {
    const box: TileBox = [Infinity, Infinity, -Infinity, -Infinity];
    for (const place of places) {
      const [x, y] = this.locate(place);
      const columns = marginKm / this.cellWidthKm(place[1]);
      const rows = marginKm / this.cellKm;
      box[0] = Math.min(box[0], Math.max(0, Math.floor((x - columns) / TILE_SIDE) + 1));
      box[1] = Math.min(box[1], Math.max(0, Math.floor((y - rows) / TILE_SIDE) + 1));
      box[2] = Math.max(box[2], Math.min(this.tilesX, Math.floor((x + columns) / TILE_SIDE) + 1));
      box[3] = Math.max(box[3], Math.min(this.tilesY, Math.floor((y + rows) / TILE_SIDE) + 1));
    }
    return box;
  }
}
