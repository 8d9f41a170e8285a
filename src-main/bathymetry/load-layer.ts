import {
  type Bounds,
  boundsAround,
  boundsContain,
  normaliseBounds,
  kmPerDegreeLat,
  kmPerDegreeLon,
  MAX_LATITUDE,
} from '../domain/geo/geodesy';
import { partsOf } from '../domain/geo/geometry';
import type { BathymetryLayer, GridShape } from '../domain/geo/grid';
import type { Scenario } from '../domain/scenario/scenario';
import { columnsRoundWorld, cropGrid } from './crop';
import { bandsOf, checkpoint, type GridSource, shapeOf, type Watch } from './grid-source';

/** A file with no more samples than this is loaded whole. */
const SMALL_FILE_CELLS = 20e6;
/** Layers are thinned so that together they stay within this. */
const MAX_CELLS = 64e6;
/** Enough to show where a file lies, when it lies away from the scenario. */
const OUTLINE_CELLS = 1e6;
/** Around given bounds, so that slopes can be worked out up to their edge. */
const MARGIN_CELLS = 2;
/** Around the stations, however close together they are. */
const MIN_DETOUR_CELLS = 1000;
/** Windows grow in such steps, so that moving a station a little keeps the layers and the fields marched on them. */
const SNAP_CELLS = 256;

type Place = readonly number[];

const cellsOf = ({ columns, rows }: GridShape): number => columns * rows;

export function thinned(shape: GridShape, factor: number): GridShape {
  const [columns, rows] = [shape.columns, shape.rows].map((count) => Math.floor((count - 1) / factor) + 1);
  return { ...shapeOf(shape), stepLon: shape.stepLon * factor, stepLat: shape.stepLat * factor, columns, rows };
}

export function thinningFactor(shape: GridShape, maxCells: number): number {
  const greatest = Math.min(shape.columns, shape.rows) - 1;
  let factor = 1;
  while (factor < greatest && cellsOf(thinned(shape, factor)) > maxCells) factor++;
  // Only a factor that divides the circle keeps it closed.
  const period = columnsRoundWorld(shape) ?? factor;
  for (let closing = factor; closing <= Math.min(greatest, 2 * factor); closing++) {
    if (period % closing === 0) return closing;
  }
  return factor;
}

/** Into memory that threads can share. Beyond `maxCells`, only every second, third or further sample is kept. */
export async function loadLayer(part: GridSource, maxCells = MAX_CELLS, watch: Watch = {}): Promise<BathymetryLayer> {
  const factor = thinningFactor(part, maxCells);
  const shape = thinned(part, factor);
  const values = new Float32Array(new SharedArrayBuffer(cellsOf(shape) * Float32Array.BYTES_PER_ELEMENT));
  for (const band of bandsOf(part)) {
    const read = await part.read(band);
    if (factor === 1) values.set(read, band.row * part.columns);
    else {
      for (let row = Math.ceil(band.row / factor); row * factor < band.row + band.rows; row++) {
        const start = (row * factor - band.row) * part.columns;
        for (let i = 0; i < shape.columns; i++) values[row * shape.columns + i] = read[start + i * factor];
      }
    }
    await checkpoint(watch, (band.row + band.rows) / part.rows);
  }
  const { name, credit, measuredStepLat } = part;
  const layer = { ...shape, values, name, credit, ...(measuredStepLat && { measuredStepLat }) };
  return factor === 1 ? layer : { ...layer, sourceStepLat: part.stepLat };
}

/** All that a scenario's network must or may reach. */
export function placesOf({ regions, pins = {}, extend }: Scenario): Place[] {
  const sites = [
    ...regions.map(({ stations }) => stations),
    ...[pins.units, pins.waypoints, extend?.stations, extend?.spareBranches],
  ].flatMap((list): { lon: number; lat: number }[] => list ?? []);
  const shapes = [...regions.flatMap(({ coast }) => coast?.area ?? []), ...(extend ? [extend.geometry] : [])];
  return [...sites.map(({ lon, lat }) => [lon, lat]), ...shapes.flatMap(partsOf).flat()];
}

