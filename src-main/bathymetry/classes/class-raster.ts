// Reads a raster of classes as areas. It takes the file's own cells, in the file's own projection: nothing is resampled.
import { parse } from 'node:path';
import type { ImportedLayer } from '../../domain/files/import-previews';
import { LIMITS } from '../../domain/files/size-limits';
import { wrapLon, type Bounds, type LonLat } from '../../domain/geo/geodesy';
import { formatNumber } from '../../domain/text/format';
import { wholeOf, type GridSource, type GridWindow, type OriginalSamples, type Watch } from '../grid-source';
import { storedSamples } from '../inspect';
import { openGrid } from '../open-grid';
import { refusal } from '../raster';
import { traceCells, type Cells, type Corner } from './trace-cells';

/** The attribute in which each area has its class. */
const CLASS_FIELD = 'Class';
/** A raster of no more cells than this is taken whole, so that it still serves when a station is added. */
const MOST_CELLS_UNCLIPPED = 250_000;
const MOST_CELLS = 50e6;
/** Leaves room in a scenario for its other shapes. */
const MOST_CORNERS = LIMITS.vertices / 2;
/** Of a projected raster: over this many cells, an edge that is straight in degrees stays well within a cell of the true one. */
const STRAIGHT_CELLS = 16;
/** An edge of over 180 degrees would be taken the other way round the world. */
const STRAIGHT_DEG = 90;
const AREA_SAMPLES = 32;
/** About a centimetre. */
const DECIMALS = 7;

/** The cells that an area touches; nothing where there are none. */
function windowOver({ locate, columns, rows }: OriginalSamples, bounds: Bounds): GridWindow | undefined {
  const [west, south, east, north] = bounds;
  const shares = Array.from({ length: AREA_SAMPLES + 1 }, (_, i) => i / AREA_SAMPLES);
  const places = shares
    .flatMap((across) => shares.map((up) => locate(west + across * (east - west), south + up * (north - south))))
    .filter((place) => place.every(Number.isFinite));
  const [[column, lastColumn], [row, lastRow]] = [columns, rows].map((count, axis) => [
    Math.max(0, Math.floor(Math.min(...places.map((place) => place[axis])))),
    Math.min(count - 1, Math.ceil(Math.max(...places.map((place) => place[axis])))),
  ]);
  if (column > lastColumn || row > lastRow) return undefined;
  return { column, row, columns: lastColumn - column + 1, rows: lastRow - row + 1 };
}

function requireClasses(name: string, { values }: Cells): void {
  const classes = new Set<number>();
  for (let i = 0; i < values.length && classes.size <= LIMITS.seabedClasses; i++)
    if (values[i] !== values[i - 1] && !Number.isNaN(values[i])) classes.add(values[i]);
  if (!classes.size) throw refusal(name, 'has no data in the planning area.');
  if (classes.size > LIMITS.seabedClasses) {
    const advice = 'Group its values into classes, or import it as a hazard raster.';
    throw refusal(name, `holds over ${LIMITS.seabedClasses} different values, so it is no map of classes. ${advice}`);
  }
}

async function layerOf(grid: GridSource, area?: Bounds): Promise<ImportedLayer> {
  const { name, datumShift } = grid;
  const samples = storedSamples(grid);
  const allCells = samples.columns * samples.rows;
  const window = area && allCells > MOST_CELLS_UNCLIPPED ? windowOver(samples, area) : wholeOf(samples);
  if (!window) throw refusal(name, 'lies outside the planning area.');
  const cellCount = window.columns * window.rows;
  const advice = area
    ? 'Set a smaller planning area in the Seabed tab, or export a coarser raster.'
    : 'Place the stations first, so that only the part round them is taken.';
  if (cellCount > MOST_CELLS)
    throw refusal(
      name,
      `has ${formatNumber(cellCount)} cells to take; the limit is ${formatNumber(MOST_CELLS)}. ${advice}`,
    );

  const cells = { ...window, values: await samples.read(window) };
  requireClasses(name, cells);
  const longestRun = grid.original ? STRAIGHT_CELLS : Math.ceil(STRAIGHT_DEG / grid.stepLon);
  const patches = traceCells(cells, longestRun, MOST_CORNERS);
  if (!patches) throw refusal(name, `has outlines of over ${formatNumber(MOST_CORNERS)} corners. ${advice}`);

  function placeOf([column, row]: Corner): LonLat {
    const [lon, lat] = samples.placeOf(window!.column + column - 0.5, window!.row + row - 0.5);
    return [Number(wrapLon(lon).toFixed(DECIMALS)), Number(Math.max(-90, Math.min(90, lat)).toFixed(DECIMALS))];
  }
  const polygons = new Map<number, LonLat[][][]>();
  for (const { value, rings } of patches) {
    if (!polygons.has(value)) polygons.set(value, []);
    polygons.get(value)!.push(rings.map((ring) => ring.map(placeOf)));
  }
  const clipped = `Only the part of ${name} round the planning area is taken. Import it again if the plan grows beyond that.`;
  return {
    name: parse(name).name,
    features: [...polygons].map(([stored, coordinates]) => {
      const value = Number.isInteger(stored) ? stored : Number(stored.toPrecision(7));
      return {
        name: `${CLASS_FIELD} ${value}`,
        geometry: { type: 'MultiPolygon', coordinates },
        properties: { [CLASS_FIELD]: value },
      };
    }),
    warnings: [...grid.warnings, ...(cellCount < allCells ? [clipped] : [])],
    ...(datumShift && { datumShift }),
  };
}

/** One feature for each class. A large raster is clipped to `area`, whose east may pass 180. */
export async function readClassRaster(path: string, area?: Bounds, watch: Watch = {}): Promise<ImportedLayer> {
  const grid = await openGrid(path, { content: 'values', ...watch });
  try {
    return await layerOf(grid, area);
  } finally {
    await grid.close();
  }
}
