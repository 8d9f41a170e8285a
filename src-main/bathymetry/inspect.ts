import { type Bounds, type LonLat, lonNear } from '../domain/geo/geodesy';
import { sampleBounds } from '../domain/geo/grid';
import { columnsRoundWorld } from './crop';
import { openByteFile } from './files/byte-file';
import { kindOf } from './files/recognise';
import { bandsOf, checkpoint, type GridSource, type OriginalSamples, type Samples, type Watch } from './grid-source';
import { openGrid, type OpenGridOptions } from './open-grid';
import { ValueRange } from './value-range';

export interface GridInspection {
  format: string;
  credit: string;
  datumShift?: string;
  /** As stored in the file. */
  columns: number;
  rows: number;
  /** From the first sample to the last. East passes 180 where the grid does. */
  bounds: Bounds;
  /** In degrees; of the resampled grid, where the file's is not an even longitude-latitude grid. */
  stepLon: number;
  stepLat: number;
  resampled: boolean;
  /** Metres, up positive. Null if no cell has a value. */
  min: number | null;
  max: number | null;
  /** The share of cells with no data, from 0 to 1. */
  missingShare: number;
  /** The file's value nearest each place asked for; null where it has none. */
  samples: (number | null)[];
  warnings: string[];
}

/** Whether a file's content is that of a grid, or of an archive that could hold one. */
export function hasGridContent(path: string): boolean {
  const file = openByteFile(path);
  try {
    return kindOf(file) !== undefined;
  } finally {
    file.close();
  }
}

/** As the file has them, before any resampling. */
export function storedSamples(source: GridSource): OriginalSamples {
  const [west, south, east] = sampleBounds(source);
  const period = columnsRoundWorld(source);
  const locate = (lon: number, lat: number): [number, number] => {
    const column = (lonNear(lon, (west + east) / 2) - west) / source.stepLon;
    const isPastEnd = period && Math.round(column) >= source.columns;
    return [isPastEnd ? column - period : column, (lat - south) / source.stepLat];
  };
  const placeOf = (column: number, row: number): [number, number] => [
    west + column * source.stepLon,
    south + row * source.stepLat,
  ];
  return source.original ?? { ...source, locate, placeOf };
}

/** The shortest decimal that stands for the same float32. */
function tidy(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  return (
    [6, 7, 8].map((digits) => Number(value.toPrecision(digits))).find((near) => Math.fround(near) === value) ??
    Number(value.toPrecision(9))
  );
}

async function valueNearest(samples: OriginalSamples, [lon, lat]: LonLat): Promise<number | null> {
  const nearest = (at: number, count: number) =>
    Math.abs(at - (count - 1) / 2) <= count / 2 + 1e-6 ? Math.max(0, Math.min(count - 1, Math.round(at))) : NaN;
  const [x, y] = samples.locate(lon, lat);
  const [column, row] = [nearest(x, samples.columns), nearest(y, samples.rows)];
  return Number.isNaN(column + row) ? null : tidy((await samples.read({ column, row, columns: 1, rows: 1 }))[0]);
}

async function rangeOf(samples: Samples, watch: Watch): Promise<ValueRange> {
  const range = new ValueRange();
  for (const band of bandsOf(samples)) {
    range.add(await samples.read(band));
    await checkpoint(watch, (band.row + band.rows) / samples.rows);
  }
  return range;
}

/** Reads a whole grid, a band at a time, and says what it holds. */
export async function inspectGrid(
  path: string,
  at: readonly LonLat[] = [],
  options: OpenGridOptions = {},
): Promise<GridInspection> {
  const source = await openGrid(path, options);
  try {
    const { format, credit, datumShift, stepLon, stepLat, warnings } = source;
    const stored = storedSamples(source);
    const { min, max, missing } = await rangeOf(stored, options);
    return {
      format,
      credit,
      ...(datumShift && { datumShift }),
      columns: stored.columns,
      rows: stored.rows,
      bounds: sampleBounds(source),
      stepLon,
      stepLat,
      resampled: Boolean(source.original),
      min: tidy(min),
      max: tidy(max),
      missingShare: missing / (stored.columns * stored.rows),
      samples: await Promise.all(at.map((place) => valueNearest(stored, place))),
      warnings,
    };
  } finally {
    await source.close();
  }
}
