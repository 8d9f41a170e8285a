// Three columns of numbers may be a grid, soundings, a surveyed route or a list of wrecks. Their order tells much.
import { firstPoints } from '../formats/xyz';
import { openByteFile } from './byte-file';
import { plainText } from './plain-text';
import { kindOf } from './recognise';

/** On a grid in rows, this share of the steps at least keeps x or y as it was. */
const LEVEL_SHARE = 0.6;
/** A track that is no longer than this many times the diagonal of its bounds goes somewhere. */
const MOST_WINDING = 3;

function isLattice(points: number[][]): boolean {
  const [xs, ys] = [0, 1].map((axis) => new Set(points.map((point) => point[axis])).size);
  const levelSteps = points.filter(([x, y], i) => i && (x === points[i - 1][0] || y === points[i - 1][1])).length;
  // The beginning of a wide grid is only its first rows, which draw a line too.
  const isInRows = levelSteps >= LEVEL_SHARE * points.length && (Math.min(xs, ys) <= MOST_WINDING || !isTrack(points));
  return xs * ys <= 2 * points.length || isInRows;
}

/** Whether each point follows on from the last, so that the order draws a line. */
function isTrack(points: number[][]): boolean {
  const spans = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
  });
  const length = points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
  return length <= MOST_WINDING * Math.hypot(...spans);
}

/**
 * What XYZ text is, where it is plainly no grid. Nothing is said of a large file in no order,
 * since its beginning cannot show whether it is a grid that was shuffled.
 */
export function loosePointsIn(path: string): 'track' | 'scatter' | undefined {
  const file = openByteFile(path);
  try {
    if (kindOf(file) !== 'xyz') return undefined;
    const { points, isWhole } = firstPoints(plainText(file));
    if (isLattice(points)) return undefined;
    return isTrack(points) ? 'track' : isWhole ? 'scatter' : undefined;
  } finally {
    file.close();
  }
}
