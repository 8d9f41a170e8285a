// Nodes are numbered tile by tile, and row by row within a tile. Both counts are powers of two, so shifts and masks divide.
import { PLANE_SIDE, TILE_NODES, TILE_SIDE } from '../kernels/assembly/layout';

const SIDE_BITS = Math.log2(TILE_SIDE);

export const tileOf = (node: number): number => node >> (2 * SIDE_BITS);
export const indexInTile = (node: number): number => node & (TILE_NODES - 1);

/** The column or row of tiles that holds a column or row of the mesh, and its place in that tile. */
export const tileLineOf = (line: number): number => line >> SIDE_BITS;
export const lineInTile = (line: number): number => line & (TILE_SIDE - 1);

export const columnInTile = (node: number): number => lineInTile(node);
export const rowInTile = (node: number): number => lineInTile(node >> SIDE_BITS);

export const nodeOfTile = (tile: number, column: number, row: number): number =>
  tile * TILE_NODES + row * TILE_SIDE + column;
export const firstNodeOf = (tile: number): number => nodeOfTile(tile, 0, 0);
export const centreOf = (tile: number): number => nodeOfTile(tile, TILE_SIDE / 2, TILE_SIDE / 2);

/** A plane has a halo of one node round its tile. */
export const indexInPlane = (column: number, row: number): number =>
  (lineInTile(row) + 1) * PLANE_SIDE + lineInTile(column) + 1;
