import { kmPerDegreeLat, kmPerDegreeLon, lonNear, type LonLat } from '../../../domain/geo/geodesy';
import { nearestShare } from './plane-geometry';
import { between } from './resample';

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
