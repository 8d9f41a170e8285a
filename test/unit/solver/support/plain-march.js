// Textbook fast marching in double precision, one node at a time: the oracle for the kernels.
import { STEP_X } from '../../../../src-main/solver/fields/surface/mesh';

/** Searches along the far side of the triangle, rather than using the closed form that the kernels use. */
function acrossTriangle(atA, atB, a, b, c) {
  const along = (a * a + c * c - b * b) / (2 * c);
  if (!(a * a + b * b >= c * c && Math.abs(along) < a)) return Infinity;
  const through = (t) => atA + t * (atB - atA) + Math.sqrt(a * a - along * along + (along - t * c) ** 2);
  let [low, high] = [0, 1];
  for (let i = 0; i < 30; i++) {
    const third = (high - low) / 3;
    [low, high] = through(low + third) < through(high - third) ? [low, high - third] : [low + third, high];
  }
  return through(low);
}

export function plainMarch(surface, seeds) {
  const { mesh } = surface;
  const known = new Map();
  const front = new Map();
  const offer = (node, cost) => cost < (front.get(node) ?? Infinity) && front.set(node, cost);
  for (const { node, cost } of seeds) offer(node, cost);
  while (front.size) {
    const [node, cost] = [...front].reduce((a, b) => (b[1] < a[1] ? b : a));
    front.delete(node);
    known.set(node, cost);
    for (const out of STEP_X.keys()) {
      const next = mesh.neighbour(node, out);
      if (known.has(next) || surface.edge(node, out) === Infinity) continue;
      offer(next, cost + surface.edge(node, out));
      const back = (out + 4) % 8;
      for (const turn of [1, 7]) {
        const beside = (back + turn) % 8;
        const other = mesh.neighbour(next, beside);
        const between = [...STEP_X.keys()].find((direction) => mesh.neighbour(node, direction) === other);
        if (known.has(other))
          offer(
            next,
            acrossTriangle(
              cost,
              known.get(other),
              surface.edge(next, back),
              surface.edge(next, beside),
              surface.edge(node, between),
            ),
          );
      }
    }
  }
  return known;
}

export const nodesOf = ({ mesh }) =>
  Array.from({ length: mesh.nodeCount }, (_, i) =>
    mesh.node(i % mesh.shape.columns, Math.floor(i / mesh.shape.columns)),
  );
