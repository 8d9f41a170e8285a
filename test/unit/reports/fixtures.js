import { stepKm, lonNear } from '../../../src-main/domain/geo/geodesy';
import { sumOf } from '../../../src-main/domain/sum';
import { routeDocuments } from '../../../src-main/reports/documents';
import { priceCable } from '../../../src-main/solver/pricing/bill/pricing';
import { CostModel } from '../../../src-main/solver/pricing/costs/cost-model';

/** Kilometres in a degree at the equator, on WGS84. */
export const [KM_EAST, KM_NORTH] = [111.3195, 110.5743];

export function planningOn(elevationAt, scenario = {}, [west, south, east, north] = [-0.5, -1, 3.5, 1], step = 0.008) {
  const [columns, rows] = [east - west, north - south].map((span) => Math.round(span / step) + 1);
  const values = Float32Array.from({ length: columns * rows }, (_, i) =>
    elevationAt(west + (i % columns) * step, south + Math.floor(i / columns) * step),
  );
  const layer = {
    name: 'survey.nc',
    credit: 'A test seabed',
    west,
    south,
    stepLon: step,
    stepLat: step,
    columns,
    rows,
    values,
  };
  return {
    scenario: { version: 1, cable: { costPerKm: 25_000 }, branchingUnits: { cost: 1e6 }, regions: [], ...scenario },
    bathymetry: [layer],
    hazardRasters: [],
  };
}

/** Straight in degrees from point to point, with a vertex about every `km`. */
export const through = (points, km = 0.8) =>
  points.flatMap((to, i) => {
    if (!i) return [to];
    const from = points[i - 1];
    const steps = Math.max(1, Math.ceil(stepKm(from, to) / km));
    const end = [lonNear(to[0], from[0]), to[1]];
    return Array.from({ length: steps }, (_, k) =>
      from.map((start, axis) => start + ((k + 1) / steps) * (end[axis] - start)),
    );
  });

export const sampled = (count, pointAt) => Array.from({ length: count + 1 }, (_, i) => pointAt(i / count));

export const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});

/** A priced network of `[from, to, path]` lines. An end whose name starts with "BU" is a unit. */
export function resultOf(planning, lines, more = {}) {
  const model = new CostModel(planning);
  const nodes = new Map();
  function nodeAt(name, [lon, lat, elevationM]) {
    const own = name.startsWith('BU')
      ? { kind: 'branchingUnit', cost: 1e6 }
      : { kind: 'station', region: name, cost: 5e6 };
    if (!nodes.has(name)) nodes.set(name, { id: `n${nodes.size + 1}`, name, lon, lat, elevationM, ...own });
    return nodes.get(name).id;
  }
  const cables = lines.map(([from, to, path], i) => {
    const priced = priceCable(model, path);
    return {
      ...priced,
      id: `c${i + 1}`,
      name: `${from} to ${to}`,
      from: nodeAt(from, priced.path[0]),
      to: nodeAt(to, priced.path.at(-1)),
    };
  });
  const sums = (key) =>
    Object.fromEntries(Object.keys(cables[0][key]).map((item) => [item, sumOf(cables, (cable) => cable[key][item])]));
  const costOf = (kind) => sumOf([...nodes.values()], (node) => (node.kind === kind ? node.cost : 0));
  const cost = {
    cable: sumOf(cables, (cable) => cable.cost),
    branchingUnits: costOf('branchingUnit'),
    stations: costOf('station'),
  };
  const { name, credit, west, south, stepLat, columns, rows } = planning.bathymetry[0];
  const cellKm = stepLat * KM_NORTH;
  return {
    version: 1,
    name: planning.scenario.name,
    currency: '$',
    optimality: 'exact',
    cost: { total: cost.cable + cost.branchingUnits + cost.stations, ...cost },
    cableItems: sums('costItems'),
    risk: sums('risk'),
    lengthKm: sumOf(cables, (cable) => cable.lengthKm),
    cableKm: sumOf(cables, (cable) => cable.cableKm),
    nodes: [...nodes.values()],
    cables,
    grid: { bounds: [west, south, west + columns * stepLat, south + rows * stepLat], cellKm, columns, rows },
    sources: [{ name, credit, cellKm }],
    warnings: [],
    ...more,
  };
}

export function inputOf(planning, lines, more) {
  const result = resultOf(planning, lines, more);
  return { planning, result, documents: routeDocuments(planning, result), date: new Date(2030, 0, 15) };
}

export const ENGINEERING = {
  cable: {
    costPerKm: 25_000,
    types: [
      { name: 'Armoured', maxDepthM: 500, costPerKm: 60_000 },
      { name: 'Light', costPerKm: 20_000 },
    ],
    slackPercent: 2,
    burial: { maxDepthM: 1000, costPerKm: 10_000, slackPercent: 0.5 },
    landCostPerKm: 100_000,
  },
  repeaters: { spacingKm: 70, cost: 200_000 },
};

/** Three stations and a unit astride the antimeridian, south of the equator, with every kind of cost and risk. */
export function pacificInput([west, east, north] = ['Suva', 'Apia', 'Futuna'], name = 'Pacific') {
  const planning = planningOn(
    (lon) => Math.max(-3000, (178.1 - lon) * 4000),
    {
      ...ENGINEERING,
      name,
      hazards: [{ name, geometry: box(179, -17, 179.2, -15), penaltyPerKm: 1000 }],
      existingLines: [
        {
          name,
          crossingCost: 50_000,
          geometry: {
            type: 'LineString',
            coordinates: [
              [-179, -17],
              [-179, -15],
            ],
          },
        },
      ],
    },
    [177.5, -17, 182.5, -14],
    0.02,
  );
  const unit = [-179.5, -16];
  return inputOf(planning, [
    [west, 'BU 1', sampled(150, (t) => [178 + 2.5 * t, -16 + 0.2 * Math.sin(Math.PI * t)])],
    ['BU 1', east, through([unit, [-178, -16.3]], 2)],
    ['BU 1', north, through([unit, [-179.8, -14.5]], 2)],
  ]);
}

export const ROOM_TO_MOVE = {
  extraCost: 250_000,
  corridors: [
    {
      cableId: 'c1',
      name: 'Trunk',
      areaKm2: 900,
      geometry: {
        type: 'Polygon',
        coordinates: [...box(178, -16.2, 180.5, -15.7).coordinates, ...box(179.9, -16.1, 180.1, -16).coordinates],
      },
    },
  ],
  unitAreas: [{ nodeId: 'n2', name: 'BU 1', areaKm2: 40, geometry: box(-179.6, -16.1, -179.4, -15.9) }],
};
