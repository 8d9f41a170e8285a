// Plane geometry in degrees, for the atlas.

function squaredDistanceToEdge([x, y], [x1, y1], [x2, y2]) {
  const squaredLength = (x2 - x1) ** 2 + (y2 - y1) ** 2 || 1;
  const along = Math.max(0, Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / squaredLength));
  return (x - x1 - along * (x2 - x1)) ** 2 + (y - y1 - along * (y2 - y1)) ** 2;
}

/** By Douglas and Peucker's method. */
export function simplified(line, toleranceDeg) {
  const kept = new Set([0, line.length - 1]);
  for (const pending = [[0, line.length - 1]]; pending.length;) {
    const [first, last] = pending.pop();
    let farthest = { index: -1, squared: toleranceDeg ** 2 };
    for (let index = first + 1; index < last; index++) {
      const squared = squaredDistanceToEdge(line[index], line[first], line[last]);
      if (squared > farthest.squared) farthest = { index, squared };
    }
    if (farthest.index < 0) continue;
    kept.add(farthest.index);
    pending.push([first, farthest.index], [farthest.index, last]);
  }
  return line.filter((_, index) => kept.has(index));
}

/** The stretches of a line whose edges pass a test, none of more than `mostPoints`. */
export function stretchesOf(line, isWanted, mostPoints) {
  const stretches = [[]];
  for (let i = 1; i < line.length; i++) {
    const wanted = isWanted(line[i - 1], line[i]);
    if (!wanted || stretches.at(-1).length >= mostPoints) stretches.push([]);
    if (wanted) stretches.at(-1).push(...(stretches.at(-1).length ? [line[i]] : [line[i - 1], line[i]]));
  }
  return stretches.filter((stretch) => stretch.length);
}

/** In square degrees. */
export const areaOf = (ring) =>
  Math.abs(ring.reduce((sum, [x, y], i) => (i ? sum + ring[i - 1][0] * y - x * ring[i - 1][1] : 0), 0)) / 2;

/** Negative outside. */
function depthInside(rings, point) {
  let isInside = false;
  let leastSquared = Infinity;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [[x1, y1], [x2, y2]] = [ring[i - 1], ring[i]];
      const isLevel = y1 > point[1] !== y2 > point[1];
      if (isLevel && point[0] < x1 + ((point[1] - y1) * (x2 - x1)) / (y2 - y1)) isInside = !isInside;
      leastSquared = Math.min(leastSquared, squaredDistanceToEdge(point, ring[i - 1], ring[i]));
    }
  }
  return (isInside ? 1 : -1) * Math.sqrt(leastSquared);
}

const TRIES_ACROSS = 30;

/** Of a lattice over a polygon, the point that lies deepest inside it. */
export function labelPoint(rings) {
  const [lons, lats] = [0, 1].map((axis) => {
    const values = rings[0].map((point) => point[axis]).sort((a, b) => a - b);
    const step = (values.at(-1) - values[0]) / TRIES_ACROSS;
    return Array.from({ length: TRIES_ACROSS }, (_, i) => values[0] + (i + 0.5) * step);
  });
  return lons
    .flatMap((lon) => lats.map((lat) => ({ point: [lon, lat], depth: depthInside(rings, [lon, lat]) })))
    .reduce((a, b) => (b.depth > a.depth ? b : a)).point;
}
