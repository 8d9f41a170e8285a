import { kmPerDegreeLat, type LonLat } from '../../../domain/geo/geodesy';
import { bandIndexAt, meanRate, type CostModel, type PlainGround } from '../../pricing';
import {
  EDGES_BYTES,
  EDGES_EAST,
  EDGES_FALLING,
  EDGES_NORTH,
  EDGES_RISING,
  TILE_SIDE,
} from '../kernels/assembly/layout';
import { openPlaceNear, wayRound } from './channels';
import type { Mesh } from './mesh';
import { indexInPlane, lineInTile } from './tiles';

const EAST = EDGES_EAST / 4;
const NORTH = EDGES_NORTH / 4;
const RISING = EDGES_RISING / 4;
const FALLING = EDGES_FALLING / 4;

/** Blocks are halved down to this size in search of plain ground, which is much quicker to price. */
const LEAST_BLOCK = 2;

/** Prices the edges of a mesh, one tile at a time. */
export interface TilePricer {
  /** The four planes of the tile last built, without their halo. */
  readonly planes: Float32Array;
  /** From its south-west node. False where no cable can enter the tile. */
  buildTile(column: number, row: number): boolean;
}

/** At the true prices. */
export class EdgeBuilder implements TilePricer {
  readonly planes = new Float32Array(EDGES_BYTES / 4);
  private readonly elevations = new Float64Array((TILE_SIDE + 1) ** 2);
  private readonly eastKm: Float64Array;
  private readonly northKm: Float64Array;
  private readonly diagonalKm: Float64Array;
  /** Where the nodes of the current tile stand; null for a closed one. */
  private readonly places = new Array<LonLat | null | undefined>((TILE_SIDE + 1) ** 2);
  private isOpen = false;
  /** Of the plain block being filled: its rates, or its one price if it lies in one band, and the length of a row's edges. */
  private rates: Float64Array = new Float64Array();
  private onePrice = NaN;
  private km = NaN;

  constructor(
    private readonly model: CostModel,
    private readonly mesh: Mesh,
    private readonly scale: number,
  ) {
    const { rows, stepLat } = mesh.shape;
    this.eastKm = Float64Array.from({ length: rows }, (_, row) => mesh.cellWidthKm(mesh.lat(row)));
    this.northKm = this.eastKm.map((_, row) => stepLat * kmPerDegreeLat(mesh.lat(row + 0.5)));
    this.diagonalKm = this.northKm.map((km, row) => Math.hypot(km, mesh.cellWidthKm(mesh.lat(row + 0.5))));
  }

  buildTile(column: number, row: number): boolean {
    this.planes.fill(Infinity);
    this.places.fill(undefined);
    this.isOpen = false;
    this.buildBlock(column, row, TILE_SIDE);
    return this.isOpen;
  }

  private buildBlock(column: number, row: number, size: number): void {
    const { mesh } = this;
    const { columns, rows } = mesh.shape;
    if (column >= columns || row >= rows) return;
    const ground = this.model.classify(mesh.boxOf(column, row, size));
    if (ground === 'closed') return;
    if (ground !== 'mixed') return this.fillPlain(column, row, size, ground);
    if (size === LEAST_BLOCK) return this.fillByWalking(column, row, size);
    const half = size / 2;
    for (let i = 0; i < 4; i++) this.buildBlock(column + (i & 1) * half, row + (i >> 1) * half, half);
  }

  private fillPlain(column: number, row: number, size: number, { rates, cursor }: PlainGround): void {
    const { mesh, elevations, scale } = this;
    const { bands } = this.model;
    const width = Math.min(size, mesh.shape.columns - 1 - column);
    const height = Math.min(size, mesh.shape.rows - 1 - row);
    const side = size + 1;
    let leastM = Infinity;
    let mostM = -Infinity;
    for (let y = 0; y <= height; y++) {
      cursor.sampleRow(mesh.lon(column), mesh.shape.stepLon, width + 1, mesh.lat(row + y), elevations, y * side);
      for (let i = y * side; i <= y * side + width; i++) {
        if (elevations[i] < leastM) leastM = elevations[i];
        if (elevations[i] > mostM) mostM = elevations[i];
      }
    }
    const top = bandIndexAt(bands, mostM);
    this.rates = rates;
    this.onePrice = leastM >= bands[top].bottomM ? rates[top] / scale : 0;
    for (let y = 0; y < size && y <= height; y++) {
      const at = indexInPlane(column, row + y);
      const here = y * side;
      const above = here + side;
      this.km = this.eastKm[row + y];
      this.fillRow(EAST + at, here, here + 1, width);
      if (y === height) continue;
      this.km = this.northKm[row + y];
      this.fillRow(NORTH + at, here, above, Math.min(size, width + 1));
      this.km = this.diagonalKm[row + y];
      this.fillRow(RISING + at, here, above + 1, width);
      this.fillRow(FALLING + at, here + 1, above, width);
    }
    this.isOpen = true;
  }

  /** Edges of one length in a plain block, each between two of `elevations`. */
  private fillRow(at: number, from: number, to: number, count: number): void {
    const { planes, elevations, onePrice, rates, scale } = this;
    const squaredKm = this.km * this.km;
    for (let i = 0; i < count; i++) {
      const fromM = elevations[from + i];
      const toM = elevations[to + i];
      planes[at + i] =
        Math.sqrt(squaredKm + (toM - fromM) * (toM - fromM) * 1e-6) *
        (onePrice || meanRate(this.model.bands, rates, fromM, toM) / scale);
    }
  }

  private fillByWalking(column: number, row: number, size: number): void {
    const { planes } = this;
    for (let y = row; y < row + size; y++) {
      for (let x = column; x < column + size; x++) {
        const at = indexInPlane(x, y);
        const here = this.placeOf(x, y, 0, 0);
        const east = this.placeOf(x, y, 1, 0);
        const north = this.placeOf(x, y, 0, 1);
        planes[FALLING + at] = this.edgeBetween(east, north, false);
        if (here || planes[FALLING + at] < Infinity) this.isOpen = true;
        if (!here) continue;
        planes[EAST + at] = this.edgeBetween(here, east, true);
        planes[NORTH + at] = this.edgeBetween(here, north, true);
        planes[RISING + at] = this.edgeBetween(here, this.placeOf(x, y, 1, 1), false);
      }
    }
  }

  private edgeBetween(from: LonLat | null, to: LonLat | null, mayWind: boolean): number {
    if (!from || !to) return Infinity;
    const { model } = this;
    const straight = model.stretchCost(from[0], from[1], to[0], to[1]);
    return (straight === Infinity && mayWind ? wayRound(model, from, to, this.mesh.shape).cost : straight) / this.scale;
  }

  private placeOf(cellColumn: number, cellRow: number, east: number, north: number): LonLat | null {
    const key = (lineInTile(cellRow) + north) * (TILE_SIDE + 1) + lineInTile(cellColumn) + east;
    const known = this.places[key];
    return known === undefined ? (this.places[key] = this.findPlace(cellColumn + east, cellRow + north)) : known;
  }

  private findPlace(column: number, row: number): LonLat | null {
    const { model, mesh } = this;
    if (column >= mesh.shape.columns || row >= mesh.shape.rows) return null;
    const lon = mesh.lon(column);
    const lat = mesh.lat(row);
    if (model.openPlaceAt(lon, lat)) return [lon, lat];
    const moved = openPlaceNear(model, lon, lat, mesh.shape);
    if (moved) mesh.moved.set(mesh.node(column, row), moved);
    return moved ?? null;
  }
}
