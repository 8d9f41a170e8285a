// The solver reads no files, so the bundled territorial seas are handed to it with the rest of a job.
import { territorialSeas } from '../atlas/territorial-seas';
import type { Bounds, LonLat } from '../domain/geo/geodesy';
import { sampleBounds } from '../domain/geo/grid';
import type { Planning } from '../domain/jobs';
import { homeCountriesOf } from '../reports/listings/waters';
import { boundsOfLine } from '../solver/pricing';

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
  const free = new Set([...exempt, ...homeCountriesOf(scenario)]);
  const bounds = boundsOfAll(bathymetry.map(sampleBounds));

  return { ...planning, foreignSeas: territorialSeas(bounds).filter(({ name }) => !free.has(name)) };
}
