import type { Samples } from './grid-source';
import type { NumberArray, Raster } from './raster';

/** How stored numbers become values, beyond the scale, offset and no-data marks that the file declares. */
export interface Conversion {
  factor: number;
  /** Values of a greater size are taken as missing. */
  limit: number;
  /** A mark for "no data" that the file uses without declaring it. */
  undeclaredNoData?: number;
}

/** Files mark missing data with the largest floats, written with any number of digits. */
export const AS_STORED: Conversion = { factor: 1, limit: 1e30 };

/** A mark written as text may have fewer digits than the float32 that it stands for. */
function toleranceOf(mark: number): number {
  return Number.isInteger(mark) && Math.abs(mark) < 2 ** 24 ? 0 : Math.abs(mark) * 5e-6;
}

function convert(stored: NumberArray, scale: number, offset: number, limit: number): Float32Array {
  const values = new Float32Array(stored.length);
  for (let i = 0; i < stored.length; i++) {
    const value = stored[i] * scale + offset;
    values[i] = Math.abs(value) <= limit ? value : NaN;
  }
  return values;
}

function blankOutside(values: Float32Array, stored: NumberArray, [low, high]: [number, number]): void {
  for (let i = 0; i < stored.length; i++) if (stored[i] < low || stored[i] > high) values[i] = NaN;
}

function blank(values: Float32Array, stored: NumberArray, mark: number): void {
  const [low, high] = [mark - toleranceOf(mark), mark + toleranceOf(mark)];
  for (let i = 0; i < stored.length; i++) if (stored[i] >= low && stored[i] <= high) values[i] = NaN;
}

/** A raster's values, still in the file's order. */
export function valuesOf(raster: Raster, { factor, limit, undeclaredNoData = NaN }: Conversion): Samples {
  const { columns, rows, scale = 1, offset = 0 } = raster;
  const marks = new Set([...raster.noData, undeclaredNoData].filter(Number.isFinite));
  return {
    columns,
    rows,
    async read(window) {
      const stored = await raster.read(window);
      const values = convert(stored, scale * factor, offset * factor || 0, limit);
      for (const mark of marks) blank(values, stored, mark);
      if (raster.validRange) blankOutside(values, stored, raster.validRange);
      return values;
    },
  };
}
