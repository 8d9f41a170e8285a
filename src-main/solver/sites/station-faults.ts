// What can be wrong with where a station was put, and the typing error that is the likely cause.
import type { Problem } from '../../domain/errors';
import { boundsContain, kmPerDegreeLat, kmPerDegreeLon, MAX_LATITUDE, type LonLat } from '../../domain/geo/geodesy';
import type { Scenario, Station } from '../../domain/scenario/scenario';
import type { CostModel } from '../costs/cost-model';
import { ON_LAND } from '../costs/terms/land';
import { measuredCellKmOf } from '../ground/seabed';
import { dataBoundsNear, describeBounds } from '../surface/mesh-plan';

const DEFAULT_LEAD_KM = 20;
const DEFAULT_LEAD_CELLS = 3;

/** A station with its place in the scenario. */
export interface Candidate {
  station: Station;
  at: LonLat;
  path: Problem['path'];
  /** "Station "Genoa" of region "Liguria"". */
  label: string;
}

const candidate = (station: Station, path: Problem['path'], label: string): Candidate => ({
  station,
  at: [station.lon, station.lat],
  path,
  label,
});

export const candidatesOfRegion = ({ regions }: Scenario, r: number): Candidate[] =>
  (regions[r].stations ?? []).map((station, s) =>
    candidate(station, ['regions', r, 'stations', s], `Station "${station.name}" of region "${regions[r].name}"`),
  );

export const candidatesOfExtension = ({ extend }: Scenario, list: 'spareBranches' | 'stations'): Candidate[] =>
  (extend?.[list] ?? []).map((station, s) =>
    candidate(station, ['extend', list, s], `"${station.name}" of the existing cable`),
  );

export function mostLeadKm({ scenario, seabed }: CostModel, at?: LonLat): number {
  const cellKm = (at && seabed.cellKmAt(...at)) || measuredCellKmOf(seabed.cursors[0].grid);
  return scenario.maxLeadKm ?? Math.max(DEFAULT_LEAD_KM, DEFAULT_LEAD_CELLS * cellKm);
}

function isInArea({ area }: CostModel, at: LonLat): boolean {
  return Math.abs(at[1]) <= MAX_LATITUDE && (!area || boundsContain(area, at));
}

/** How much a place looks like a landing: 2 with both sea and land near it, 1 at sea, else 0. */
function likelihood(model: CostModel, [lon, lat]: LonLat): number {
  if (!isInArea(model, [lon, lat]) || Number.isNaN(model.seabed.elevationAt(lon, lat))) return 0;
  const km = mostLeadKm(model, [lon, lat]);
  const around = Array.from({ length: 24 }, (_, i) =>
    model.seabed.elevationAt(
      lon + (((i / 23) * km) / kmPerDegreeLon(lat)) * Math.cos(2.4 * i),
      lat + (((i / 23) * km) / kmPerDegreeLat(lat)) * Math.sin(2.4 * i),
    ),
  );
  return around.some((elevationM) => elevationM <= 0) ? 1 + Number(around.some((elevationM) => elevationM > 0)) : 0;
}

export function typingHint(model: CostModel, [lon, lat]: LonLat): string {
  const guesses: [string, LonLat][] = [
    ['its longitude and latitude swapped', [lat, lon]],
    ['the other sign on its longitude', [-lon, lat]],
    ['the other sign on its latitude', [lon, -lat]],
    ['the other sign on both coordinates', [-lon, -lat]],
  ];
  const best = guesses.reduce((a, b) => (likelihood(model, b[1]) > likelihood(model, a[1]) ? b : a));
  const general =
    'This is usually a typing error: check for swapped coordinates or a wrong sign (west and south are negative).';
  return likelihood(model, best[1])
    ? `This is usually a typing error, such as swapped or mis-signed coordinates: with ${best[0]} (${describePlace(best[1])}) it would be by the sea.`
    : general;
}

export const describePlace = ([lon, lat]: LonLat): string =>
  `longitude ${Number(lon.toFixed(5))}, latitude ${Number(lat.toFixed(5))}`;

/** A station that is outside the planning area or the data. */
export function offGridProblem(model: CostModel, { at, path, label }: Candidate): Problem | undefined {
  const { seabed, area } = model;
  const problem = (what: string): Problem => ({ path, at, message: `${label}, at ${describePlace(at)}, ${what}` });
  if (!isInArea(model, at) && area) {
    return problem(
      `is outside the planning area, ${describeBounds(area)}. ${typingHint(model, at)} Otherwise widen the area.`,
    );
  }
  if (!Number.isNaN(seabed.elevationAt(...at))) return undefined;
  if (seabed.cursors.some(({ bounds }) => boundsContain(bounds, at))) {
    return problem(
      'lies where the bathymetry has no data. Some files leave land or unsurveyed water empty: move the station, or add a file that covers it.',
    );
  }
  const covered = describeBounds(dataBoundsNear(model, seabed.cursors[0].bounds[0]));
  return problem(
    `is off the grid: the bathymetry covers ${covered}. ${typingHint(model, at)} Otherwise add bathymetry that covers it.`,
  );
}

/** Why no cable may lie at a place that has data, leaving land aside. */
export const barriersAt = (model: CostModel, at: LonLat): string[] =>
  model.barriersAt(at).filter((barrier) => barrier !== ON_LAND);
