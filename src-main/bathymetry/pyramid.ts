import { InputError } from '../domain/errors';
import { formatNumber } from '../domain/text/format';
import type { Bounds } from '../domain/geo/geodesy';
import { type DataSource, type GridShape, sampleBounds } from '../domain/geo/grid';
import { blockReader, copyOverlap } from './blocks';
import { cropGrid } from './crop';
import { checkpoint, type GridSource, type GridWindow, shapeOf, type Watch } from './grid-source';
import { refusal } from './raster';
import { decodeTile, encodeTile } from './tile-codec';
import { ValueRange } from './value-range';

/** Samples on a side. Tiles do not overlap, and those at the north and east edges are smaller. */
export const TILE_SIZE = 256;

/** `x` counts tiles from the west and `y` from the south. */
export interface TileKey {
  level: number;
  x: number;
  y: number;
}

/** All that must be kept beside the tiles, as plain data. The shape is that of level 0. */
export interface PyramidInfo extends GridShape, DataSource {
  format: string;
  datumShift?: string;
  warnings: string[];
  min: number;
  max: number;
}

export interface Pyramid {
  info: PyramidInfo;
  getTile(key: TileKey): Uint8Array | undefined | Promise<Uint8Array | undefined>;
}

/**
 * The shape of each level, down to one that fits a tile. Level 0 is the grid itself, without loss.
 * The others are for display: each sample is the mean of four in the level before, and lies in their middle.
 */
export function pyramidLevels(shape: GridShape): GridShape[] {
  const { west, south, stepLon, stepLat, columns, rows } = shape;
  if (Math.max(columns, rows) <= TILE_SIZE || Math.min(columns, rows) <= 2) return [shapeOf(shape)];
  const halved = {
    west: west + stepLon / 2,
    south: south + stepLat / 2,
    stepLon: 2 * stepLon,
    stepLat: 2 * stepLat,
    columns: Math.ceil(columns / 2),
    rows: Math.ceil(rows / 2),
  };
  return [shapeOf(shape), ...pyramidLevels(halved)];
}

/** The coarsest level whose rows are at most `stepLat` degrees apart, or level 0. */
export const levelForStep = (shape: GridShape, stepLat: number): number =>
  Math.max(
    0,
    pyramidLevels(shape).findLastIndex((level) => level.stepLat <= stepLat),
  );

/** The next level of a window that starts on an even column and row. */
export function halve(values: Float32Array, columns: number, rows: number): Float32Array {
  const halved = new Float32Array(Math.ceil(columns / 2) * Math.ceil(rows / 2));
  for (let row = 0, i = 0; row < rows; row += 2) {
    const above = row + 1 < rows ? columns : 0;
    for (let column = 0; column < columns; column += 2) {
      const right = column + 1 < columns ? 1 : 0;
      let sum = 0;
      let count = 0;
      for (let corner = 0; corner < 4; corner++) {
        const value = values[row * columns + column + (corner & 1) * right + (corner >> 1) * above];
        if (Number.isNaN(value)) continue;
        sum += value;
        count++;
      }
      // A grid of whole numbers stays one, since those pack far better.
      halved[i++] = Number.isInteger(sum) ? Math.round(sum / count) : sum / count;
    }
  }
  return halved;
}

export interface PyramidOptions extends Watch {
  /** Keeps only the part that covers these. */
  bounds?: Bounds;
}

export function partToKeep(source: GridSource, bounds?: Bounds): GridSource {
  const part = bounds ? cropGrid(source, bounds) : source;
  if (part) return part;
  const [west, south, east, north] = sampleBounds(source).map((degrees) => formatNumber(degrees, 3));
  const covered = `longitudes ${west} to ${east} and latitudes ${south} to ${north}`;
  throw refusal(source.name, `lies outside the area to keep: it covers ${covered}. Choose another area.`);
}

/** Streams a grid into compressed tiles, holding one row of tiles for each level at a time. */
export async function buildPyramid(
  source: GridSource,
  putTile: (key: TileKey, tile: Uint8Array) => void | Promise<void>,
  options: PyramidOptions = {},
): Promise<PyramidInfo> {
  const part = partToKeep(source, options.bounds);
  const levels = pyramidLevels(part);
  const range = new ValueRange();
  /** Tiles of the coarser levels that still lack some of their four quarters. */
  const unfinished = new Map<string, Float32Array>();

  const windowOf = ({ level, x, y }: TileKey): GridWindow => {
    const [column, row] = [x * TILE_SIZE, y * TILE_SIZE];
    const { columns, rows } = levels[level];
    return { column, row, columns: Math.min(TILE_SIZE, columns - column), rows: Math.min(TILE_SIZE, rows - row) };
  };

  async function finish(key: TileKey, values: Float32Array): Promise<void> {
    const { column, row, columns, rows } = windowOf(key);
    await putTile(key, encodeTile(values, columns));
    if (key.level === levels.length - 1) return;
    const parentKey = { level: key.level + 1, x: key.x >> 1, y: key.y >> 1 };
    const [parent, id] = [windowOf(parentKey), JSON.stringify(parentKey)];
    const parentValues = unfinished.get(id) ?? new Float32Array(parent.columns * parent.rows);
    const quarter = { column: column / 2, row: row / 2, columns: Math.ceil(columns / 2), rows: Math.ceil(rows / 2) };
    copyOverlap(halve(values, columns, rows), quarter, parentValues, parent);
    const isLastAcross = quarter.column + quarter.columns === parent.column + parent.columns;
    if (isLastAcross && quarter.row + quarter.rows === parent.row + parent.rows) {
      unfinished.delete(id);
      await finish(parentKey, parentValues);
    } else unfinished.set(id, parentValues);
  }

  const [across, up] = [part.columns, part.rows].map((count) => Math.ceil(count / TILE_SIZE));
  for (let y = 0; y < up; y++) {
    const band = { ...windowOf({ level: 0, x: 0, y }), columns: part.columns };
    const bandValues = await part.read(band);
    for (let x = 0; x < across; x++) {
      const window = windowOf({ level: 0, x, y });
      const values = new Float32Array(window.columns * window.rows);
      copyOverlap(bandValues, band, values, window);
      range.add(values);
      await finish({ level: 0, x, y }, values);
      await checkpoint(options, (y * across + x + 1) / (across * up));
    }
  }
  const { name, credit, format, datumShift, warnings } = part;
  if (range.min > range.max) throw refusal(name, 'has no data in the area to keep. Choose another area.');
  return {
    ...shapeOf(part),
    name,
    credit,
    format,
    ...(datumShift && { datumShift }),
    warnings,
    min: range.min,
    max: range.max,
  };
}

/** One level of a pyramid as a grid. It keeps some decoded tiles, so hold on to it between reads. */
export function pyramidSource({ info, getTile }: Pyramid, level = 0): GridSource {
  const { name, credit, format, warnings } = info;
  const shape = pyramidLevels(info)[level];
  async function load({ column, row, columns, rows }: GridWindow): Promise<Float32Array> {
    const tile = await getTile({ level, x: column / TILE_SIZE, y: row / TILE_SIZE });
    const values = tile && decodeTile(tile, columns, rows);
    if (!values) throw new InputError(`The stored copy of ${name} is damaged. Remove it and import the file again.`);
    return values;
  }
  const create = (length: number): Float32Array => new Float32Array(length);
  const read = blockReader({ ...shape, blockColumns: TILE_SIZE, blockRows: TILE_SIZE, create, load });
  return { ...shape, name, credit, format, warnings, read, close: async () => {} };
}
