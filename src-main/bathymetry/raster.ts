import { InputError } from '../domain/errors';
import { formatNumber } from '../domain/text/format';
import { LIMITS } from '../domain/files/size-limits';
import type { GridWindow } from './grid-source';

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface NumberArrayType {
  new (length: number): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  BYTES_PER_ELEMENT: number;
}

/** The positions of samples along one direction. `step` is negative where they fall. */
export interface Axis {
  first: number;
  step: number;
  /** Every position, where they are not evenly spaced. */
  uneven?: Float64Array;
}

/** What a format's reader gives: a file's numbers in the file's own order, and what the file says about them. */
export interface Raster {
  format: string;
  columns: number;
  rows: number;
  x: Axis;
  y: Axis;
  /** Of a rotated grid: how x moves with each row, and y with each column. */
  shear?: [xPerRow: number, yPerColumn: number];
  /** An EPSG code, WKT or a PROJ string. */
  crs?: string;
  /** Set where the file says that x and y are lengths: the metres in one of them. */
  metresPerXy?: number;
  /** Stored numbers that mean "no data". */
  noData: number[];
  /** Stored numbers outside it mean "no data" too. */
  validRange?: [low: number, high: number];
  scale?: number;
  offset?: number;
  unit?: string;
  positive?: string;
  /** What the file calls its values. */
  label?: string;
  /** What the file says of its origin. */
  provenance?: string;
  warnings?: string[];
  read(window: GridWindow): Promise<NumberArray>;
  close?(): void;
}

/** `predicate` goes on from the file's name: "is empty." */
export const refusal = (fileName: string, predicate: string): InputError => new InputError(`${fileName} ${predicate}`);

export const truncated = (fileName: string, detail: string): InputError =>
  refusal(fileName, `is truncated: ${detail}. The download was probably cut short; fetch it again.`);

export const damaged = (fileName: string, detail: string): InputError =>
  refusal(fileName, `is damaged: ${detail}. Download or export it again.`);

/** To be called before anything of the claimed size is allocated. */
export function checkSize(fileName: string, columns: number, rows: number): void {
  const size = `${formatNumber(columns)} by ${formatNumber(rows)} cells`;
  if (![columns, rows].every((count) => Number.isInteger(count) && count >= 2)) {
    throw refusal(fileName, `has ${size}; a grid needs at least 2 by 2. Export a larger area.`);
  }
  if (columns * rows > LIMITS.gridCells || Math.max(columns, rows) > LIMITS.gridSide) {
    const limit = `${formatNumber(LIMITS.gridCells)} cells and ${formatNumber(LIMITS.gridSide)} on a side`;
    throw refusal(fileName, `claims ${size}; the limit is ${limit}. Export a smaller area or a coarser grid.`);
  }
}

/** Coordinates rounded to a few decimals stray from their line by up to this share of a step. */
const ROUNDING_STEPS = 0.05;

/** The axis through a list of positions, which must rise or fall all the way. */
export function axisThrough(fileName: string, stored: ArrayLike<number>): Axis {
  const positions = Float64Array.from(stored);
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const step = (last - first) / (positions.length - 1);
  const singlePrecision = stored instanceof Float32Array ? Math.max(Math.abs(first), Math.abs(last)) * 2 ** -23 : 0;
  const tolerance = Math.max(Math.abs(step) * ROUNDING_STEPS, singlePrecision);
  if (step && positions.every((at, i) => Math.abs(at - first - i * step) <= tolerance)) return { first, step };
  if (positions.every((at, i) => !i || (at - positions[i - 1]) * step > 0)) return { first, step, uneven: positions };
  throw damaged(fileName, 'its coordinates are not in order');
}

/** Reverses the bytes of each number, in place. */
export function swapBytes(bytes: Uint8Array, bytesEach: number): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytesEach === 2) buffer.swap16();
  else if (bytesEach === 4) buffer.swap32();
  else if (bytesEach === 8) buffer.swap64();
}
