import { kmPerDegreeLat, type Bounds, type LonLat } from '../../domain/geo/geodesy';
import type { CostModel, PlainGround } from '../costs/cost-model';
import { bandIndexAt } from '../costs/depth-bands';
import { meanRate } from '../costs/rates';
import {
  EDGES_BYTES,
  EDGES_EAST,
  EDGES_FALLING,
  EDGES_NORTH,
  EDGES_RISING,
  TILE_SIDE,
} from '../kernels/assembly/layout';
import { openPlaceNear, passage } from './channels';
import type { Mesh } from './mesh';
import { indexInPlane, lineInTile } from './tiles';

const EAST = EDGES_EAST / 4;
const NORTH = EDGES_NORTH / 4;
const RISING = EDGES_RISING / 4;
const FALLING = EDGES_FALLING / 4;

/** Blocks are halved down to this size in search of plain ground, which is much quicker to price. */
const LEAST_BLOCK = 2;

/** Prices the edges of the mesh, one tile at a time. */
export class EdgeBuilder {
  /** The four planes of the tile last built, without their halo. */
  readonly planes = new Float32Array(EDGES_BYTES / 4);
  private readonly elevations = new Float64Array((TILE_SIDE + 1) ** 2);
  private readonly eastKm: Float64Array;
  private readonly northKm: Float64Array;
  private readonly diagonalKm: Float64Array;
  /** Where the nodes of the current tile stand; null for a closed one. */
  private places: (LonLat | null | undefined)[] = [];
  private isOpen = false;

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

  /** False where no cable can enter the tile. */
  buildTile(column: number, row: number): boolean {
    this.planes.fill(Infinity);
    this.places = [];
    this.isOpen = false;
    this.buildBlock(column, row, TILE_SIDE);
    return this.isOpen;
  }

  private buildBlock(column: number, row: number, size: number): void {
    const { mesh } = this;
    const { columns, rows } = mesh.shape;
    if (column >= columns || row >= rows) return;
    // Half a cell wider, since that is how far a node may move.
    const box: Bounds = [
      mesh.lon(column - 0.49),
      mesh.lat(row - 0.49),
      mesh.lon(column + size + 0.49),
      mesh.lat(row + size + 0.49),
    ];
    const ground = this.model.classify(box);
    if (ground === 'closed') return;
    if (ground !== 'mixed') return this.fillPlain(column, row, size, ground);
    if (size === LEAST_BLOCK) return this.fillByWalking(column, row, size);
    const half = size / 2;
    for (let i = 0; i < 4; i++) this.buildBlock(column + (i & 1) * half, row + (i >> 1) * half, half);
  }

  private fillPlain(column: number, row: number, size: number, { rates, cursor }: PlainGround): void {
    const { mesh, planes, elevations, scale } = this;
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
    const onePrice = leastM >= bands[top].bottomM ? rates[top] / scale : 0;
    const edge = (km: number, fromM: number, toM: number): number =>
      Math.sqrt(km * km + (toM - fromM) * (toM - fromM) * 1e-6) *
      (onePrice || meanRate(bands, rates, fromM, toM) / scale);

    for (let y = 0; y < size && y <= height; y++) {
      const eastKm = this.eastKm[row + y];
      const northKm = this.northKm[row + y];
      const diagonalKm = this.diagonalKm[row + y];
      let at = indexInPlane(column, row + y);
      for (let x = 0, i = y * side; x < size && x <= width; x++, i++, at++) {
        if (x < width) planes[EAST + at] = edge(eastKm, elevations[i], elevations[i + 1]);
        if (y === height) continue;
        planes[NORTH + at] = edge(northKm, elevations[i], elevations[i + side]);
        if (x === width) continue;
        planes[RISING + at] = edge(diagonalKm, elevations[i], elevations[i + side + 1]);
        planes[FALLING + at] = edge(diagonalKm, elevations[i + 1], elevations[i + side]);
      }
    }
    this.isOpen = true;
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
    return (
      (mayWind ? passage(model, from, to, this.mesh.shape).cost : model.stretchCost(from[0], from[1], to[0], to[1])) /
      this.scale
    );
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
