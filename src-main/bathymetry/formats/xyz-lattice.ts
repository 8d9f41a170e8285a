import type { Axis } from '../raster';

/** The lines of a grid along one direction, and the line that each position in the file is on. */
export interface Lattice {
  axis: Axis;
  count: number;
  indices: Map<number, number>;
}

/** How far rounding may have moved a position from its line, in steps. */
const TOLERANCE = 0.15;

/** Positions in order, each with where it lies once longitudes run on across the seam at 180 or 360 degrees. */
function inOrder(positions: Set<number>, isLongitude: boolean): { written: number; at: number }[] {
  const sorted = [...positions].sort((a, b) => a - b);
  const roundTheBack = sorted[0] + 360 - sorted[sorted.length - 1];
  const seam = sorted.findIndex((at, i) => isLongitude && at - sorted[i - 1] > Math.max(90, 2 * roundTheBack));
  return sorted.map((written, i) => ({ written, at: i < seam ? written + 360 : written })).sort((a, b) => a.at - b.at);
}

/** Finds the even spacing of positions that may be rounded and may skip lines; failing that, takes them as they are. */
export function latticeOf(positions: Set<number>, isLongitude: boolean): Lattice {
  const ordered = inOrder(positions, isLongitude);
  const [first, span] = [ordered[0].at, ordered[ordered.length - 1].at - ordered[0].at];
  const gaps = ordered.slice(1).map(({ at }, i) => at - ordered[i].at);
  // One line may be written with different last digits.
  const trueGaps = gaps.filter((gap) => gap > span * 1e-7).sort((a, b) => a - b);
  const singleGaps = trueGaps.filter((gap) => gap < 1.5 * trueGaps[0]);
  const usualGap = singleGaps.reduce((sum, gap) => sum + gap, 0) / singleGaps.length;
  const lines = [0];
  for (const gap of gaps) lines.push(lines[lines.length - 1] + Math.round(gap / usualGap));
  const lastLine = lines[lines.length - 1];
  const step = span / lastLine;
  if (ordered.every(({ at }, i) => Math.abs(at - first - lines[i] * step) <= TOLERANCE * step)) {
    return {
      axis: { first, step },
      count: lastLine + 1,
      indices: new Map(ordered.map(({ written }, i) => [written, lines[i]])),
    };
  }
  return {
    axis: { first, step: span / gaps.length, uneven: Float64Array.from(ordered, ({ at }) => at) },
    count: ordered.length,
    indices: new Map(ordered.map(({ written }, i) => [written, i])),
  };
}
