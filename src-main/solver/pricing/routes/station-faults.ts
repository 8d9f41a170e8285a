// What can be wrong with where a station was put, and the typing error that is the likely cause.
import type { Problem, Remedy } from '../../../domain/errors';
import {
  boundsContain,
  kmPerDegreeLat,
  kmPerDegreeLon,
  MAX_LATITUDE,
  stepKm,
  wrapLon,
  type LonLat,
} from '../../../domain/geo/geodesy';
import { partsOf } from '../../../domain/geo/geometry';
import type { Scenario, Station } from '../../../domain/scenario/scenario';
import { formatKm } from '../../../domain/text/format';
import type { CostModel } from '../costs/cost-model';
import { ON_LAND } from '../costs/terms/land';
import { dataBoundsNear, describeBounds } from '../ground/areas';
import { measuredCellKmOf } from '../ground/seabed';

const DEFAULT_LEAD_KM = 20;
const DEFAULT_LEAD_CELLS = 3;
/** The most that a scenario may set. */
const LONGEST_LEAD_KM = 1000;
/** A lead that is offered is a little longer than is needed, and a round figure. */
const LEAD_ALLOWANCE = 1.05;
const LEAD_STEP_KM = 5;
const SHORE_DECIMALS = 4;
/** A place is near the other stations within this, or within their own spread if that is more. */
const NEAR_STATIONS_KM = 2000;
const SPIRAL_SAMPLES = 48;
const GOLDEN_ANGLE = 2.4;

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

/** The elevations on a spiral out to the longest lead. */
function elevationsAround(model: CostModel, [lon, lat]: LonLat): number[] {
  const reachKm = mostLeadKm(model, [lon, lat]);
  return Array.from({ length: SPIRAL_SAMPLES }, (_, i) => {
    const km = reachKm * Math.sqrt(i / (SPIRAL_SAMPLES - 1));
    return model.seabed.elevationAt(
      lon + (km / kmPerDegreeLon(lat)) * Math.cos(GOLDEN_ANGLE * i),
      lat + (km / kmPerDegreeLat(lat)) * Math.sin(GOLDEN_ANGLE * i),
    );
  });
}

function groundAround(model: CostModel, at: LonLat): 'shore' | 'sea' | 'other' {
  if (!isInArea(model, at) || Number.isNaN(model.seabed.elevationAt(...at))) return 'other';
  const elevations = elevationsAround(model, at);
  if (!elevations.some((elevationM) => elevationM <= 0)) return 'other';
  return elevations.some((elevationM) => elevationM > 0) ? 'shore' : 'sea';
}

/** The stations and corners of coast areas, but for the one at a place. */
function placesBeside({ regions }: Scenario, at: LonLat): LonLat[] {
  const places = regions.flatMap(({ stations = [], coast }): LonLat[] => [
    ...stations.map(({ lon, lat }): LonLat => [lon, lat]),
    ...(coast ? partsOf(coast.area).map(([[lon, lat]]): LonLat => [lon, lat]) : []),
  ]);
  return places.filter((place) => stepKm(place, at) > 0);
}

interface Correction {
  how: string;
  label: string;
  to: LonLat;
}

/**
 * A slip of sign or order that would put a station by a shore, and near the others, and nearer to them than it is.
 * A station that is off the grid may be meant for open water instead, if the nearest other stands there too.
 */
function likelyCorrection(model: CostModel, at: LonLat, isOffGrid: boolean): Correction | undefined {
  const lon = wrapLon(at[0]);
  const lat = at[1];
  const others = placesBeside(model.scenario, at);
  if (!others.length) return undefined;
  const nearestTo = (place: LonLat): LonLat => others.reduce((a, b) => (stepKm(place, b) < stepKm(place, a) ? b : a));
  const gapKm = (place: LonLat): number => stepKm(place, nearestTo(place));
  const spreadKm = others.reduce((most, other) => Math.max(most, stepKm(others[0], other)), 0);
  const mostGapKm = Math.min(gapKm(at), Math.max(NEAR_STATIONS_KM, spreadKm));
  const looksLikeLanding = (place: LonLat): boolean => {
    const ground = groundAround(model, place);
    return ground === 'shore' || (isOffGrid && ground === 'sea' && groundAround(model, nearestTo(place)) === 'sea');
  };
  const guesses: Correction[] = [
    { how: 'its longitude and latitude swapped', label: 'Swap latitude and longitude', to: [lat, lon] },
    { how: 'the other sign on its longitude', label: 'Change the sign of its longitude', to: [-lon, lat] },
    { how: 'the other sign on its latitude', label: 'Change the sign of its latitude', to: [lon, -lat] },
    { how: 'the other sign on both coordinates', label: 'Change both signs', to: [-lon, -lat] },
  ];
  return guesses
    .filter(({ to }) => Math.abs(to[1]) <= MAX_LATITUDE && gapKm(to) < mostGapKm && looksLikeLanding(to))
    .sort((a, b) => gapKm(a.to) - gapKm(b.to))[0];
}

