import { lonNear, type Bounds } from '../../../domain/geo/geodesy';
import { sampleBounds, type Grid } from '../../../domain/geo/grid';
import type { Line } from './line';

/** In cells: rounding must not put a grid's own edge outside it. */
const EDGE_TOLERANCE = 1e-7;

/** Stands on one cell of a grid at a time and interpolates it bilinearly. */
export class GridCursor<Source extends Grid = Grid> {
  readonly bounds: Bounds;
  /** The grid's own figures, kept here so that reading them is equally quick for every kind of grid. */
  readonly values: Float32Array;
  readonly columns: number = 0;
  readonly rows: number = 0;
  readonly west: number = NaN;
  readonly south: number = NaN;
  readonly stepLon: number = NaN;
  readonly stepLat: number = NaN;
  readonly cellsPerLon: number = NaN;
  readonly cellsPerLat: number = NaN;
  readonly centreLon: number = NaN;
  /** The index of the cell's south-west sample. */
  cell = 0;
  /** That corner, in the longitudes of the last `moveTo`. */
  private cornerLon = NaN;
  private cornerLat = NaN;
  private base = NaN;
  private eastward = NaN;
  private northward = NaN;
  private twist = NaN;

  /** `rimCells` extends the grid beyond its outer samples, so that neighbouring tiles meet. */
  constructor(
    readonly grid: Source,
    private readonly rimCells = EDGE_TOLERANCE,
  ) {
    const [west, south, east, north] = sampleBounds(grid);
    const rimLon = rimCells * grid.stepLon;
    const rimLat = rimCells * grid.stepLat;
    this.bounds = [west - rimLon, south - rimLat, east + rimLon, north + rimLat];
    this.values = grid.values;
    this.columns = grid.columns | 0;
    this.rows = grid.rows | 0;
    this.west = west;
    this.south = south;
    this.stepLon = grid.stepLon;
    this.stepLat = grid.stepLat;
    this.cellsPerLon = 1 / grid.stepLon;
    this.cellsPerLat = 1 / grid.stepLat;
    this.centreLon = (west + east) / 2;
  }

  /** False outside the grid, and on a cell that lacks a corner. */
  moveTo(lon: number, lat: number): boolean {
    const x = (lonNear(lon, this.centreLon) - this.west) * this.cellsPerLon;
    return this.standOn(lon, x, (lat - this.south) * this.cellsPerLat);
  }

  /** Moves to the place ahead on a line, and ends the line's clear way at the next grid line or the grid's edge. */
  moveAlong(line: Line): boolean {
    const x = (lonNear(line.aheadLon, this.centreLon) - this.west) * this.cellsPerLon;
    const y = (line.aheadLat - this.south) * this.cellsPerLat;
    const lastX = this.columns - 1;
    const lastY = this.rows - 1;
    const rim = this.rimCells;
    const across = toNextLine(line.dLon < 0 ? lastX - x : x, lastX, rim) * this.stepLon * Math.abs(line.sharePerLon);
    const up = toNextLine(line.dLat < 0 ? lastY - y : y, lastY, rim) * this.stepLat * Math.abs(line.sharePerLat);
    if (across < line.clear) line.clear = across;
    if (up < line.clear) line.clear = up;
    return this.standOn(line.aheadLon, x, y);
  }

  private standOn(lon: number, x: number, y: number): boolean {
    const { columns, rows, values, rimCells: rim } = this;
    if (!(x >= -rim && y >= -rim && x <= columns - 1 + rim && y <= rows - 1 + rim)) return false;
    const column = Math.min(columns - 2, x | 0);
    const row = Math.min(rows - 2, y | 0);
    const cell = (this.cell = row * columns + column);
    const base = (this.base = values[cell]);
    this.cornerLon = lon - (x - column) * this.stepLon;
    this.cornerLat = this.south + row * this.stepLat;
    this.eastward = values[cell + 1] - base;
    this.northward = values[cell + columns] - base;
    this.twist = values[cell + columns + 1] - base - this.eastward - this.northward;
    return !Number.isNaN(this.twist);
  }

  value(lon: number, lat: number): number {
    const x = (lon - this.cornerLon) * this.cellsPerLon;
    const y = (lat - this.cornerLat) * this.cellsPerLat;
    return this.base + x * this.eastward + y * (this.northward + x * this.twist);
  }

  /** Anywhere, without moving; NaN where there is no data. */
  valueAnywhere(lon: number, lat: number): number {
    const { columns, rows, values, rimCells: rim } = this;
    const x = (lonNear(lon, this.centreLon) - this.west) * this.cellsPerLon;
    const y = (lat - this.south) * this.cellsPerLat;
    if (!(x >= -rim && y >= -rim && x <= columns - 1 + rim && y <= rows - 1 + rim)) return NaN;
    const column = Math.min(columns - 2, x | 0);
    const row = Math.min(rows - 2, y | 0);
    const cell = row * columns + column;
    const below = values[cell] + (x - column) * (values[cell + 1] - values[cell]);
    const above = values[cell + columns] + (x - column) * (values[cell + columns + 1] - values[cell + columns]);
    return below + (y - row) * (above - below);
  }

