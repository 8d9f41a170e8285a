import type { LonLat } from './geodesy';
import type { Grid } from './grid';

/** NaN beyond the grid, whose longitudes must lie beside the place's own. */
export function bilinear({ west, south, stepLon, stepLat, columns, rows, values }: Grid, [lon, lat]: LonLat): number {
  const x = (lon - west) / stepLon;
  const y = (lat - south) / stepLat;
  if (x < 0 || y < 0 || x > columns - 1 || y > rows - 1) return NaN;
  const column = Math.min(columns - 2, Math.floor(x));
  const row = Math.min(rows - 2, Math.floor(y));
  const along = (i: number): number => values[i] + (values[i + 1] - values[i]) * (x - column);
  const below = along(row * columns + column);
  const above = along((row + 1) * columns + column);
  return below + (above - below) * (y - row);
}
