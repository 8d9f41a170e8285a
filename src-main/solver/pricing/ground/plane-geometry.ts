/** A straight line between two points of a plane. */
export interface Edge {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/**
 * The share of the way from a to b at which the edge is crossed, or -1.
 * A point exactly on a line counts as right of it, so a crossing at a joint is counted once.
 */
export function crossingShare({ x1, y1, x2, y2 }: Edge, ax: number, ay: number, bx: number, by: number): number {
  const sideA = (x2 - x1) * (ay - y1) - (y2 - y1) * (ax - x1);
  const sideB = (x2 - x1) * (by - y1) - (y2 - y1) * (bx - x1);
  if (sideA > 0 === sideB > 0) return -1;
  const side1 = (bx - ax) * (y1 - ay) - (by - ay) * (x1 - ax);
  const side2 = (bx - ax) * (y2 - ay) - (by - ay) * (x2 - ax);
  return side1 > 0 === side2 > 0 ? -1 : sideA / (sideA - sideB);
}

/** The share of the way along the edge that is nearest a point, with x and y scaled by kx and ky. */
export function nearestShare({ x1, y1, x2, y2 }: Edge, x: number, y: number, kx: number, ky: number): number {
  const dx = (x2 - x1) * kx;
  const dy = (y2 - y1) * ky;
  const share = ((x - x1) * kx * dx + (y - y1) * ky * dy) / (dx * dx + dy * dy);
  return share > 0 ? Math.min(1, share) : 0;
}

export function distanceToEdge(edge: Edge, x: number, y: number, kx: number, ky: number): number {
  const share = nearestShare(edge, x, y, kx, ky);
  const dx = (edge.x1 + share * (edge.x2 - edge.x1) - x) * kx;
  const dy = (edge.y1 + share * (edge.y2 - edge.y1) - y) * ky;
  return Math.sqrt(dx * dx + dy * dy);
}

/** The shares of the way from the origin to (dx, dy) between which a line is within `radius` of an edge. */
export function sharesWithin({ x1, y1, x2, y2 }: Edge, radius: number, dx: number, dy: number): [number, number] {
  let first = Infinity;
  let last = -Infinity;
  const squared = dx * dx + dy * dy;
  for (let end = 0; end < 2; end++) {
    const [x, y] = end ? [x2, y2] : [x1, y1];
    const middle = (x * dx + y * dy) / squared;
    const half = Math.sqrt(middle * middle - (x * x + y * y - radius * radius) / squared);
    if (half > 0) [first, last] = [Math.min(first, middle - half), Math.max(last, middle + half)];
  }
  const length = Math.hypot(x2 - x1, y2 - y1);
  const ux = (x2 - x1) / length;
  const uy = (y2 - y1) / length;
  const [alongFrom, alongTo] = sharesBetween(-x1 * ux - y1 * uy, dx * ux + dy * uy, 0, length);
  const [acrossFrom, acrossTo] = sharesBetween(x1 * uy - y1 * ux, dy * ux - dx * uy, -radius, radius);
  const from = Math.max(alongFrom, acrossFrom);
  const to = Math.min(alongTo, acrossTo);
  return from < to ? [Math.min(first, from), Math.max(last, to)] : [first, last];
}

function sharesBetween(start: number, speed: number, low: number, high: number): [number, number] {
  const a = (low - start) / speed;
  const b = (high - start) / speed;
  return a < b ? [a, b] : [b, a];
}

/** Even-odd rule. */
export function ringsContain(rings: readonly (readonly (readonly number[])[])[], x: number, y: number): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const a = ring[j];
      const b = ring[i];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
    }
  }
  return inside;
}
