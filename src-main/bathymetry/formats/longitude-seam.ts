import { lonNear } from '../../domain/geo/geodesy';
import { copyOverlap } from '../blocks';
import type { NumberArray, NumberArrayType, Raster } from '../raster';

/** A step this large between neighbours is the seam itself. */
const SEAM_JUMP_DEG = 270;

/** Reads as if the columns from `first` on stood before the others. */
function rolled(read: Raster['read'], columns: number, first: number): Raster['read'] {
  const pieces = [
    { start: 0, end: columns - first, shift: first },
    { start: columns - first, end: columns, shift: first - columns },
  ];
  return async (window) => {
    let values: NumberArray | undefined;
    for (const { start, end, shift } of pieces) {
      const column = Math.max(start, window.column);
      const part = { ...window, column, columns: Math.min(end, window.column + window.columns) - column };
      if (part.columns <= 0) continue;
      const stored = await read({ ...part, column: column + shift });
      values ??= new (stored.constructor as NumberArrayType)(window.columns * window.rows);
      copyOverlap(stored, part, values, window);
    }
    return values!;
  };
}

/** Sorted longitudes that meet round the back of the world: the first column after their one great gap, or else 0. */
function columnAfterGap(lons: NumberArray): number {
  const steps = Array.from(lons.subarray(1), (lon, i) => Math.abs(lon - lons[i]));
  const roundTheBack = 360 - Math.abs(lons[lons.length - 1] - lons[0]);
  const usual = Math.min(steps[0], steps[steps.length - 1]);
  const isSorted = lons.every((lon, i) => !i || (lon - lons[i - 1]) * (lons[1] - lons[0]) > 0);
  if (!isSorted || roundTheBack < usual / 2 || roundTheBack > 1.5 * usual) return 0;
  return steps.findIndex((step) => step > 3 * usual) + 1;
}

/**
 * Makes longitudes run on across 180 degrees, or across Greenwich on a 0..360 grid. A cut across the seam either jumps
 * by 360 part of the way along, or was sorted afterwards, which leaves its two halves at opposite ends of the list.
 */
export function acrossSeam(
  stored: NumberArray,
  read: Raster['read'],
): { positions: NumberArray; read: Raster['read'] } {
  if (!stored.every((lon) => Math.abs(lon) <= 360)) return { positions: stored, read };
  const first = columnAfterGap(stored);
  const positions = stored.map((_, i) => stored[(i + first) % stored.length]);
  for (let i = 1; i < positions.length; i++) {
    if (Math.abs(positions[i] - positions[i - 1]) > SEAM_JUMP_DEG)
      positions[i] = lonNear(positions[i], positions[i - 1]);
  }
  return { positions, read: first ? rolled(read, stored.length, first) : read };
}
