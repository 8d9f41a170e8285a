import { boundsContain, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf, unwrapLine, type LineGeometry } from '../../../domain/geo/geometry';
import type { Extension } from '../../../domain/scenario/scenario';
import type { Mesh } from '../../fields';
import { nearestPointOn, siteAtSea, subdivide, type Choice, type Site, type UnitPrices } from '../../pricing';
import { thinned } from './coast';

/** About a cell apart, as far as the line is on the mesh. */
export function pointsAlong(geometry: LineGeometry, mesh: Mesh): LonLat[] {
  const points = partsOf(geometry).flatMap((part) =>
    subdivide(unwrapLine(part, 0), (from, to) => stepKm(from, to) / mesh.cellKm),
  );
  return points.filter((point) => boundsContain(mesh.bounds, point)).map((point) => mesh.local(point));
}

/** A new unit anywhere along the cable that the rules for units allow. */
export function newUnitChoice({ name, geometry, newUnitCost }: Extension, line: LonLat[], units: UnitPrices): Choice {
  const lines = partsOf(geometry);
  const siteAt = (point: LonLat): Site | undefined => {
    const price = units.at(...point, 'joining');
    return price < Infinity
      ? { ...siteAtSea(point, newUnitCost === undefined ? price : newUnitCost + units.layingCost), choice }
      : undefined;
  };
  const choice: Choice = {
    kind: 'newUnit',
    name: `BU on ${name}`,
    sites: [],
    pricedAsUnit: newUnitCost === undefined,
    siteNear: (place) => siteAt(nearestPointOn(lines, place)),
  };
  choice.sites = thinned(line.flatMap((point) => siteAt(point) ?? []));
  return choice;
}
