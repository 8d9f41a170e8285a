import { lonNear, RADIANS_PER_DEGREE, wrapLon, type Bounds } from '@domain/geo/geodesy';
import type { GridShape } from '@domain/geo/grid';

/** The longitude of each column of a map tile's pixels and the latitude of each row, north first. */
export interface TilePixels {
  lons: Float64Array;
  lats: Float64Array;
}

export function tilePixels(zoom: number, x: number, y: number, sizePx: number, marginPx = 0): TilePixels {
  const along = (tile: number, toDegrees: (share: number) => number): Float64Array =>
    Float64Array.from({ length: sizePx + 2 * marginPx }, (_, i) =>
      toDegrees((tile + (i - marginPx + 0.5) / sizePx) / 2 ** zoom),
    );
  return {
    lons: along(x, (share) => 360 * share - 180),
    lats: along(y, (share) => Math.atan(Math.sinh(Math.PI * (1 - 2 * share))) / RADIANS_PER_DEGREE),
  };
}

/** How far across and down the square of the world a place lies, from 0 to 1. */
export const worldShareOf = ([lon, lat]: readonly number[]): [across: number, down: number] => [
  (lon + 180) / 360,
  (1 - Math.asinh(Math.tan(lat * RADIANS_PER_DEGREE)) / Math.PI) / 2,
];

/** Where each pixel falls among a grid's columns and rows, as fractions; -1 beyond the cells at its edges. */
export function positionsInGrid(grid: GridShape, { lons, lats }: TilePixels): Record<'columns' | 'rows', Float64Array> {
  const within = (position: number, count: number): number =>
    position < -0.5 || position > count - 0.5 ? -1 : Math.max(0, Math.min(count - 1, position));
  const middleLon = grid.west + ((grid.columns - 1) * grid.stepLon) / 2;
  return {
    columns: lons.map((lon) => within((lonNear(lon, middleLon) - grid.west) / grid.stepLon, grid.columns)),
    rows: lats.map((lat) => within((lat - grid.south) / grid.stepLat, grid.rows)),
  };
}

/** The samples to ask for. A little more than a pixel between them looks the same, for less work. */
export function windowOf({ lons, lats }: TilePixels): [bounds: Bounds, stepDeg: number] {
  const last = lons.length - 1;
  const turns = wrapLon(lons[0]) - lons[0];
  return [[lons[0] + turns, lats[last], lons[last] + turns, lats[0]], (1.3 * (lons[last] - lons[0])) / last];
}