/** Leaves room for a detour as long as the places are far apart, on every side. */
function withRoomForDetours([west, south, east, north]: Bounds, { stepLon, stepLat }: GridShape): Bounds {
  const lat = Math.min(MAX_LATITUDE, Math.abs(south + north) / 2);
  const lonPerLat = kmPerDegreeLat(lat) / kmPerDegreeLon(lat);
  const marginLat = Math.max(north - south, (east - west) / lonPerLat, MIN_DETOUR_CELLS * stepLat);
  const marginLon = marginLat * lonPerLat;
  const down = (degrees: number, step: number) => Math.floor(degrees / (SNAP_CELLS * step)) * SNAP_CELLS * step;
  const up = (degrees: number, step: number) => -down(-degrees, step);
  return [
    down(west - marginLon, stepLon),
    down(south - marginLat, stepLat),
    up(east + marginLon, stepLon),
    up(north + marginLat, stepLat),
  ];
}

/** The most cells that any one layer may have: small layers stay whole, and the large share what is left. */
function fairShare(parts: GridShape[]): number {
  const sizes = parts.map(cellsOf).sort((a, b) => a - b);
  let left = MAX_CELLS;
  for (const [i, size] of sizes.entries()) {
    if (size * (sizes.length - i) > left) return left / (sizes.length - i);
    left -= size;
  }
  return MAX_CELLS;
}

/** Undefined for the whole grid. */
function windowFor(source: GridSource, places: Place[]): Bounds | undefined {
  if (!places.length || cellsOf(source) <= SMALL_FILE_CELLS) return undefined;
  let window = withRoomForDetours(boundsAround(places), source);
  const grown = ([west, south, east, north]: Bounds, cells: number): Bounds => {
    const degrees = cells * source.stepLat;
    return [west - degrees, Math.max(-90, south - degrees), east + degrees, Math.min(90, north + degrees)];
  };
  // Judged well inside the window, so that the way round a continent has room off its cape.
  while (source.joinsOnlyBeyond?.(grown(window, -SNAP_CELLS / 2), places)) {
    if (window[2] - window[0] >= 360) return undefined;
    window = grown(window, SNAP_CELLS);
  }
  return window;
}

/** The scenario's own window wherever that will do, so that its layers and stored fields serve again. */
function windowCovering(source: GridSource, places: Place[], others: readonly Place[]): Bounds | undefined {
  const own = windowFor(source, places);
  const covered = own && normaliseBounds(own);
  return !covered || others.every((place) => boundsContain(covered, place))
    ? own
    : windowFor(source, [...places, ...others]);
}

function partsFor(
  sources: readonly GridSource[],
  scenario: Scenario,
  others: readonly Place[],
): { parts: GridSource[]; maxCells: number } {
  const places = placesOf(scenario);
  const near = sources.flatMap(
    (source) => cropGrid(source, scenario.grid?.bounds ?? windowCovering(source, places, others), MARGIN_CELLS) ?? [],
  );
  const parts = near.length ? near : sources.map((source) => cropGrid(source)!);
  return { parts, maxCells: Math.min(fairShare(parts), near.length ? Infinity : OUTLINE_CELLS) };
}

/** For the same sources, two scenarios with one key get the same layers from `loadBathymetry`. */
export function bathymetryKey(
  sources: readonly GridSource[],
  scenario: Scenario,
  others: readonly Place[] = [],
): string {
  const { parts, maxCells } = partsFor(sources, scenario, others);
  return JSON.stringify(parts.map((part) => [part.name, shapeOf(part), thinningFactor(part, maxCells)]));
}

/**
 * Loads what a scenario could need of each grid, and what lies under `others`. Those that lie away from it are left out, unless all do:
 * then they come thinned, so that the solver can say what they cover.
 */
export async function loadBathymetry(
  sources: readonly GridSource[],
  scenario: Scenario,
  watch: Watch = {},
  others: readonly Place[] = [],
): Promise<BathymetryLayer[]> {
  const { parts, maxCells } = partsFor(sources, scenario, others);
  const layers: BathymetryLayer[] = [];
  for (const [i, part] of parts.entries()) {
    const onProgress = (share: number) => watch.onProgress?.((i + share) / parts.length);
    layers.push(await loadLayer(part, maxCells, { ...watch, onProgress }));
  }
  return layers;
}
