import type { LonLat } from '../../domain/geo/geodesy';
import { AT_LANDFALL_KM, describeStraight, landfallOf, manholeOf, straightEndOf } from '../../domain/route/landfalls';
import type { Finding } from '../../domain/route/route-documents';
import { formatKm } from '../../domain/text/format';
import { finding, spot, type CheckedSegment } from './findings';
import { nearestTo } from './landfall-stops';

/** A route that was brought in or edited may have left what the scenario designs. */
export function missedLandfalls(segment: CheckedSegment): Finding[] {
  const { model, result, ends, routeList } = segment;
  if (result.optimality !== 'given') return [];
  const places = routeList.positions.map(({ lon, lat }): LonLat => [lon, lat]);
  return ends.flatMap((node) => {
    const landfall = landfallOf(model.scenario, node);
    if (!landfall) return [];
    const designed: [LonLat | undefined, string][] = [
      [manholeOf(landfall), 'the beach manhole'],
      [straightEndOf(landfall), `the end of the straight, ${describeStraight(landfall)},`],
    ];
    return designed.flatMap(([place, what]) => {
      const nearest = place && nearestTo(place, places);
      if (!nearest || nearest.km <= AT_LANDFALL_KM) return [];
      const message = `Has no position at ${what} of “${node.name}”; the nearest is ${formatKm(nearest.km)} from it.`;
      return finding(segment, 'landfall', spot(routeList.positions[nearest.index].pathKp, nearest.km), message);
    });
  });
}
