import type { LonLat } from '../../../domain/geo/geodesy';
import { passage } from './channels';
import type { Seed } from './marching';
import type { Surface } from './surface';

/** In cells. A front is most curved near its source, so a wide exact start makes the whole field more accurate. */
export const POINT_ACCESS_CELLS = 4;
/** For the many sites along a line, which make a smooth front between them. */
export const LINE_ACCESS_CELLS = 1.5;
const WIDEST_ACCESS_CELLS = 16;

/** The nodes through which a place at sea joins the mesh, each with the true cost of getting there. */
export function accessAround(surface: Surface, place: LonLat, cells: number): Seed[] {
  const { mesh, model } = surface;
  const from = mesh.local(place);
  const aspect = Math.min(3, Math.max(1, mesh.cellKm / mesh.cellWidthKm(place[1])));
  const costs = new Map<number, number>();
  mesh.forNodesNear(from, cells * aspect, cells, (node) => {
    if (surface.isOpen(node)) costs.set(node, model.stretchCost(...from, ...mesh.position(node)));
  });
  mesh.forNodesNear(from, LINE_ACCESS_CELLS, LINE_ACCESS_CELLS, (node) => {
    if (costs.get(node) === Infinity) costs.set(node, passage(model, from, mesh.position(node), mesh.shape).cost);
  });
  const access = [...costs].flatMap(([node, cost]) => (cost < Infinity ? [{ node, cost }] : []));
  return access.length || cells < POINT_ACCESS_CELLS || cells >= WIDEST_ACCESS_CELLS
    ? access
    : accessAround(surface, place, cells * 2);
}
