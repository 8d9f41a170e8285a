import type { Bounds } from './geodesy';

/** Where the samples of a regular longitude-latitude grid lie. */
export interface GridShape {
  /** Longitude of the first column's samples (not of a cell's edge), -180..180. The last may lie beyond 180. */
  west: number;
  /** Latitude of the first row's samples. */
  south: number;
  stepLon: number;
  stepLat: number;
  columns: number;
  rows: number;
}

/** Row after row from the south, each from the west; NaN where there is no data. */
export interface Grid extends GridShape {
  values: Float32Array;
}

/** Where a layer of bathymetry came from, for reports. */
export interface DataSource {
  name: string;
  credit: string;
}

/** Elevation in metres, up positive. One that circles the world repeats its first column at the end. */
export interface BathymetryLayer extends Grid, DataSource {
  /** Set where the loader thinned a file to fit in memory: the spacing of the file itself, in degrees of latitude. */
  sourceStepLat?: number;
  /** Set where the samples are finer than the depths, only to hold a true coast: the spacing of the depths themselves. */
  measuredStepLat?: number;
}

/** From the first sample to the last. */
export const sampleBounds = ({ west, south, stepLon, stepLat, columns, rows }: GridShape): Bounds => [
  west,
  south,
  west + (columns - 1) * stepLon,
  south + (rows - 1) * stepLat,
];
