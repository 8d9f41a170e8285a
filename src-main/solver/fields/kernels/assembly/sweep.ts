// Solves the eikonal equation inside one tile. A row depends only on the row before it, so four nodes go at once;
// columns are swept as the rows of a transposed copy.
import { EDGES_EAST, EDGES_FALLING, EDGES_NORTH, EDGES_RISING, PLANE_ROW, TILE_SIDE } from './layout';
import { INFINITY, leastLane } from './vectors';

/**
 * The cost at x by way of a point between neighbours A and B, in a flat triangle whose sides cost
 * a (x to A), b (x to B) and c (A to B). A blocked side costs Infinity and fails every comparison.
 *
 * The cost is taken as linear along AB, so the front is straight and the answer has a closed form. It counts only where
 * the ray to x meets AB between its ends (`between`) and the angle at x is not obtuse (`acute`): otherwise the front would
 * be read from the wrong side, and the plain edges give the answer.
 */
// @inline
function acrossTriangle(best: v128, atA: v128, atB: v128, a: v128, b: v128, c: v128): v128 {
  const rise = f32x4.sub(atB, atA);
  const aa = f32x4.mul(a, a);
  const bb = f32x4.mul(b, b);
  const cc = f32x4.mul(c, c);
  const dot = f32x4.mul(f32x4.sub(f32x4.add(aa, cc), bb), f32x4.splat(0.5));
  const between = v128.and(f32x4.lt(f32x4.mul(rise, a), dot), f32x4.gt(f32x4.mul(rise, b), f32x4.sub(dot, cc)));
  if (!v128.any_true(between)) return best;
  const areaSquared = f32x4.sub(f32x4.mul(aa, cc), f32x4.mul(dot, dot));
  const root = f32x4.sqrt(f32x4.mul(areaSquared, f32x4.sub(cc, f32x4.mul(rise, rise))));
  const cost = f32x4.add(atA, f32x4.div(f32x4.add(f32x4.mul(rise, dot), root), cc));
  const acute = v128.and(f32x4.ge(f32x4.add(aa, bb), cc), f32x4.gt(areaSquared, f32x4.splat(0)));
  // A lane of all ones is NaN, which `pmin` passes over.
  return f32x4.pmin(best, v128.or(cost, v128.not(v128.and(between, acute))));
}

/** Four nodes from the row before theirs. The addresses are those of the edges straight, left and right to it, and along it. */
// @inline
function fromRowBefore(
  own: v128,
  atLeft: v128,
  atMiddle: v128,
  atRight: v128,
  straight: usize,
  left: usize,
  right: usize,
  along: usize,
): v128 {
  const toMiddle = v128.load(straight);
  const toLeft = v128.load(left);
  const toRight = v128.load(right);
  let best = f32x4.pmin(own, f32x4.add(atMiddle, toMiddle));
  best = f32x4.pmin(best, f32x4.pmin(f32x4.add(atLeft, toLeft), f32x4.add(atRight, toRight)));
  if (!v128.any_true(f32x4.lt(atMiddle, own))) return best;
  best = acrossTriangle(best, atMiddle, atLeft, toMiddle, toLeft, v128.load(along - 4));
  return acrossTriangle(best, atMiddle, atRight, toMiddle, toRight, v128.load(along));
}

/** What the last `sweep` changed: a bit for each row and column of the plane, and the number of nodes. */
export let changedRows: i32 = 0;
export let changedColumns: i32 = 0;
export let changedNodes: i32 = 0;

/** One pass over the rows, upwards or downwards, skipping those whose row before is not in `pending`. */
export function sweep(values: usize, edges: usize, upwards: bool, pending: i32, tolerance: f32): void {
  const step = upwards ? 1 : -1;
  const slack = f32x4.splat(tolerance);
  const cellRow = upwards ? -PLANE_ROW : 0;
  const straight = edges + EDGES_NORTH + cellRow;
  const left = edges + (upwards ? EDGES_RISING : EDGES_FALLING) + cellRow - 4;
  const right = edges + (upwards ? EDGES_FALLING : EDGES_RISING) + cellRow;
  const along = edges + EDGES_EAST - step * PLANE_ROW;
  const before = values - step * PLANE_ROW;
  let rows = 0;
  let columns = 0;
  let nodes = 0;
  for (let i = 0, row = upwards ? 1 : TILE_SIDE; i < TILE_SIDE; i++, row += step) {
    if (!((pending | rows) & (1 << (row - step)))) continue;
    let at: usize = row * PLANE_ROW + 4;
    let changed = 0;
    // Shuffling whole vectors avoids loads that straddle the stores just made.
    let previous = v128.load(before + at - 16);
    let middle = v128.load(before + at);
    for (let column = 1; column <= TILE_SIDE; column += 4, at += 16) {
      const next = v128.load(before + at, 16);
      const own = v128.load(values + at);
      const atLeft = v128.shuffle<f32>(previous, middle, 3, 4, 5, 6);
      const atRight = v128.shuffle<f32>(middle, next, 1, 2, 3, 4);
      const best = fromRowBefore(own, atLeft, middle, atRight, straight + at, left + at, right + at, along + at);
      v128.store(values + at, best);
      changed |= i32x4.bitmask(f32x4.lt(f32x4.add(best, slack), own)) << column;
      previous = middle;
      middle = next;
    }
    if (changed) rows |= 1 << row;
    columns |= changed;
    nodes += popcnt(changed);
  }
  changedRows = rows;
  changedColumns = columns;
  changedNodes = nodes;
}

/** The least cost that the last `probeHalo` found. */
export let probedLeast: f32 = 0;

/** A bit for each node of the halo's top or bottom row that this tile can make cheaper. Nothing is written. */
export function probeHalo(values: usize, edges: usize, top: bool, tolerance: f32): i32 {
  const haloRow = (top ? TILE_SIDE + 1 : 0) * PLANE_ROW;
  const innerRow = (top ? TILE_SIDE : 1) * PLANE_ROW;
  const cells = edges + (top ? innerRow : haloRow);
  const infinity = f32x4.splat(INFINITY);
  let least = infinity;
  let improved = 0;
  for (let column = 0; column <= TILE_SIDE; column += 4) {
    const halo = values + haloRow + column * 4;
    const inner = values + innerRow + column * 4;
    const straight = cells + EDGES_NORTH + column * 4;
    const left = cells + (top ? EDGES_RISING : EDGES_FALLING) + column * 4 - 4;
    const right = cells + (top ? EDGES_FALLING : EDGES_RISING) + column * 4;
    const along = edges + EDGES_EAST + column * 4;
    const own = v128.load(halo);
    const atLeft = v128.load(inner - 4);
    const atRight = v128.load(inner + 4);
    let best = fromRowBefore(own, atLeft, v128.load(inner), atRight, straight, left, right, along + innerRow);
    best = acrossTriangle(
      best,
      v128.load(halo - 4),
      atLeft,
      v128.load(along + haloRow - 4),
      v128.load(left),
      v128.load(straight - 4),
    );
    best = acrossTriangle(
      best,
      v128.load(halo + 4),
      atRight,
      v128.load(along + haloRow),
      v128.load(right),
      v128.load(straight + 4),
    );
    const cheaper = f32x4.lt(f32x4.add(best, f32x4.splat(tolerance)), own);
    improved |= i32x4.bitmask(cheaper) << column;
    least = f32x4.pmin(least, v128.bitselect(best, infinity, cheaper));
  }
  probedLeast = leastLane(least);
  return improved;
}
