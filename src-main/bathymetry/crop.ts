import { type Bounds, normaliseBounds } from '../domain/geo/geodesy';
import type { GridShape } from '../domain/geo/grid';
import { copyOverlap } from './blocks';
import type { GridSource, GridWindow } from './grid-source';

/** Rounded steps in headers miss 360 degrees by up to this share of a cell. */
const CIRCLE_TOLERANCE_CELLS = 0.2;
const EPSILON_CELLS = 1e-6;

/** The number of columns after which a grid that circles the world comes back to its first. */
export function columnsRoundWorld({ stepLon, columns }: GridShape): number | undefined {
  const period = Math.round(360 / stepLon);
  return columns >= period && Math.abs(360 / stepLon - period) <= CIRCLE_TOLERANCE_CELLS ? period : undefined;
}

/** The samples from `from` to `to`, both in cells, widened to whole samples and by a margin. */
const widened = (from: number, to: number, margin: number): [number, number] => [
  Math.floor(from + EPSILON_CELLS) - margin,
  Math.ceil(to - EPSILON_CELLS) + margin,
];

/** The first and last of `count` samples that lie in a range; never fewer than two. */
function clipped([first, last]: [number, number], count: number): [number, number] | undefined {
  if (last < 0 || first > count - 1) return undefined;
  const from = Math.max(0, Math.min(count - 2, first));
  return [from, Math.min(count - 1, Math.max(from + 1, last))];
}

function columnRange(shape: GridShape, [west, , east]: Bounds, margin: number): [number, number] | undefined {
  const rangeAt = (turn: number) =>
    widened((west + turn - shape.west) / shape.stepLon, (east + turn - shape.west) / shape.stepLon, margin);
  const period = columnsRoundWorld(shape);
  if (period) {
    const [first, last] = rangeAt(0);
    if (last - first >= period) return [0, period];
    const start = ((first % period) + period) % period;
    return [start, start + Math.max(1, last - first)];
  }
  // A wide grid may meet the bounds at both its ends.
  const ends = [-360, 0, 360].flatMap((turn) => clipped(rangeAt(turn), shape.columns) ?? []);
  return ends.length ? [Math.min(...ends), Math.max(...ends)] : undefined;
}

/** Reads on past the last column of a grid that circles the world. */
async function readRound(source: GridSource, period: number, window: GridWindow): Promise<Float32Array> {
  const end = window.column + window.columns;
  if (end <= period) return source.read(window);
  const values = new Float32Array(window.columns * window.rows);
  for (let column = window.column; column < end;) {
    const piece = { ...window, column, columns: Math.min(end - column, period - (column % period)) };
    copyOverlap(await source.read({ ...piece, column: column % period }), piece, values, window);
    column += piece.columns;
  }
  return values;
}

const WORLD: Bounds = [-180, -90, 180, 90];

/**
 * The part of a grid that covers some bounds, with its samples where they were; undefined if it lies outside them.
 * A part that circles the world repeats its first column at the end. Closing the part closes the whole.
 */
export function cropGrid(
  source: GridSource,
  bounds: Readonly<Bounds> = WORLD,
  marginCells = 0,
): GridSource | undefined {
  const { west, south, stepLon, stepLat } = source;
  const wanted = normaliseBounds(bounds);
  const across = columnRange(source, wanted, marginCells);
  const up = clipped(widened((wanted[1] - south) / stepLat, (wanted[3] - south) / stepLat, marginCells), source.rows);
  if (!across || !up) return undefined;
  const period = columnsRoundWorld(source);
  const partWest = west + across[0] * stepLon;
  return {
    ...source,
    original: undefined,
    west: partWest >= 180 ? partWest - 360 : partWest,
    south: south + up[0] * stepLat,
    // A rounded step would leave a hairline of missing data where the circle closes.
    stepLon: across[1] - across[0] === period ? 360 / period : stepLon,
    columns: across[1] - across[0] + 1,
    rows: up[1] - up[0] + 1,
    read(window) {
      const moved = { ...window, column: window.column + across[0], row: window.row + up[0] };
      return period ? readRound(source, period, moved) : source.read(moved);
    },
  };
}
