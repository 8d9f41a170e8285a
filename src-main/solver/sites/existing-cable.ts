import { boundsContain, kmPerDegreeLat, kmPerDegreeLon, lonNear, stepKm, type LonLat } from '../../domain/geo/geodesy';
import { partsOf, unwrapLine, type LineGeometry } from '../../domain/geo/geometry';
import type { Extension } from '../../domain/scenario/scenario';
import { between, subdivide } from '../finish/resample';
import { nearestShare } from '../ground/plane-geometry';
import type { Mesh } from '../surface/mesh';
import { siteAtSea, type Choice, type Site } from '../network/terminal';
import type { UnitPrices } from '../costs/unit-prices';
import { thinned } from './coast';

/** About a cell apart, as far as the line is on the mesh. */
export function pointsAlong(geometry: LineGeometry, mesh: Mesh): LonLat[] {
  const points = partsOf(geometry).flatMap((part) =>
    subdivide(unwrapLine(part, 0), (from, to) => stepKm(from, to) / mesh.cellKm),
  );
  return points.filter((point) => boundsContain(mesh.bounds, point)).map((point) => mesh.local(point));
}

export function nearestPointOn(lines: readonly (readonly (readonly number[])[])[], place: LonLat): LonLat {
  const kx = kmPerDegreeLon(place[1]);
  const ky = kmPerDegreeLat(place[1]);
  let best = { point: place, squaredKm: Infinity };
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const x1 = lonNear(line[i - 1][0], place[0]);
      const edge = { x1, y1: line[i - 1][1], x2: lonNear(line[i][0], x1), y2: line[i][1] };
      const point = between([edge.x1, edge.y1], [edge.x2, edge.y2], nearestShare(edge, place[0], place[1], kx, ky));
      const squaredKm = ((point[0] - place[0]) * kx) ** 2 + ((point[1] - place[1]) * ky) ** 2;
      if (squaredKm < best.squaredKm) best = { point, squaredKm };
    }
  }
  return best.point;
}

/** A new unit anywhere along the cable that the rules for units allow. */
export function newUnitChoice({ name, geometry, newUnitCost }: Extension, line: LonLat[], units: UnitPrices): Choice {
  const lines = partsOf(geometry);
  const siteAt = (point: LonLat): Site | undefined => {
    const price = units.at(...point, 'joining');
    return price < Infinity ? { ...siteAtSea(point, newUnitCost ?? price), choice } : undefined;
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
