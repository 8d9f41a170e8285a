// The solver reads no files, so the bundled territorial seas are handed to it with the rest of a job.
import { territorialSeas, type TerritorialSea } from '../atlas/territorial-seas';
import { boundsAround, wrapLon, type Bounds, type LonLat } from '../domain/geo/geodesy';
import { partsOf, polygonsOf } from '../domain/geo/geometry';
import { sampleBounds } from '../domain/geo/grid';
import type { Planning } from '../domain/jobs';
import type { Scenario } from '../domain/scenario/scenario';
import { ringsContain } from '../solver/pricing';

const WORLD: Bounds = [-180, -90, 180, 90];

/** A coast counts as lying where the middle of its area does. */
function placesOfRegions({ regions, extend }: Scenario): LonLat[] {
  const stations = [...regions.flatMap((region) => region.stations ?? []), ...(extend?.stations ?? [])];
  const coasts = regions.flatMap(({ coast }) => (coast ? partsOf(coast.area).map(boundsAround) : []));
  return [
    ...stations.map(({ lon, lat }): LonLat => [lon, lat]),
    ...coasts.map(([west, south, east, north]): LonLat => [(west + east) / 2, (south + north) / 2]),
  ];
}

const holds = ({ geometry }: TerritorialSea, [lon, lat]: LonLat): boolean =>
  polygonsOf(geometry).some((rings) => ringsContain(rings, wrapLon(lon), lat));

export function withForeignSeas(planning: Planning): Planning {
  const { scenario, bathymetry } = planning;
  const { transitPerKm, exempt = [] } = scenario.territorialSeas ?? {};
  if (!transitPerKm) return planning;
  const atHome = placesOfRegions(scenario).flatMap((place) =>
    territorialSeas([...place, ...place]).filter((sea) => holds(sea, place)),
  );
  const free = new Set([...exempt, ...atHome.map(({ name }) => name)]);
  const widest = bathymetry.map(sampleBounds).sort((a, b) => b[2] - b[0] - (a[2] - a[0]));
  const bounds =
    widest[0][2] - widest[0][0] > 180 ? WORLD : boundsAround(widest.flatMap((box) => [box.slice(0, 2), box.slice(2)]));
  return { ...planning, foreignSeas: territorialSeas(bounds).filter(({ name }) => !free.has(name)) };
}
