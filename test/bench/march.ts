// One march over a level square of sea, from near its middle, on one thread. Prints its time and error as JSON.
import { kmPerDegreeLat, kmPerDegreeLon } from '../../src-main/domain/geo/geodesy';
import { ProgressRange } from '../../src-main/domain/progress-range';
import { Engine } from '../../src-main/solver/fields/kernels/engine';
import { makeField } from '../../src-main/solver/fields/surface/marching';
import { Surface } from '../../src-main/solver/fields/surface/surface';
import { CostModel } from '../../src-main/solver/pricing/costs/cost-model';
import { solve } from '../../src-main/solver/solve';

const [side, sourceX, sourceY, fromCells, repeats] = process.argv.slice(2).map(Number);
const CELL_KM = 0.05;
const [stepLon, stepLat] = [CELL_KM / kmPerDegreeLon(0), CELL_KM / kmPerDegreeLat(0)];
const shape = { west: 0, south: (-side / 2) * stepLat, stepLon, stepLat, columns: side, rows: side };
const stationAt = (name, x, y) => ({
  name,
  stations: [{ name, lon: x * stepLon, lat: shape.south + y * stepLat, cost: 0 }],
});
const planningOn = (elevationAt, regions = []) => ({
  scenario: { version: 1 as const, cable: { costPerKm: 1 / CELL_KM }, branchingUnits: { cost: 0 }, regions },
  bathymetry: [
    {
      ...shape,
      name: '',
      credit: '',
      values: new Float32Array(side * side).map((_, i) => elevationAt(i % side, Math.floor(i / side))),
    },
  ],
  hazardRasters: [],
});
const engine = new Engine({ memoryBytes: 1e9 });

function timeMarch(elevationAt) {
  const surface = new Surface(engine, new CostModel(planningOn(elevationAt)), shape);
  const times = [];
  let field;
  for (let i = 0; i < repeats; i++) {
    const start = performance.now();
    field = makeField(surface, { seeds: [{ node: surface.mesh.node(sourceX, sourceY), cost: 0 }] });
    times.push((performance.now() - start) / 1000);
  }
  return { times, costAt: (x, y) => field.at(surface.mesh.node(x, y)) };
}

const level = timeMarch(() => -1000);
const rugged = timeMarch(
  (x, y) => -3000 + 50 * (Math.sin(0.21 * x + 3 * Math.cos(0.13 * y)) + Math.cos(0.37 * y + 4 * Math.sin(0.05 * x))),
);
let error = 0;
for (let y = 0; y < side; y++) {
  for (let x = 0; x < side; x++) {
    const cells = Math.hypot(x - sourceX, y - sourceY);
    if (cells >= fromCells) error = Math.max(error, Math.abs(level.costAt(x, y) / cells - 1));
  }
}
// In the direction where the march is furthest out.
const ends = [stationAt('A', sourceX, sourceY), stationAt('B', sourceX + fromCells, sourceY + 0.35 * fromCells)];
const { total } = solve(
  planningOn(() => -1000, ends),
  {},
  { engine, progress: new ProgressRange() },
).cost;
console.log(
  JSON.stringify({
    times: level.times,
    ruggedTimes: rugged.times,
    error,
    routeError: Math.abs(total / Math.hypot(fromCells, 0.35 * fromCells) - 1),
  }),
);
