import type { CostModel } from '../../pricing';
import {
  EDGES_BYTES,
  EDGES_EAST,
  EDGES_FALLING,
  EDGES_NORTH,
  EDGES_RISING,
  TILE_SIDE,
} from '../kernels/assembly/layout';
import type { TilePricer } from './edge-builder';
import type { Mesh } from './mesh';
import { indexInPlane } from './tiles';

const SIDE = TILE_SIDE + 1;

/**
 * Prices each edge at the least rate anywhere in the cell of either of its nodes. Cheap ground therefore reaches a cell
 * further than it really does, which makes up for ways that cut corners between the nodes: no true way costs less.
 */
export class LeastEdges implements TilePricer {
  readonly planes = new Float32Array(EDGES_BYTES / 4);
  private readonly rates = new Float64Array(SIDE * SIDE);

  constructor(
    private readonly model: CostModel,
    private readonly mesh: Mesh,
    private readonly scale: number,
  ) {}

  buildTile(column: number, row: number): boolean {
    const { mesh, planes, rates } = this;
    const width = Math.min(TILE_SIDE, mesh.shape.columns - 1 - column);
    const height = Math.min(TILE_SIDE, mesh.shape.rows - 1 - row);
    rates.fill(Infinity);
    for (let y = 0; y <= height; y++)
      for (let x = 0; x <= width; x++) rates[y * SIDE + x] = this.rateAround(column + x, row + y);
    if (!rates.some(Number.isFinite)) return false;

    planes.fill(Infinity);
    for (let y = 0; y < TILE_SIDE && y <= height; y++) {
      const eastKm = mesh.cellWidthKm(mesh.lat(row + y));
      const diagonalKm = Math.hypot(mesh.cellKm, mesh.cellWidthKm(mesh.lat(row + y + 0.5)));
      for (let x = 0; x < TILE_SIDE && x <= width; x++) {
        const at = indexInPlane(x, y);
        const here = y * SIDE + x;
        if (x < width) planes[EDGES_EAST / 4 + at] = eastKm * Math.min(rates[here], rates[here + 1]);
        if (y < height) planes[EDGES_NORTH / 4 + at] = mesh.cellKm * Math.min(rates[here], rates[here + SIDE]);
        if (x === width || y === height) continue;
        planes[EDGES_RISING / 4 + at] = diagonalKm * Math.min(rates[here], rates[here + SIDE + 1]);
        planes[EDGES_FALLING / 4 + at] = diagonalKm * Math.min(rates[here + 1], rates[here + SIDE]);
      }
    }
    return true;
  }

  private rateAround(column: number, row: number): number {
    return this.model.leastPerKmIn(this.mesh.boxOf(column, row, 0)) / this.scale;
  }
}
