// Turns a raster of classes into polygons that follow its cells' edges exactly.
//
// Cells of one class that share an edge are one patch. Each ring is walked with its patch on the left. Every ring runs east
// along the foot of some cell, so a scan of the cells finds them all, and finds a patch's outer ring before its holes.

/** Row after row. NaN belongs to no class. */
export interface Cells {
  columns: number;
  rows: number;
  values: Float32Array;
}

/** Of cells: the first cell lies between 0, 0 and 1, 1. */
export type Corner = [column: number, row: number];

export interface Patch {
  value: number;
  /** The outer one, and then any holes. Each is closed. */
  rings: Corner[][];
}

/** East, north, west and south, where rows count northwards. */
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
/** From a corner, the cell on the left of each of those steps. That on the right is the one before it in this list. */
const LEFT_CELLS = [
  [0, 0],
  [-1, 0],
  [-1, -1],
  [0, -1],
];

/** For each cell the number of its patch, from 1 in the order of a scan; 0 where it has no class. */
function patchNumbers({ columns, values }: Cells): Int32Array {
  const numbers = new Int32Array(values.length);
  const waiting: number[] = [];
  let count = 0;
  function reach(cell: number, value: number): void {
    if (numbers[cell] || values[cell] !== value) return;
    numbers[cell] = count;
    waiting.push(cell);
  }
  for (let first = 0; first < values.length; first++) {
    const value = values[first];
    if (numbers[first] || Number.isNaN(value)) continue;
    count++;
    reach(first, value);
    while (waiting.length) {
      const cell = waiting.pop()!;
      if (cell % columns) reach(cell - 1, value);
      if ((cell + 1) % columns) reach(cell + 1, value);
      if (cell >= columns) reach(cell - columns, value);
      if (cell + columns < values.length) reach(cell + columns, value);
    }
  }
  return numbers;
}

/**
 * A straight edge gets a corner at every `longestRun` cells, so that it can bend when it is projected.
 * Gives nothing once there are more than `mostCorners`.
 */
export function traceCells(cells: Cells, longestRun: number, mostCorners: number): Patch[] | undefined {
  const { columns, rows, values } = cells;
  const numbers = patchNumbers(cells);
  const isFootWalked = new Uint8Array(values.length);
  const numberAt = (column: number, row: number): number =>
    column < 0 || row < 0 || column >= columns || row >= rows ? 0 : numbers[row * columns + column];

  function ringFrom(start: Corner, patch: number): Corner[] {
    const ring: Corner[] = [];
    let [column, row] = start;
    let heading = 0;
    const isOwn = (side: number): boolean =>
      numberAt(column + LEFT_CELLS[side][0], row + LEFT_CELLS[side][1]) === patch;
    do {
      if (heading === 0) isFootWalked[row * columns + column] = 1;
      column += STEPS[heading][0];
      row += STEPS[heading][1];
      // Turning right where a patch meets itself at a corner keeps any one ring from touching itself.
      const right = (heading + 3) % 4;
      const next = isOwn(right) ? right : isOwn(heading) ? heading : (heading + 1) % 4;
      if (next !== heading || (heading % 2 ? row : column) % longestRun === 0) ring.push([column, row]);
      heading = next;
    } while (column !== start[0] || row !== start[1] || heading !== 0);
    ring.push(ring[0]);
    return ring;
  }

  const patches: Patch[] = [];
  let corners = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const patch = numbers[cell];
    if (!patch || isFootWalked[cell] || (cell >= columns && numbers[cell - columns] === patch)) continue;
    const ring = ringFrom([cell % columns, Math.floor(cell / columns)], patch);
    (patches[patch - 1] ??= { value: values[cell], rings: [] }).rings.push(ring);
    corners += ring.length;
    if (corners > mostCorners) return undefined;
  }
  return patches;
}
