import { RADIANS_PER_DEGREE } from '../../domain/geo/geodesy';
import type { Grid } from '../../domain/geo/grid';
import { GridCursor } from './grid-cursor';

/** Metres of rise for each metre; Infinity for no limit. */
export const riseOf = (slopeDeg?: number): number =>
  slopeDeg === undefined || slopeDeg >= 90 ? Infinity : Math.tan(slopeDeg * RADIANS_PER_DEGREE);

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
