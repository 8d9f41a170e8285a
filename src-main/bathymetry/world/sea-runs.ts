// The sea of the world relief as runs of wet samples along each row. That is small enough to tell in milliseconds whether
// some places are joined by sea inside a window, and so how much of the relief a scenario needs.
import { deflateSync, inflateSync } from 'node:zlib';
import { normaliseBounds, RADIANS_PER_DEGREE, wrapLon, type Bounds } from '../../domain/geo/geodesy';
import type { GridShape } from '../../domain/geo/grid';

/** For each row: the number of runs, then each one's first column and the column after its last. 16 bits each, deflated. */
export function encodeSeaRuns(dry: Uint8Array, { columns, rows }: GridShape): Uint8Array {
  const words: number[] = [];
  for (let row = 0; row < rows; row++) {
    const isWet = (column: number): boolean => column >= 0 && column < columns && !dry[row * columns + column];
    const ends: number[] = [];
    for (let column = 0; column <= columns; column++) if (isWet(column) !== isWet(column - 1)) ends.push(column);
    words.push(ends.length / 2, ...ends);
  }
  return deflateSync(Uint16Array.from(words));
}

/** Runs that touch are merged into bodies of water. */
class Bodies {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).map((_, run) => run);
  }

  of(run: number): number {
    const { parents } = this;
    while (parents[run] !== run) run = parents[run] = parents[parents[run]];
    return run;
  }

  merge(a: number, b: number): void {
    this.parents[this.of(a)] = this.of(b);
  }
}

const WORLD: Bounds = [-180, -90, 180, 90];

/** A run is known by where it starts in `words`. */
export class SeaRuns {
  private readonly words: Uint16Array;
  private readonly rowStarts: number[] = [];
  private worldBodies?: Bodies;

  constructor(
    bytes: Uint8Array,
    private readonly shape: GridShape,
  ) {
    this.words = new Uint16Array(new Uint8Array(inflateSync(bytes)).buffer);
    for (let at = 0; at < this.words.length; at += 1 + 2 * this.words[at]) this.rowStarts.push(at + 1);
    this.rowStarts.push(this.words.length + 1);
  }

  /** Whether the sea joins some of these places, but only by a way that leaves the bounds. */
  joinsOnlyBeyond(bounds: Bounds, places: readonly (readonly number[])[]): boolean {
    const runs = places.map((place) => this.nearest(place).run);
    const countIn = (bodies: Bodies): number => new Set(runs.map((run) => bodies.of(run))).size;
    const within = countIn(this.bodiesIn(bounds));
    return within > 1 && countIn((this.worldBodies ??= this.bodiesIn(WORLD))) < within;
  }

  /** The run nearest a place, and its distance in rows. */
  nearest([lon, lat]: readonly number[]): { run: number; rows: number } {
    const { words, shape } = this;
    const x = (wrapLon(lon) - shape.west) / shape.stepLon;
    const y = Math.round((lat - shape.south) / shape.stepLat);
    const rowsPerColumn = Math.cos(lat * RADIANS_PER_DEGREE);
    const best = { run: 0, rows: Infinity };
    for (let away = 0; away < best.rows; away++) {
      for (const row of [y - away, y + away].filter((each) => each >= 0 && each < shape.rows)) {
        for (let run = this.rowStarts[row]; run < this.endOf(row); run += 2) {
          const direct = Math.max(0, words[run] - x, x - (words[run + 1] - 1));
          const roundTheBack = shape.columns - Math.max(words[run + 1] - 1 - x, x - words[run]);
          const rows = Math.hypot(away, rowsPerColumn * Math.min(direct, roundTheBack));
          if (rows < best.rows) Object.assign(best, { run, rows });
        }
      }
    }
    return best;
  }

  private endOf(row: number): number {
    return this.rowStarts[row + 1] - 1;
  }

  private bodiesIn(bounds: Bounds): Bodies {
    const { words, shape } = this;
    const [west, south, east, north] = normaliseBounds(bounds);
    const left = (west - shape.west) / shape.stepLon;
    const right = (east - shape.west) / shape.stepLon;
    const isInside = (from: number, to: number): boolean =>
      (to > left && from <= right) || from + shape.columns <= right;
    const bottom = Math.max(0, Math.ceil((south - shape.south) / shape.stepLat));
    const top = Math.min(shape.rows - 1, Math.floor((north - shape.south) / shape.stepLat));
    const bodies = new Bodies(words.length);
    for (let row = bottom; row <= top; row++) {
      const first = this.rowStarts[row];
      const last = this.endOf(row) - 2;
      const meetsItself = last > first && words[first] === 0 && words[last + 1] === shape.columns;
      if (meetsItself && right >= shape.columns) bodies.merge(first, last);
      if (row === top) break;
      for (let lower = first, upper = this.rowStarts[row + 1]; lower <= last && upper < this.endOf(row + 1);) {
        const from = Math.max(words[lower], words[upper]);
        const to = Math.min(words[lower + 1], words[upper + 1]);
        if (from < to && isInside(from, to)) bodies.merge(lower, upper);
        if (words[lower + 1] < words[upper + 1]) lower += 2;
        else upper += 2;
      }
    }
    return bodies;
  }
}
