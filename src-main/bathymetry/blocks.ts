import type { GridWindow } from './grid-source';
import type { NumberArray } from './raster';

/** A grid that is kept in rectangles which must each be decoded whole: tiles, strips or chunks. */
export interface BlockLayout<Values extends NumberArray> {
  columns: number;
  rows: number;
  blockColumns: number;
  blockRows: number;
  create(length: number): Values;
  /** `block` is cut to the grid's edges, and so must the values be. */
  load(block: GridWindow): Values | Promise<Values>;
}

const MIN_CACHE_BYTES = 48 * 2 ** 20;
const MAX_CACHE_BYTES = 256 * 2 ** 20;

/** Copies the samples that two windows on one grid share. */
export function copyOverlap(from: NumberArray, source: GridWindow, to: NumberArray, target: GridWindow): void {
  const left = Math.max(source.column, target.column);
  const width = Math.min(source.column + source.columns, target.column + target.columns) - left;
  const end = Math.min(source.row + source.rows, target.row + target.rows);
  for (let row = Math.max(source.row, target.row); row < end; row++) {
    const start = (row - source.row) * source.columns + left - source.column;
    to.set(from.subarray(start, start + width), (row - target.row) * target.columns + left - target.column);
  }
}

/** Reads windows, keeping enough decoded blocks that a pass over the grid decodes each once. */
export function blockReader<Values extends NumberArray>(
  layout: BlockLayout<Values>,
): (window: GridWindow) => Promise<Values> {
  const { columns, rows, blockColumns, blockRows } = layout;
  const blockRowBytes = (columns + blockColumns) * blockRows * layout.create(0).BYTES_PER_ELEMENT;
  const budgetBytes = Math.min(MAX_CACHE_BYTES, Math.max(MIN_CACHE_BYTES, blockRowBytes));
  const cache = new Map<number, Values>();
  const keyOf = (block: GridWindow): number => block.row * columns + block.column;
  let cachedBytes = 0;

  async function valuesOf(block: GridWindow): Promise<Values> {
    const key = keyOf(block);
    const values = cache.get(key) ?? (await layout.load(block));
    if (!cache.delete(key)) cachedBytes += values.byteLength;
    for (const [oldKey, old] of cache) {
      if (cachedBytes <= budgetBytes) break;
      cache.delete(oldKey);
      cachedBytes -= old.byteLength;
    }
    cache.set(key, values);
    return values;
  }

  function* blocksUnder(window: GridWindow): Generator<GridWindow> {
    const firstColumn = window.column - (window.column % blockColumns);
    for (let row = window.row - (window.row % blockRows); row < window.row + window.rows; row += blockRows) {
      for (let column = firstColumn; column < window.column + window.columns; column += blockColumns) {
        yield { column, row, columns: Math.min(blockColumns, columns - column), rows: Math.min(blockRows, rows - row) };
      }
    }
  }

  return async (window) => {
    const values = layout.create(window.columns * window.rows);
    // Blocks at hand are used before new ones push them out, so that room for one row of them is enough.
    const blocks = [...blocksUnder(window)].sort((a, b) => Number(cache.has(keyOf(b))) - Number(cache.has(keyOf(a))));
    for (const block of blocks) copyOverlap(await valuesOf(block), block, values, window);
    return values;
  };
}