const describeCorrection = ({ how, to }: Correction): string =>
  `This may be a typing error: with ${how} (${describePlace(to)}) it would be by the sea, near the other stations.`;

/** For a point of a given route that is off the grid. */
export function typingHint(model: CostModel, at: LonLat): string {
  const correction = likelyCorrection(model, at, true);
  return correction
    ? describeCorrection(correction)
    : 'Check for swapped coordinates or a wrong sign (west and south are negative).';
}

/** `otherwise` is a sentence that begins in lower case: what to do if the place is as it was meant. */
function withAdvice(problem: Problem, correction: Correction | undefined, otherwise: string): Problem {
  if (!correction)
    return { ...problem, message: `${problem.message} ${otherwise[0].toUpperCase()}${otherwise.slice(1)}` };
  const { label, to } = correction;
  return {
    ...problem,
    message: `${problem.message} ${describeCorrection(correction)} Otherwise ${otherwise}`,
    remedies: [{ kind: 'moveStation', to, label }, ...(problem.remedies ?? [])],
  };
}

/** A station that is too far from the sea, whose nearest `shore` is given if there is one in the planning area. */
export function inlandProblem(model: CostModel, { at, path, label }: Candidate, shore?: LonLat): Problem {
  const limit = formatKm(mostLeadKm(model, at));
  const correction = likelyCorrection(model, at, false);
  const problem = (distance: string): Problem => ({
    path,
    at,
    message: `${label} is inland, ${distance} from the sea; the longest lead is set to ${limit}.`,
  });
  if (!shore) return withAdvice(problem(`more than ${limit}`), correction, 'move it to the shore.');

  const km = stepKm(at, shore);
  const to = [wrapLon(shore[0]), shore[1]].map((degrees) => Number(degrees.toFixed(SHORE_DECIMALS))) as LonLat;
  const leadKm = LEAD_STEP_KM * Math.ceil((LEAD_ALLOWANCE * km) / LEAD_STEP_KM);
  const remedies: Remedy[] = leadKm <= LONGEST_LEAD_KM ? [{ kind: 'setLongestLead', km: leadKm }] : [];
  const longer = remedies.length ? `, or set the longest lead (maxLeadKm) to ${leadKm} km` : '';
  const advice = `move it to the nearest shore, at ${describePlace(to)}${longer}.`;
  return withAdvice({ ...problem(`about ${formatKm(km)}`), remedies }, correction, advice);
}

export const describePlace = ([lon, lat]: LonLat): string =>
  `longitude ${Number(lon.toFixed(5))}, latitude ${Number(lat.toFixed(5))}`;

/** A station that is outside the planning area or the data. */
export function offGridProblem(model: CostModel, { at, path, label }: Candidate): Problem | undefined {
  const { seabed, area } = model;
  const problem = (what: string): Problem => ({ path, at, message: `${label}, at ${describePlace(at)}, ${what}` });
  if (!isInArea(model, at) && area) {
    const outside = problem(`is outside the planning area, ${describeBounds(area)}.`);
    return withAdvice(outside, likelyCorrection(model, at, true), 'check its coordinates, or widen the area.');
  }
  if (!Number.isNaN(seabed.elevationAt(...at))) return undefined;
  if (seabed.cursors.some(({ bounds }) => boundsContain(bounds, at))) {
    return problem(
      'lies where the bathymetry has no data. Some files leave land or unsurveyed water empty: move the station, or add a file that covers it.',
    );
  }
  const covered = describeBounds(dataBoundsNear(model, seabed.cursors[0].bounds[0]));
  const off = problem(`is off the grid: the bathymetry covers ${covered}.`);
  return withAdvice(off, likelyCorrection(model, at, true), 'check its coordinates, or add bathymetry that covers it.');
}

/** Why no cable may lie at a place that has data, leaving land aside. */
export const barriersAt = (model: CostModel, at: LonLat): string[] =>
  model.barriersAt(at).filter((barrier) => barrier !== ON_LAND);
