import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import type { Field } from './field';

/** Nearer than this many cells to a field's source, a route is straight. */
const STRAIGHT_CELLS = 4;

/**
 * The length of the cheapest route from any node to the source of a field. It follows the mesh's edges, so that routes soon
 * meet and share the rest. An edge counts for the share of its cost by which the field falls, which undoes the zigzag.
 */
export function routeLengths(field: Field, source: LonLat): (node: number) => number {
  const { surface } = field;
  const { mesh } = surface;
  const known = new Map<number, number>();

  function stepFrom(node: number): { next: number; km: number } | undefined {
    const here = field.at(node);
    let best = { next: -1, share: 0 };
    for (let direction = 0; direction < 8; direction++) {
      const next = mesh.neighbour(node, direction);
      const share = (here - field.at(next)) / surface.edge(node, direction);
      if (share > best.share) best = { next, share };
    }
    if (best.next < 0) return undefined;
    return { next: best.next, km: Math.min(1, best.share) * stepKm(mesh.position(node), mesh.position(best.next)) };
  }

  return (start) => {
    const way: { node: number; km: number }[] = [];
    let node = start;
    while (!known.has(node)) {
      const straightKm = stepKm(mesh.position(node), source);
      const step = straightKm > STRAIGHT_CELLS * mesh.cellKm ? stepFrom(node) : undefined;
      if (step) way.push({ node, km: step.km });
      else known.set(node, straightKm);
      node = step?.next ?? node;
    }
    let km = known.get(node)!;
    for (const step of way.reverse()) known.set(step.node, (km += step.km));
    return km;
  };
}
