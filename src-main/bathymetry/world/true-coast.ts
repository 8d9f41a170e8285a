// The world relief is ETOPO5 resampled to 2 minutes, with a patch on each tile for the samples that the true coast changes.
// Stored so, it takes a fraction of the whole grid's space, and any window of it is made in a few milliseconds.
import type { GridShape } from '../../domain/geo/grid';
import type { GridSource, GridWindow } from '../grid-source';
import { halve, pyramidSource, TILE_SIZE, type Pyramid } from '../pyramid';
import { decodeTile, encodeTile } from '../tile-codec';

const PER_DEGREE = 30;
/** ETOPO5's cells in one of ours. */
const BASE_CELLS = 2 / 5;

export const WORLD_SHAPE: GridShape = {
  west: -180,
  south: -90,
  stepLon: 1 / PER_DEGREE,
  stepLat: 1 / PER_DEGREE,
  columns: 360 * PER_DEGREE,
  rows: 180 * PER_DEGREE + 1,
};

/** Level 0 is patches, level 1 is worked out from it, and the rest are ordinary tiles. */
export const FIRST_STORED_LEVEL = 2;

/** The samples of one tile that differ from ETOPO5: where each lies in the tile, row by row, and its value. */
export interface Patch {
  places: ArrayLike<number>;
  values: ArrayLike<number>;
}

const COUNT_BYTES = 4;

/** The number of samples, then places and values as one row of a tile, whose coding suits both. */
export function encodePatch({ places, values }: Patch): Uint8Array {
  const row = Float32Array.from([...Array.from(places), ...Array.from(values)]);
  const count = Buffer.alloc(COUNT_BYTES);
  count.writeUInt32LE(places.length);
  return Buffer.concat([count, encodeTile(row, row.length)]);
}

function decodePatch(bytes: Uint8Array): Patch {
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const row = decodeTile(bytes.subarray(COUNT_BYTES), 2 * count, 1);
  if (!row) throw new Error('The bundled world relief is damaged. Install Seabranch again.');
  return { places: row.subarray(0, count), values: row.subarray(count) };
}

/** A window of our grid, interpolated from ETOPO5 and rounded to metres. */
export async function resampled(etopo5: GridSource, window: GridWindow): Promise<Float32Array> {
  const left = Math.floor(window.column * BASE_CELLS);
  const bottom = Math.floor(window.row * BASE_CELLS);
  const right = Math.ceil((window.column + window.columns - 1) * BASE_CELLS);
  const top = Math.min(etopo5.rows - 1, Math.ceil((window.row + window.rows - 1) * BASE_CELLS));
  const rows = top - bottom + 1;
  const columns = Math.min(right, etopo5.columns - 1) - left + 1;
  const base = await etopo5.read({ column: left, row: bottom, columns, rows });
  const seam = right === etopo5.columns ? await etopo5.read({ column: 0, row: bottom, columns: 1, rows }) : undefined;

  const values = new Float32Array(window.columns * window.rows);
  const line = new Float64Array(columns + 1);
  const xs = Float64Array.from({ length: window.columns }, (_, column) => (window.column + column) * BASE_CELLS);
  const befores = Int32Array.from(xs, (x) => Math.floor(x) - left);
  const pasts = xs.map((x) => x - Math.floor(x));
  for (let row = 0; row < window.rows; row++) {
    const y = (window.row + row) * BASE_CELLS;
    const below = Math.floor(y) - bottom;
    const above = Math.min(rows - 1, below + 1);
    const up = y - Math.floor(y);
    for (let i = 0; i < columns; i++) line[i] = base[below * columns + i] * (1 - up) + base[above * columns + i] * up;
    line[columns] = seam ? seam[below] * (1 - up) + seam[above] * up : line[columns - 1];
    for (let column = 0, at = row * window.columns; column < window.columns; column++, at++) {
      const i = befores[column];
      values[at] = Math.floor(line[i] + pasts[column] * (line[i + 1] - line[i]) + 0.5);
    }
  }
  return values;
}

async function applyPatches({ getTile }: Pyramid, window: GridWindow, values: Float32Array): Promise<void> {
  for (let y = Math.floor(window.row / TILE_SIZE); y * TILE_SIZE < window.row + window.rows; y++) {
    for (let x = Math.floor(window.column / TILE_SIZE); x * TILE_SIZE < window.column + window.columns; x++) {
      const bytes = await getTile({ level: 0, x, y });
      if (!bytes) continue;
      const patch = decodePatch(bytes);
      for (let i = 0; i < patch.places.length; i++) {
        const place = patch.places[i] | 0;
        const column = x * TILE_SIZE + (place % TILE_SIZE) - window.column;
        const row = y * TILE_SIZE + Math.floor(place / TILE_SIZE) - window.row;
        const isInside = column >= 0 && column < window.columns && row >= 0 && row < window.rows;
        if (isInside) values[row * window.columns + column] = patch.values[i];
      }
    }
  }
}

export async function isPatched(world: Pyramid, column: number, row: number): Promise<boolean> {
  const value = Float32Array.of(NaN);
  await applyPatches(world, { column, row, columns: 1, rows: 1 }, value);
  return !Number.isNaN(value[0]);
}

/** One level of the world relief, from its own file and ETOPO5's. */
export function trueCoastSource(world: Pyramid, etopo5: GridSource, level: number): GridSource {
  const stored = pyramidSource(world, level);
  if (level >= FIRST_STORED_LEVEL) return stored;

  async function readFinest(window: GridWindow): Promise<Float32Array> {
    const values = await resampled(etopo5, window);
    await applyPatches(world, window, values);
    return values;
  }
  async function readHalved({ column, row, columns, rows }: GridWindow): Promise<Float32Array> {
    const finer = {
      column: 2 * column,
      row: 2 * row,
      columns: 2 * columns,
      rows: Math.min(2 * rows, world.info.rows - 2 * row),
    };
    return halve(await readFinest(finer), finer.columns, finer.rows);
  }
  return { ...stored, read: level ? readHalved : readFinest };
}
