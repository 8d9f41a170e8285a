import { LEAST_KM_PER_DEGREE_LAT, RADIANS_PER_DEGREE, type Bounds } from '../../../domain/geo/geodesy';
import type { Grid } from '../../../domain/geo/grid';
import { KM_PER_LON, lengthAt } from './degree-lengths';
import { GridCursor, type CellSurvey } from './grid-cursor';

/** Metres of rise for each metre; Infinity for no limit. */
export const riseOf = (slopeDeg?: number): number =>
  slopeDeg === undefined || slopeDeg >= 90 ? Infinity : Math.tan(slopeDeg * RADIANS_PER_DEGREE);

/** No slope in a box that has been surveyed rises more for each metre. */
export function steepestRiseIn(box: Bounds, { riseEast, riseNorth }: CellSurvey): number {
  const poleward = Math.min(90, Math.max(Math.abs(box[1]), Math.abs(box[3])));
  const east = riseEast / lengthAt(KM_PER_LON, poleward);
  const north = riseNorth / LEAST_KM_PER_DEGREE_LAT;
  return Math.sqrt(east * east + north * north) / 1000;
}

/**
 * Measures the slopes along and across a heading over one cell of the data, centred on a place. The gradient of a
 * single cell jumps at the cell's edge, and a route could hide from a cliff by running along that edge. This does not jump.
 */
export class SlopeMeter {
  /** Metres of rise for each metre ahead, and to starboard, at the place last measured. */
  along = 0;
  across = 0;
  private cursor?: GridCursor;

  /** `east` and `north` are the heading, as a unit vector. */
  measure(grid: Grid, lon: number, lat: number, kmPerLon: number, kmPerLat: number, east: number, north: number): void {
    if (this.cursor?.grid !== grid) this.cursor = new GridCursor(grid);
    const reachKm = Math.min(grid.stepLon * kmPerLon, grid.stepLat * kmPerLat) / 2;
    const reachLon = reachKm / kmPerLon;
    const reachLat = reachKm / kmPerLat;
    this.along = this.climbM(lon, lat, east * reachLon, north * reachLat) / (2000 * reachKm);
    this.across = this.climbM(lon, lat, north * reachLon, -east * reachLat) / (2000 * reachKm);
  }

  /** From one side of a place to the other. Where one side has no data, twice the climb on the other. */
  private climbM(lon: number, lat: number, dLon: number, dLat: number): number {
    const ahead = this.cursor!.valueAnywhere(lon + dLon, lat + dLat);
    const behind = this.cursor!.valueAnywhere(lon - dLon, lat - dLat);
    if (!Number.isNaN(ahead - behind)) return ahead - behind;
    const here = this.cursor!.valueAnywhere(lon, lat);
    return 2 * (ahead - here || here - behind || 0);
  }
}

/** A cell's neighbourhood reaches this many cells beyond it. */
const AROUND_CELLS = 1;
/** Rises are kept in bytes, as so many of these and rounded up. */
const RISE_STEP = 0.005;
const TOO_STEEP = 255;

const steepestByCell = new WeakMap<GridCursor, Uint8Array>();

/** No slope within a cell of the one that a cursor stands on rises more for each metre. */
export function steepestAround(cursor: GridCursor): number {
  let known = steepestByCell.get(cursor);
  if (!known) steepestByCell.set(cursor, (known = new Uint8Array(cursor.values.length)));
  const steps = (known[cursor.cell] ||= surveyedSteps(cursor));
  return steps === TOO_STEEP ? Infinity : steps * RISE_STEP;
}

function surveyedSteps(cursor: GridCursor): number {
  const { cell, columns, stepLon, stepLat } = cursor;
  const west = cursor.west + ((cell % columns) - AROUND_CELLS) * stepLon;
  const south = cursor.south + (Math.floor(cell / columns) - AROUND_CELLS) * stepLat;
  const cells = 2 * AROUND_CELLS + 1;
  const box: Bounds = [west, south, west + cells * stepLon, south + cells * stepLat];
  const survey = cursor.survey(box);
  return survey.gaps ? TOO_STEEP : Math.min(TOO_STEEP, 1 + Math.floor(steepestRiseIn(box, survey) / RISE_STEP));
}
