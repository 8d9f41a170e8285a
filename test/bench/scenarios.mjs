// The scenarios that the benchmark solves: a folder of them, or stand-ins of the same size on the bundled relief.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Evenly spread over the open sea between the Balearic Islands and Sardinia. */
function standIn(count, rules) {
  const regions = Array.from({ length: count }, (_, i) => {
    const [lon, lat] = [4.6 + 3.2 * ((0.5 + i * 0.754_878) % 1), 37.4 + 5.2 * ((0.5 + i * 0.569_84) % 1)];
    return { name: `Site ${i + 1}`, stations: [{ name: `Site ${i + 1}`, lon, lat, cost: 0 }] };
  });
  return {
    version: 1,
    grid: { bounds: [0.05, 36.05, 10.95, 44.95], cellKm: 0.8 },
    cable: { costPerKm: 25_000 },
    regions,
    ...rules,
  };
}

/** As a new project has them. */
export const withLimits = (scenario) => ({
  ...scenario,
  cable: { ...scenario.cable, burial: { ...scenario.cable.burial, maxSlopeDeg: 20 } },
  branchingUnits: { ...scenario.branchingUnits, minDepthM: 50 },
  checks: { enforce: true, minLegKm: 0.3, minSectionKm: 1, minDepthM: 15 },
});

function withLinesChanged(lines, change) {
  const changed = ({ type, coordinates }) => (type === 'LineString' ? change(coordinates) : coordinates.map(change));
  return lines.map((line) => ({ ...line, geometry: { ...line.geometry, coordinates: changed(line.geometry) } }));
}

/** Each edge in ten, which wander some 200 m to either side as surveyed lines do. */
export function withTenfoldVertices(scenario) {
  const partsOf = (from, to) =>
    Array.from({ length: 10 }, (_, i) =>
      to.map((end, axis) => end + (i / 10) * (from[axis] - end) + 0.002 * Math.sin(i * (2 + axis))),
    ).reverse();
  const denser = (points) => points.flatMap((point, i) => (i ? partsOf(points[i - 1], point) : [point]));
  return { ...scenario, existingLines: withLinesChanged(scenario.existingLines, denser) };
}

/** With eight more copies of its cables, shrunk so that they fit in the far south. */
export function withFarCables(scenario) {
  const copies = Array.from({ length: 8 }, (_, copy) =>
    withLinesChanged(scenario.existingLines, (points) =>
      points.map(([lon, lat]) => [lon / 2 + 10 * copy, lat / 3 - 50]),
    ),
  );
  return { ...scenario, existingLines: [...scenario.existingLines, ...copies.flat()] };
}

export function loadScenarios(folder) {
  if (!existsSync(resolve(folder, 'scale-05.json'))) {
    const scenarios = {
      'scale-05': standIn(5, { branchingUnits: { cost: 2e5 } }),
      'scale-10': standIn(10, { branchingUnits: { cost: 1e5 } }),
      'scale-14': standIn(14, { branchingUnits: { cost: 1e6 }, maxCablesPerStation: 1 }),
      'scale-50': standIn(50, { branchingUnits: { cost: 2e4 } }),
      'engineering-mediterranean': read('resources/examples/western-mediterranean.json'),
    };
    return { scenarios, ceilings: {}, areStandIns: true };
  }
  const scenarios = readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => {
      const scenario = read(resolve(folder, file));
      const bathymetry = scenario.bathymetry?.map((name) =>
        name.startsWith('builtin:') ? name : resolve(folder, name),
      );
      return [basename(file, '.json'), { ...scenario, bathymetry }];
    });
  return { scenarios: Object.fromEntries(scenarios), ceilings: read(resolve(folder, 'ceilings.json')) };
}
