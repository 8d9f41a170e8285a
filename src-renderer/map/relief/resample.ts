import { kmPerDegreeLat, kmPerDegreeLon } from '@domain/geo/geodesy';
import type { Grid } from '@domain/geo/grid';
import { positionsInGrid, type TilePixels } from '../tile-pixels';

/** For each pixel of a tile: metres, NaN where unknown; and light from -1 (in shadow) to 1 (facing the lamp). */
export interface ReliefPixels {
  elevationM: Float32Array;
  light: Float32Array;
  /** 1 where nothing but the coarsest grid has a value. */
  coarsest: Uint8Array;
}

/** Lit from the north-west. Slopes look flatter from further away, so they are then exaggerated more. */
function lightOf({ values, columns, rows, south, stepLon, stepLat }: Grid, pixelDeg: number): Float32Array {
  const light = new Float32Array(values.length);
  for (let j = 0; j < rows; j++) {
    const lat = Math.max(-89, Math.min(89, south + j * stepLat));
    const [widthM, heightM] = [1000 * stepLon * kmPerDegreeLon(lat), 1000 * stepLat * kmPerDegreeLat(lat)];
    const exaggeration = 2 + 3.2 * (1.5 * pixelDeg * kmPerDegreeLon(lat)) ** 0.62;
    const [below, above] = [Math.max(0, j - 1), Math.min(rows - 1, j + 1)];
    for (let i = 0; i < columns; i++) {
      const left = Math.max(0, i - 1);
      const right = Math.min(columns - 1, i + 1);
      const eastward = (values[j * columns + right] - values[j * columns + left]) / ((right - left) * widthM);
      const northward = (values[above * columns + i] - values[below * columns + i]) / ((above - below) * heightM);
      const facing = exaggeration * Math.SQRT1_2 * (eastward - northward);
      light[j * columns + i] = facing / Math.sqrt(1 + facing * facing) || 0;
    }
  }
  return light;
}

/** Bilinear, as the solver reads the seabed. The finest grid comes last, and wins wherever it has a value. */
export function resampleRelief(grids: Grid[], pixels: TilePixels): ReliefPixels {
  const size = pixels.lons.length;
  const relief = {
    elevationM: new Float32Array(size * size).fill(NaN),
    light: new Float32Array(size * size),
    coarsest: new Uint8Array(size * size),
  };
  let unknown = size * size;
  for (const grid of grids.toReversed()) {
    if (!unknown) break;
    const { columns, rows } = positionsInGrid(grid, pixels);
    const light = lightOf(grid, pixels.lons[1] - pixels.lons[0]);
    for (let j = 0; j < size; j++) {
      if (rows[j] < 0) continue;
      const row = Math.floor(rows[j]);
      const up = rows[j] - row;
      const north = up > 0 ? grid.columns : 0;
      for (let i = 0; i < size; i++) {
        if (columns[i] < 0 || !Number.isNaN(relief.elevationM[j * size + i])) continue;
        const column = Math.floor(columns[i]);
        const at = row * grid.columns + column;
        const elevationM = blend(grid.values, at, north, columns[i] - column, up);
        if (Number.isNaN(elevationM)) continue;
        relief.elevationM[j * size + i] = elevationM;
        relief.light[j * size + i] = blend(light, at, north, columns[i] - column, up);
        relief.coarsest[j * size + i] = Number(grid === grids[0]);
        unknown--;
      }
    }
  }
  return relief;
}

function blend(values: Float32Array, at: number, north: number, across: number, up: number): number {
  const east = across > 0 ? 1 : 0;
  const lower = values[at] + across * (values[at + east] - values[at]);
  const upper = values[at + north] + across * (values[at + north + east] - values[at + north]);
  return lower + up * (upper - lower);
}
