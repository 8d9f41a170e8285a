// The ellipsoid method: minimises a convex function of a few variables over a convex set, knowing only slopes. An
// ellipsoid holds the answer. Each step cuts off the side of it that a slope rules out, and takes the least ellipsoid round the rest.

/** The function's `value` at a point of the set, or else the `excess` by which a constraint is broken; and its slope. */
export interface Cut {
  slope: number[];
  value?: number;
  excess?: number;
}

export interface Search {
  size: number;
  /** The answer lies this near the origin. */
  radius: number;
  /** Of the value. */
  tolerance: number;
  /** Only lower values are wanted. */
  limit: number;
}

/** For each pair of variables. It shrinks the ellipsoid ten thousand times. */
const MOST_STEPS = 20;

/** Undefined where no point of the set is under the limit. */
export function leastByEllipsoid(
  cutAt: (point: readonly number[]) => Cut,
  { size, radius, tolerance, limit }: Search,
): { point: number[]; value: number } | undefined {
  const centre = new Array<number>(size).fill(0);
  const shape = centre.map((_, i) => centre.map((_, j) => (i === j ? radius * radius : 0)));
  const stretched = [...centre];
  let best: { point: number[]; value: number } | undefined;
  for (let step = 0; step < MOST_STEPS * size * (size + 1); step++) {
    const { slope, value, excess = 0 } = cutAt(centre);
    if (value !== undefined && value < (best?.value ?? limit)) best = { point: [...centre], value };
    let squared = 0;
    for (let i = 0; i < size; i++) {
      stretched[i] = 0;
      for (let j = 0; j < size; j++) stretched[i] += shape[i][j] * slope[j];
      squared += stretched[i] * slope[i];
    }
    // The most that the function, or the constraint, can fall within the ellipsoid.
    const fall = Math.sqrt(squared);
    const depth = (value === undefined ? excess : value - (best?.value ?? limit)) / fall;
    if (!(depth < 1) || (value !== undefined && fall < tolerance)) break;
    const shift = (1 + size * depth) / (size + 1);
    const growth = (size * size * (1 - depth * depth)) / (size * size - 1);
    const flattening = (2 * shift) / (1 + depth) / squared;
    for (let i = 0; i < size; i++) {
      centre[i] -= (shift * stretched[i]) / fall;
      for (let j = 0; j < size; j++) shape[i][j] = growth * (shape[i][j] - flattening * stretched[i] * stretched[j]);
    }
  }
  return best;
}