  /** Along a straight line in the cell, the value is a parabola. This is its square term, over the whole of the line. */
  bendOver(dLon: number, dLat: number): number {
    return this.twist * dLon * this.cellsPerLon * dLat * this.cellsPerLat;
  }

  /** Writes the values at evenly spaced places along a parallel, all of which lie inside the grid. */
  sampleRow(lon: number, stepLon: number, count: number, lat: number, out: Float64Array, outIndex: number): void {
    const { west, south, columns, rows, values } = this.grid;
    const y = (lat - south) / this.grid.stepLat;
    const row = Math.max(0, Math.min(rows - 2, Math.floor(y)));
    const first = (lonNear(lon, this.centreLon) - west) / this.grid.stepLon;
    const stride = stepLon / this.grid.stepLon;
    for (let i = 0; i < count; i++) {
      const x = first + i * stride;
      const column = Math.min(columns - 2, x | 0);
      const at = row * columns + column;
      const below = values[at] + (x - column) * (values[at + 1] - values[at]);
      const above = values[at + columns] + (x - column) * (values[at + columns + 1] - values[at + columns]);
      out[outIndex + i] = below + (y - row) * (above - below);
    }
  }

  perDegreeEast(lat: number): number {
    return (this.eastward + (lat - this.cornerLat) * this.cellsPerLat * this.twist) * this.cellsPerLon;
  }

  perDegreeNorth(lon: number): number {
    return (this.northward + (lon - this.cornerLon) * this.cellsPerLon * this.twist) * this.cellsPerLat;
  }

  /** Whether all of the cell rises by less than this for each metre. Most ground does, and this test needs no division. */
  isGentlerThan(rise: number, kmPerLon: number, kmPerLat: number): boolean {
    const widthM = 1000 * this.stepLon * kmPerLon;
    const heightM = 1000 * this.stepLat * kmPerLat;
    const east = (Math.abs(this.eastward) + Math.abs(this.twist)) * heightM;
    const north = (Math.abs(this.northward) + Math.abs(this.twist)) * widthM;
    const most = rise * widthM * heightM;
    return east * east + north * north < most * most;
  }

  /** What the cells under a box hold. A box that the grid does not wholly cover has gaps. Without `withRises` those are 0. */
  survey(box: Bounds, withRises = true): CellSurvey {
    const { columns, rows, values, cellsPerLon, cellsPerLat } = this;
    const x0 = (lonNear((box[0] + box[2]) / 2, this.centreLon) - (box[2] - box[0]) / 2 - this.west) * cellsPerLon;
    const x1 = x0 + (box[2] - box[0]) * cellsPerLon;
    const y0 = (box[1] - this.south) * cellsPerLat;
    const y1 = (box[3] - this.south) * cellsPerLat;
    let least = Infinity;
    let most = -Infinity;
    if (x1 < -1 || y1 < -1 || x0 > columns || y0 > rows) return NO_CELLS;
    let climbEast = 0;
    let climbNorth = 0;
    const left = Math.max(0, Math.floor(x0 + EDGE_TOLERANCE)) | 0;
    const right = Math.min(columns - 1, Math.ceil(x1 - EDGE_TOLERANCE)) | 0;
    const bottom = Math.max(0, Math.floor(y0 + EDGE_TOLERANCE)) | 0;
    const top = Math.min(rows - 1, Math.ceil(y1 - EDGE_TOLERANCE)) | 0;
    let sum = 0;
    for (let row = bottom; row <= top && left <= right; row++) {
      const below = row > bottom ? columns : 0;
      const last = row * columns + right;
      for (let i = row * columns + left, before = values[i]; i <= last; i++) {
        const value = values[i];
        sum += value;
        if (value < least) least = value;
        if (value > most) most = value;
        if (!withRises) continue;
        const east = Math.abs(value - before);
        const north = Math.abs(value - values[i - below]);
        if (east > climbEast) climbEast = east;
        if (north > climbNorth) climbNorth = north;
        before = value;
      }
    }
    const gaps = Number.isNaN(sum) || Math.min(x0, y0, columns - 1 - x1, rows - 1 - y1) < -EDGE_TOLERANCE;
    return { least, most, riseEast: climbEast * cellsPerLon, riseNorth: climbNorth * cellsPerLat, gaps, cursor: this };
  }
}

export interface CellSurvey {
  /** Infinity where there is no value at all. */
  least: number;
  most: number;
  /** The greatest change for each degree, either way. */
  riseEast: number;
  riseNorth: number;
  gaps: boolean;
  /** The grid that was surveyed, if the box meets it. */
  cursor: GridCursor | undefined;
}

export const NO_CELLS: CellSurvey = {
  least: Infinity,
  most: -Infinity,
  riseEast: NaN,
  riseNorth: NaN,
  gaps: true,
  cursor: undefined,
};

/** In cells, going up an axis whose lines are numbered 0 to `last`. */
function toNextLine(position: number, last: number, rim: number): number {
  if (position < -rim) return -rim - position;
  if (position > last + rim) return Infinity;
  const next = (position | 0) + 1;
  return (next >= last ? last + rim : next) - position;
}
