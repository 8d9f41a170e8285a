// Scenarios on a patch of the equator, laid out in kilometres, where plane geometry gives the answers.
import { kmPerDegreeLat, kmPerDegreeLon } from '../../../../src-main/domain/geo/geodesy';
import { ProgressRange } from '../../../../src-main/domain/progress-range';
import { parseScenario } from '../../../../src-main/domain/scenario/parse';
import { Engine } from '../../../../src-main/solver/fields/kernels/engine';
import { perform } from '../../../../src-main/workers/perform';

export const PER_KM = 1000;

export const geo = ([x, y]) => [x / kmPerDegreeLon(0), y / kmPerDegreeLat(0)];
export const km = (place) => [(place.lon ?? place[0]) * kmPerDegreeLon(0), (place.lat ?? place[1]) * kmPerDegreeLat(0)];
export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const place = (point) => ({ lon: geo(point)[0], lat: geo(point)[1] });
export const station = (name, point, cost = 0) => ({ name, ...place(point), cost });
/** Regions A, B, C and so on, each with one station of the same name. */
export const regionsAt = (...points) =>
  points.map((point, i) => {
    const name = i < 26 ? String.fromCharCode(65 + i) : `R${i}`;
    return { name, stations: [station(name, point)] };
  });

export const polygon = (...rings) => ({
  type: 'Polygon',
  coordinates: rings.map((ring) => [...ring, ring[0]].map(geo)),
});
export const corners = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];
export const box = (...sides) => polygon(corners(...sides));
export const line = (...points) => ({ type: 'LineString', coordinates: points.map(geo) });

export function gridOver([west, south, east, north], stepLon, stepLat, valueAt) {
  const [columns, rows] = [Math.round((east - west) / stepLon) + 1, Math.round((north - south) / stepLat) + 1];
  const values = new Float32Array(columns * rows).map((_, i) =>
    valueAt(west + (i % columns) * stepLon, south + Math.floor(i / columns) * stepLat),
  );
  return { name: 'Test seabed', credit: 'None', west, south, stepLon, stepLat, columns, rows, values };
}

/** From -50 to 50 km each way, unless `sides` says otherwise. */
export function seabed(elevationAt = () => -1000, cellKm = 0.5, sides = [-50, -50, 50, 50]) {
  const bounds = [...geo(sides.slice(0, 2)), ...geo(sides.slice(2))];
  return gridOver(bounds, ...geo([cellKm, cellKm]), (lon, lat) => elevationAt(...km([lon, lat])));
}

export const planningOf = (scenario, bathymetry = seabed(), hazardRasters = []) => ({
  scenario: { version: 1, cable: { costPerKm: PER_KM }, branchingUnits: { cost: 0 }, regions: [], ...scenario },
  bathymetry: [bathymetry].flat(),
  hazardRasters,
});

export const engine = new Engine({ memoryBytes: 2e9 });

export const run = (job, planning, context = {}) =>
  perform(job, planning, { engine, progress: new ProgressRange(), ...context });

export function solve(scenario, bathymetry, options = {}) {
  const planning = planningOf(scenario, bathymetry);
  return run({ kind: 'solve', ...options }, { ...planning, scenario: parseScenario(planning.scenario) });
}

export const unitsOf = (result) => result.nodes.filter(({ kind }) => kind === 'branchingUnit');
export const pathOf = (result) => result.cables.flatMap(({ path }) => path.map(km));
export const objective = (result) => result.cost.total + result.risk.total;

/** The least value of a function with one dip, and where it is, by golden section. */
export function least(f, low, high) {
  while (high - low > 1e-7) {
    const [a, b] = [high - 0.618 * (high - low), low + 0.618 * (high - low)];
    [low, high] = f(a) < f(b) ? [low, b] : [a, high];
  }
  return { at: low, value: f(low) };
}

export const starLength = (hub, points) => points.reduce((sum, point) => sum + apart(hub, point), 0);
export const shortestStar = (points) =>
  least((x) => least((y) => starLength([x, y], points), -60, 60).value, -60, 60).value;

/** The same numbers for the same seed, from 0 up to 1. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x2545f491;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((Math.imul(mixed ^ (mixed >>> 7), mixed | 61) ^ mixed) >>> 0) / 2 ** 32;
  };
}
