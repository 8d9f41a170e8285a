import type { Problem } from '../errors';
import { LIMITS } from '../files/size-limits';
import { MAX_LATITUDE } from '../geo/geodesy';
import { partsOf, type Geometry } from '../geo/geometry';
import { formatNumber } from '../text/format';
import { ownershipProblems } from './ownership-problems';
import { protectionProblems } from './protection-problems';
import type { Scenario, TopologyEnd } from './scenario';

type Path = Problem['path'];

function* repeatedNames(items: readonly { name: string }[], path: Path, what: string): Generator<Problem> {
  const seen = new Set<string>();
  for (const [i, { name }] of items.entries()) {
    if (seen.has(name)) yield { path: [...path, i, 'name'], message: `Two ${what} are named "${name}". Rename one.` };
    seen.add(name);
  }
}

function* regionProblems({ regions, extend }: Scenario): Generator<Problem> {
  if (regions.length < (extend ? 1 : 2)) {
    const message = extend ? 'Add a region to join to the existing cable.' : 'A network needs at least two regions.';
    yield { path: ['regions'], message };
  }
  yield* repeatedNames(regions, ['regions'], 'regions');
  for (const [r, { name, stations = [], coast }] of regions.entries()) {
    if (!stations.length && !coast) {
      yield { path: ['regions', r], message: `Region "${name}" needs a candidate station or a stretch of coast.` };
    }
    yield* repeatedNames(stations, ['regions', r, 'stations'], `stations of region "${name}"`);
    for (const [s, { name: station, lon, lat }] of stations.entries()) {
      if (Math.abs(lat) <= MAX_LATITUDE) continue;
      const message = `Station "${station}" lies beyond ${MAX_LATITUDE} degrees of latitude, where planning stops. Are its longitude and latitude swapped?`;
      yield { path: ['regions', r, 'stations', s, 'lat'], message, at: [lon, lat] };
    }
  }
}

function* priceProblems({ cable, branchingUnits: units, grid }: Scenario): Generator<Problem> {
  const types = cable.types ?? [];
  yield* repeatedNames(types, ['cable', 'types'], 'cable types');
  for (const [i, { name, maxDepthM }] of types.entries()) {
    const twin = types.slice(0, i).find((other) => other.maxDepthM === maxDepthM);
    const message = `"${name}" and "${twin?.name}" are for the same depths. Give each its own greatest depth.`;
    if (twin) yield { path: ['cable', 'types', i, 'maxDepthM'], message };
  }
  if ((units.minDepthM ?? 0) > (units.maxDepthM ?? Infinity)) {
    yield { path: ['branchingUnits', 'minDepthM'], message: 'The least depth of a unit exceeds its greatest depth.' };
  }
  if (grid?.bounds && (grid.bounds[1] >= grid.bounds[3] || grid.bounds[0] === grid.bounds[2])) {
    yield { path: ['grid', 'bounds'], message: 'The area is empty. Its order is west, south, east, north.' };
  }
}

function* hazardProblems(scenario: Scenario): Generator<Problem> {
  const { hazards = [], hazardRasters = [], zones = [], existingLines = [], regions, extend } = scenario;
  for (const [i, { name, geometry, bufferKm }] of hazards.entries()) {
    if (geometry.type.endsWith('Polygon') || bufferKm) continue;
    yield { path: ['hazards', i, 'bufferKm'], message: `Hazard "${name}" is a point or a line, so it needs a buffer.` };
  }
  for (const [i, { name, weight, forbiddenAbove, faultFactorPerUnit }] of hazardRasters.entries()) {
    if ((weight ?? forbiddenAbove ?? faultFactorPerUnit) !== undefined) continue;
    yield { path: ['hazardRasters', i, 'weight'], message: `Raster "${name}" needs a weight or a forbidden level.` };
  }
  const shapes: Geometry[] = [...zones, ...hazards, ...existingLines, ...(extend ? [extend] : [])]
    .map(({ geometry }) => geometry)
    .concat(regions.flatMap(({ coast }) => coast?.area ?? []));
  const vertices = shapes.flatMap(partsOf).reduce((count, part) => count + part.length, 0);
  if (vertices > LIMITS.vertices) {
    const message = `The shapes have ${formatNumber(vertices)} vertices; the limit is ${formatNumber(LIMITS.vertices)}. Simplify or clip them.`;
    yield { path: [], message };
  }
}

