import type { LonLat } from '../../domain/geo/geodesy';
import type { Corridor } from '../pricing';
import { accessAround, POINT_ACCESS_CELLS } from './surface/access';
import { descend, placesAlong, seedLookup } from './surface/descent';
import { makeField, type Seed } from './surface/marching';
import type { TileBox } from './surface/mesh';
import { withSurcharge } from './surface/surcharge';
import type { Surface } from './surface/surface';

/**
 * The points of the cheapest way on the mesh between two places at sea, within a window of tiles, and out of a corridor as
 * far as that pays. Undefined where there is none.
 */
export function routeBetween(
  surface: Surface,
  [from, to]: readonly LonLat[],
  window: TileBox,
  corridor?: Corridor,
): LonLat[] | undefined {
  const { mesh, engine } = surface;
  const accessTo = (place: LonLat): Seed[] =>
    accessAround(surface, place, POINT_ACCESS_CELLS).map(({ node, cost }) => ({
      node,
      cost: cost + (corridor?.costAlong(place, mesh.position(node)) ?? 0),
    }));
  const [starts, seeds] = [from, to].map(accessTo);
  function trace(): LonLat[] | undefined {
    const field = makeField(surface, { seeds, window, targets: [starts] });
    const totalAt = ({ node, cost }: Seed): number => cost + (field?.at(node) ?? Infinity);
    const [start] = starts.filter((each) => totalAt(each) < Infinity).sort((a, b) => totalAt(a) - totalAt(b));
    return start && [from, ...placesAlong(surface, from, descend(field!, start.node, seedLookup(seeds)), to), to];
  }
  return engine.scoped(() => (corridor ? withSurcharge(surface, corridor, window, trace) : trace()));
}
