// The solver reads no files, so the bundled territorial seas are handed to it with the rest of a job.
import { territorialSeas, type TerritorialSea } from '../atlas/territorial-seas';
import { boundsAround, wrapLon, type Bounds, type LonLat } from '../domain/geo/geodesy';
import { partsOf, polygonsOf } from '../domain/geo/geometry';
import { sampleBounds } from '../domain/geo/grid';
import type { Planning } from '../domain/jobs';
import type { Scenario } from '../domain/scenario/scenario';
import { boundsOfLine, ringsContain } from '../solver/pricing';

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

/** Longitudes are taken as they are written, so boxes on both sides of the antimeridian give more than they need. */
function boundsOfAll(boxes: Bounds[]): Bounds {
  const [west, south, east, north] = boundsOfLine(
    boxes.flatMap(([w, s, e, n]): LonLat[] => [
      [w, s],
      [e, n],
    ]),
  );
  return east - west < 360 ? [west, south, east, north] : [-180, south, 180, north];
}

export function withForeignSeas(planning: Planning): Planning {
  const { scenario, bathymetry } = planning;
  const { transitPerKm, exempt = [] } = scenario.territorialSeas ?? {};
  if (!transitPerKm) return planning;
  const atHome = placesOfRegions(scenario).flatMap((place) =>
    territorialSeas([...place, ...place]).filter((sea) => holds(sea, place)),
  );
  const free = new Set([...exempt, ...atHome.map(({ name }) => name)]);
  const bounds = boundsOfAll(bathymetry.map(sampleBounds));

  return { ...planning, foreignSeas: territorialSeas(bounds).filter(({ name }) => !free.has(name)) };
}