export const topologyKey = (end: TopologyEnd): string =>
  'region' in end ? `region ${end.region}` : `unit ${end.unit}`;

function topologyFault({
  pins,
  regions,
  branchingUnits,
  maxCablesPerStation,
  extend,
  protection,
}: Scenario): string | undefined {
  const links = (pins?.topology ?? []).map(({ from, to }) => [topologyKey(from), topologyKey(to)]);
  if (!links.length) return undefined;
  if (extend) return 'A topology cannot be kept while extending a cable.';
  const degrees = new Map<string, number>();
  for (const key of links.flat()) degrees.set(key, (degrees.get(key) ?? 0) + 1);
  const known = new Set(regions.map(({ name }) => topologyKey({ region: name })));
  // In a protected network, lines that exist may serve a region, or join two parts.
  const missing = protection ? undefined : [...known].find((key) => !degrees.has(key));
  if (missing) return `The kept topology leaves out ${missing}.`;
  for (const [key, degree] of degrees) {
    const isUnit = key.startsWith('unit ');
    if (!isUnit && !known.has(key)) return `The kept topology names ${key}, which does not exist.`;
    const [least, most] = isUnit
      ? [3, branchingUnits.maxBranches ?? 3]
      : [1, (protection?.dualLanding?.length ? 2 : 1) * (maxCablesPerStation ?? Infinity)];
    if (degree < least || degree > most) return `The kept topology gives ${key} ${degree} cables, against the rules.`;
  }
  const reached = new Set([links[0][0]]);
  for (const key of reached) for (const link of links) if (link.includes(key)) reached.add(link[0]).add(link[1]);
  if (!protection && (reached.size !== degrees.size || links.length !== degrees.size - 1))
    return 'The kept topology is not a tree.';
  const stray = pins?.units?.find(({ name }) => !degrees.has(topologyKey({ unit: name })));
  return stray && `The pinned unit "${stray.name}" is no part of the kept topology.`;
}

function* pinProblems(scenario: Scenario): Generator<Problem> {
  const { stations = [], units = [], waypoints = [] } = scenario.pins ?? {};
  const landingsOf = (region: string): number => (scenario.protection?.dualLanding?.includes(region) ? 2 : 1);
  const regionNamed = new Map(scenario.regions.map((region) => [region.name, region]));
  for (const [i, { region, station }] of stations.entries()) {
    const path = ['pins', 'stations', i];
    if (!regionNamed.get(region)?.stations?.some(({ name }) => name === station)) {
      yield { path, message: `The pinned station "${station}" is no candidate of region "${region}". Remove the pin.` };
    } else if (stations.slice(0, i).filter((other) => other.region === region).length >= landingsOf(region)) {
      yield {
        path,
        message: `Region "${region}" has ${landingsOf(region) > 1 ? 'three' : 'two'} pinned stations. Remove one pin.`,
      };
    }
  }
  yield* repeatedNames(units, ['pins', 'units'], 'pinned units');
  for (const [i, { side = [], lon, lat }] of waypoints.entries()) {
    const unknown = side.find((name) => !regionNamed.has(name));
    const message = `The waypoint names region "${unknown}", which does not exist. Remove the waypoint.`;
    if (unknown !== undefined) yield { path: ['pins', 'waypoints', i, 'side'], message, at: [lon, lat] };
  }
  const fault = topologyFault(scenario);
  if (fault) yield { path: ['pins', 'topology'], message: `${fault} Release the topology or mend it.` };
}

/** What keeps a well-formed scenario from being solved, as far as can be told without its bathymetry. */
export const findProblems = (scenario: Scenario): Problem[] => [
  ...regionProblems(scenario),
  ...priceProblems(scenario),
  ...hazardProblems(scenario),
  ...pinProblems(scenario),
  ...protectionProblems(scenario),
  ...ownershipProblems(scenario),
];
