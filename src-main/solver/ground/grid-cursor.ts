import { lonNear, type Bounds } from '../../domain/geo/geodesy';
import { sampleBounds, type Grid } from '../../domain/geo/grid';

/** In cells: rounding must not put a grid's own edge outside it. */
const EDGE_TOLERANCE = 1e-7;

/** Stands on one cell of a grid at a time and interpolates it bilinearly. */
export class GridCursor<Source extends Grid = Grid> {
  readonly bounds: Bounds;
  private readonly centreLon: number;
  /** The cell's south-west corner, in the longitudes of the last `moveTo`. */
  private cornerLon = 0;
  private cornerLat = 0;
  private base = 0;
  private eastward = 0;
  private northward = 0;
  private twist = 0;

  /** `rimCells` extends the grid beyond its outer samples, so that neighbouring tiles meet. */
  constructor(
    readonly grid: Source,
    private readonly rimCells = EDGE_TOLERANCE,
  ) {
    const [west, south, east, north] = sampleBounds(grid);
    const rimLon = rimCells * grid.stepLon;
    const rimLat = rimCells * grid.stepLat;
    this.bounds = [west - rimLon, south - rimLat, east + rimLon, north + rimLat];
    this.centreLon = (west + east) / 2;
  }

  /** False outside the grid, and on a cell that lacks a corner. */
  moveTo(lon: number, lat: number): boolean {
    const { west, south, stepLon, stepLat, columns, rows, values } = this.grid;
    const x = (lonNear(lon, this.centreLon) - west) / stepLon;
    const y = (lat - south) / stepLat;
    const rim = this.rimCells;
    if (!(x >= -rim && y >= -rim && x <= columns - 1 + rim && y <= rows - 1 + rim)) return false;
    const column = Math.max(0, Math.min(columns - 2, Math.floor(x)));
    const row = Math.max(0, Math.min(rows - 2, Math.floor(y)));
    const index = row * columns + column;
    this.cornerLon = lon - (x - column) * stepLon;
    this.cornerLat = south + row * stepLat;
    this.base = values[index];
    this.eastward = values[index + 1] - this.base;
    this.northward = values[index + columns] - this.base;
    this.twist = values[index + columns + 1] - this.base - this.eastward - this.northward;
    return !Number.isNaN(this.twist);
  }

  value(lon: number, lat: number): number {
    const x = (lon - this.cornerLon) / this.grid.stepLon;
    const y = (lat - this.cornerLat) / this.grid.stepLat;
    return this.base + x * this.eastward + y * (this.northward + x * this.twist);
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
    return (this.eastward + ((lat - this.cornerLat) / this.grid.stepLat) * this.twist) / this.grid.stepLon;
  }

  perDegreeNorth(lon: number): number {
    return (this.northward + ((lon - this.cornerLon) / this.grid.stepLon) * this.twist) / this.grid.stepLat;
  }

  /** Whether all of the cell rises by less than this for each metre. Most ground does, and this test needs no division. */
  isGentlerThan(rise: number, kmPerLon: number, kmPerLat: number): boolean {
    const widthM = 1000 * this.grid.stepLon * kmPerLon;
    const heightM = 1000 * this.grid.stepLat * kmPerLat;
    const east = (Math.abs(this.eastward) + Math.abs(this.twist)) * heightM;
    const north = (Math.abs(this.northward) + Math.abs(this.twist)) * widthM;
    const most = rise * widthM * heightM;
    return east * east + north * north < most * most;
  }

  /** The multiple of (dLon, dLat) after which a line from here meets the next grid line or the grid's edge. */
  untilNextCell(lon: number, lat: number, dLon: number, dLat: number): number {
    const { west, south, stepLon, stepLat, columns, rows } = this.grid;
    const x = (lonNear(lon, this.centreLon) - west) / stepLon;
    const y = (lat - south) / stepLat;
    return Math.min(
      untilNextLine(x, dLon / stepLon, columns - 1, this.rimCells),
      untilNextLine(y, dLat / stepLat, rows - 1, this.rimCells),
    );
  }

  /** What the cells under a box hold. A box that the grid does not wholly cover has gaps. */
  survey([west, south, east, north]: Bounds): CellSurvey {
    const { columns, rows, stepLon, stepLat, values } = this.grid;
    const x0 = (lonNear((west + east) / 2, this.centreLon) - (east - west) / 2 - this.grid.west) / stepLon;
    const x1 = x0 + (east - west) / stepLon;
    const y0 = (south - this.grid.south) / stepLat;
    const y1 = (north - this.grid.south) / stepLat;
    const found = { least: Infinity, most: -Infinity, riseEast: 0, riseNorth: 0, gaps: true };
    if (x1 < -1 || y1 < -1 || x0 > columns || y0 > rows) return found;
    found.gaps = Math.min(x0, y0, columns - 1 - x1, rows - 1 - y1) < -EDGE_TOLERANCE;
    const left = Math.max(0, Math.floor(x0));
    const right = Math.min(columns - 1, Math.ceil(x1));
    const bottom = Math.max(0, Math.floor(y0));
    const top = Math.min(rows - 1, Math.ceil(y1));
    for (let row = bottom; row <= top; row++) {
      for (let column = left, i = row * columns + left; column <= right; column++, i++) {
        const value = values[i];
        if (Number.isNaN(value)) found.gaps = true;
        if (value < found.least) found.least = value;
        if (value > found.most) found.most = value;
        const riseEast = column > left ? Math.abs(value - values[i - 1]) / stepLon : 0;
        const riseNorth = row > bottom ? Math.abs(value - values[i - columns]) / stepLat : 0;
        if (riseEast > found.riseEast) found.riseEast = riseEast;
        if (riseNorth > found.riseNorth) found.riseNorth = riseNorth;
      }
    }
    return found;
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
}

function untilNextLine(position: number, speed: number, last: number, rim: number): number {
  if (speed < 0) return untilNextLine(last - position, -speed, last, rim);
  if (speed === 0 || position > last + rim) return Infinity;
  if (position < -rim) return (-rim - position) / speed;
  const next = Math.max(1, Math.floor(position) + 1);
  return ((next >= last ? last + rim : next) - position) / speed;
}
