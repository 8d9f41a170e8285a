import { kmPerDegreeLat, kmPerDegreeLon, lonNear, MAX_LATITUDE, toCartesianKm, wrapLon } from '../domain/geo/geodesy';
import type { GridShape } from '../domain/geo/grid';
import type { Projection } from '../imports/crs';
import { blockReader } from './blocks';

import type { GridWindow, PlacedSamples, Samples } from './grid-source';
import { checkSize, refusal } from './raster';

export type Mapping = Pick<Projection, 'toLonLat' | 'fromLonLat'>;

const BLOCK_SIDE = 256;
/** Positions are projected exactly at every so many samples, and interpolated between where that is close enough. */
const LATTICE_STEP = 16;
const LATTICE_TOLERANCE_CELLS = 0.01;
const EDGE_POINTS = 200;

/** The outline of the samples, with longitudes that run on across 180 degrees. */
function outlineOf({ columns, rows }: Samples, byIndex: Mapping): number[][] {
  const shares = Array.from({ length: EDGE_POINTS }, (_, i) => i / EDGE_POINTS);
  const sides = [
    shares.map((share) => [share, 0]),
    shares.map((share) => [1, share]),
    shares.map((share) => [1 - share, 1]),
    shares.map((share) => [0, 1 - share]),
  ];
  const outline = sides.flat().map(([across, up]) => byIndex.toLonLat(across * (columns - 1), up * (rows - 1)));
  for (let i = 1; i < outline.length; i++) outline[i][0] = lonNear(outline[i][0], outline[i - 1][0]);
  return outline;
}

/** A grid that covers the samples, with cells of the size that theirs have in the middle. */
function coveringShape(name: string, samples: Samples, byIndex: Mapping): GridShape {
  const outline = outlineOf(samples, byIndex);
  const [lons, lats] = [0, 1].map((i) => outline.map((point) => point[i]));
  let [west, south, east, north] = [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
  const [column, row] = [(samples.columns - 1) / 2, (samples.rows - 1) / 2];
  const middle = byIndex.toLonLat(column, row);
  const back = byIndex.fromLonLat(...byIndex.toLonLat(0, 0));
  if (!(Math.hypot(...back) < 0.5 && south >= -90 && north <= 90 && Number.isFinite(west + middle[0]))) {
    throw refusal(name, 'lies outside the area of its coordinate system. Check its .prj file or the option "crs".');
  }
  const circlesPole = Math.abs(lons[0] - lons[lons.length - 1]) > 180;
  if (circlesPole) [west, east, south, north] = middle[1] > 0 ? [-180, 180, south, 90] : [-180, 180, -90, north];

  const neighbours = [byIndex.toLonLat(column + 1, row), byIndex.toLonLat(column, row + 1)];
  const chordKm = (to: number[]) => Math.hypot(...toCartesianKm(to).map((km, i) => km - toCartesianKm(middle)[i]));
  const [acrossKm, upKm] = neighbours.map(chordKm);
  const lat = Math.min(MAX_LATITUDE, Math.abs(south + north) / 2);
  const columns = Math.ceil(((east - west) * kmPerDegreeLon(lat)) / acrossKm - 0.01) + 1;
  const rows = Math.ceil(((north - south) * kmPerDegreeLat(lat)) / upKm - 0.01) + 1;
  checkSize(name, columns, rows);
  const steps = { stepLon: (east - west) / (columns - 1), stepLat: (north - south) / (rows - 1) };
  return { west: wrapLon(west), south, ...steps, columns, rows };
}

/** The column and row in the file, in turn, for each sample of a block. */
function positionsOf(block: GridWindow, shape: GridShape, byIndex: Mapping, isExact: boolean): Float64Array {
  const exact = (column: number, row: number) =>
    byIndex.fromLonLat(
      shape.west + (block.column + column) * shape.stepLon,
      shape.south + (block.row + row) * shape.stepLat,
    );
  const positions = new Float64Array(2 * block.columns * block.rows);
  for (let bottom = 0; bottom < block.rows; bottom += LATTICE_STEP) {
    for (let left = 0; left < block.columns; left += LATTICE_STEP) {
      const [right, top] = [left + LATTICE_STEP, bottom + LATTICE_STEP];
      const [a, b, c, d] = [exact(left, bottom), exact(right, bottom), exact(left, top), exact(right, top)];
      const between = (i: number, u: number, v: number) =>
        (a[i] + u * (b[i] - a[i])) * (1 - v) + (c[i] + u * (d[i] - c[i])) * v;
      const centre = exact(left + LATTICE_STEP / 2, bottom + LATTICE_STEP / 2);
      const error = Math.hypot(centre[0] - between(0, 0.5, 0.5), centre[1] - between(1, 0.5, 0.5));
      const isSmooth = !isExact && error <= LATTICE_TOLERANCE_CELLS;
      for (let row = bottom; row < Math.min(top, block.rows); row++) {
        for (let column = left; column < Math.min(right, block.columns); column++) {
          const i = 2 * (row * block.columns + column);
          if (isSmooth) {
            positions[i] = between(0, (column - left) / LATTICE_STEP, (row - bottom) / LATTICE_STEP);
            positions[i + 1] = between(1, (column - left) / LATTICE_STEP, (row - bottom) / LATTICE_STEP);
          } else positions.set(exact(column, row), i);
        }
      }
    }
  }
  return positions;
}

/** Moves positions that lie within the edge cells onto the edge, blanks those beyond, and gives the window needed. */
function confine(positions: Float64Array, { columns, rows }: Samples): GridWindow | undefined {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 2) {
    const x = positions[i];
    const y = positions[i + 1];
    if (x >= -0.5 && x <= columns - 0.5 && y >= -0.5 && y <= rows - 0.5) {
      positions[i] = Math.max(0, Math.min(columns - 1, x));
      positions[i + 1] = Math.max(0, Math.min(rows - 1, y));
      left = Math.min(left, positions[i]);
      right = Math.max(right, positions[i]);
      bottom = Math.min(bottom, positions[i + 1]);
      top = Math.max(top, positions[i + 1]);
    } else positions[i] = NaN;
  }
  if (left > right) return undefined;
  const [column, row] = [Math.floor(left), Math.floor(bottom)];
  return { column, row, columns: Math.ceil(right) - column + 1, rows: Math.ceil(top) - row + 1 };
}

