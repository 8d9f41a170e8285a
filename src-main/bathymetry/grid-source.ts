import { setImmediate } from 'node:timers/promises';
import { CancelledError } from '../domain/errors';
import type { Bounds } from '../domain/geo/geodesy';
import type { DataSource, GridShape } from '../domain/geo/grid';

/** A rectangle of samples, counted from 0. */
export interface GridWindow {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

/** Samples that can be read a part at a time. */
export interface Samples {
  columns: number;
  rows: number;
  /** Row after row, NaN where there is no data. The window must lie inside; the caller may keep and change the array. */
  read(window: GridWindow): Promise<Float32Array>;
}

/** A file's own samples, where they had to be resampled to make a longitude-latitude grid. */
export interface OriginalSamples extends Samples {
  /** The column and row, with their fractions, at a place. */
  locate(lon: number, lat: number): [column: number, row: number];
  placeOf(column: number, row: number): [lon: number, lat: number];
}

/** A grid in a file or a project. Rows count from the south and columns from the west; elevations are metres, up. */
export interface GridSource extends GridShape, DataSource, Samples {
  /** For people, such as "GeoTIFF". */
  format: string;
  /** Of a grid on another datum than WGS84: the shift that was used, and its accuracy. */
  datumShift?: string;
  /** What was assumed in reading it. Each names the file. */
  warnings: string[];
  original?: OriginalSamples;
  /** As in `BathymetryLayer`. */
  measuredStepLat?: number;
  /** Of a grid that knows its seas: whether a way between some of the places exists, but not inside the bounds. */
  joinsOnlyBeyond?(bounds: Bounds, places: readonly (readonly number[])[]): boolean;
  close(): Promise<void>;
}

export type PlacedSamples = GridShape & Pick<GridSource, 'read' | 'original' | 'datumShift'>;

/** For work that may take long. */
export interface Watch {
  /** From 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}

/** Reports progress, lets other events run, and stops if the work was cancelled. */
export async function checkpoint({ onProgress, signal }: Watch, fraction: number): Promise<void> {
  onProgress?.(fraction);
  await setImmediate();
  if (signal?.aborted) throw new CancelledError();
}

export const shapeOf = ({ west, south, stepLon, stepLat, columns, rows }: GridShape): GridShape => ({
  west,
  south,
  stepLon,
  stepLat,
  columns,
  rows,
});

export const wholeOf = ({ columns, rows }: { columns: number; rows: number }): GridWindow => ({
  column: 0,
  row: 0,
  columns,
  rows,
});

const BAND_SAMPLES = 2 ** 21;

/** Windows of whole rows that cover a grid, each of a few megabytes. */
export function* bandsOf({ columns, rows }: { columns: number; rows: number }): Generator<GridWindow> {
  const height = Math.ceil(BAND_SAMPLES / columns);
  for (let row = 0; row < rows; row += height) yield { column: 0, row, columns, rows: Math.min(height, rows - row) };
}