/** Bilinear; beside missing data, the nearest sample, so that holes keep their size. */
function interpolate(positions: Float64Array, source: Float32Array, window: GridWindow, values: Float32Array): void {
  const { columns } = window;
  for (let i = 0; i < values.length; i++) {
    const x = positions[2 * i] - window.column;
    const y = positions[2 * i + 1] - window.row;
    if (Number.isNaN(x)) continue;
    const left = Math.floor(x);
    const right = Math.ceil(x);
    const low = Math.floor(y) * columns;
    const high = Math.ceil(y) * columns;
    const below = source[low + left] + (x - left) * (source[low + right] - source[low + left]);
    const above = source[high + left] + (x - left) * (source[high + right] - source[high + left]);
    const value = below + (y - Math.floor(y)) * (above - below);
    values[i] = Number.isNaN(value) ? source[Math.round(y) * columns + Math.round(x)] : value;
  }
}

/**
 * Makes a longitude-latitude grid of samples that are projected, rotated or unevenly spaced.
 * `byIndex` takes columns and rows for x and y. `isExact` is for those that do not vary smoothly.
 */
export function resample(name: string, samples: Samples, byIndex: Mapping, isExact: boolean): PlacedSamples {
  const shape = coveringShape(name, samples, byIndex);
  async function load(block: GridWindow): Promise<Float32Array> {
    const values = new Float32Array(block.columns * block.rows).fill(NaN);
    const positions = positionsOf(block, shape, byIndex, isExact);
    const window = confine(positions, samples);
    if (window) interpolate(positions, await samples.read(window), window, values);
    return values;
  }
  const create = (length: number): Float32Array => new Float32Array(length);
  return {
    ...shape,
    read: blockReader({ ...shape, blockColumns: BLOCK_SIDE, blockRows: BLOCK_SIDE, create, load }),
    original: { ...samples, locate: byIndex.fromLonLat, placeOf: byIndex.toLonLat },
  };
}
