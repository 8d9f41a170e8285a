import { constants, deflateSync, inflateSync } from 'node:zlib';

// A tile is a zlib stream of one byte for the coding, then four planes of bytes, lowest first. Together the planes give,
// for each sample, the zigzag-coded difference between its 32-bit integer and left + below - below left.

/** The coding is the number of decimals, for values that have few; otherwise the integers are the floats' own bits. */
const MAX_DECIMALS = 2;
const FLOAT_BITS = 255;
const MISSING = -(2 ** 31);

function asScaledIntegers(values: Float32Array, scale: number): Int32Array | undefined {
  const integers = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const integer = Math.round(value * scale);
    if (Number.isNaN(value)) integers[i] = MISSING;
    else if (Math.fround(integer / scale) === value && Math.abs(integer) < -MISSING) integers[i] = integer;
    else return undefined;
  }
  return integers;
}

function asIntegers(values: Float32Array): [coding: number, integers: Int32Array] {
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    const integers = asScaledIntegers(values, 10 ** decimals);
    if (integers) return [decimals, integers];
  }
  return [FLOAT_BITS, new Int32Array(values.buffer, values.byteOffset, values.length)];
}

/** Loses nothing. */
export function encodeTile(values: Float32Array, columns: number): Uint8Array {
  const [coding, integers] = asIntegers(values);
  const count = values.length;
  const bytes = new Uint8Array(1 + 4 * count);
  bytes[0] = coding;
  for (let start = 0; start < count; start += columns) {
    for (let i = start, previousRise = 0; i < start + columns; i++) {
      const rise = (integers[i] - (start ? integers[i - columns] : 0)) | 0;
      const difference = (rise - previousRise) | 0;
      const zigzag = (difference << 1) ^ (difference >> 31);
      previousRise = rise;
      bytes[1 + i] = zigzag;
      bytes[1 + count + i] = zigzag >> 8;
      bytes[1 + 2 * count + i] = zigzag >> 16;
      bytes[1 + 3 * count + i] = zigzag >> 24;
    }
  }
  // Differences are noise and runs, in which searching for repeats takes long and gains little.
  return deflateSync(bytes, { strategy: constants.Z_RLE });
}

/** Undefined for a damaged tile, which zlib's checksum reveals. */
export function decodeTile(tile: Uint8Array, columns: number, rows: number): Float32Array | undefined {
  const count = columns * rows;
  let bytes: Uint8Array;
  try {
    bytes = inflateSync(tile, { maxOutputLength: 1 + 4 * count, chunkSize: 64 + 4 * count });
  } catch {
    return undefined;
  }
  const coding = bytes[0];
  if (bytes.length !== 1 + 4 * count || (coding > MAX_DECIMALS && coding !== FLOAT_BITS)) return undefined;
  const integers = new Int32Array(count);
  for (let start = 0; start < count; start += columns) {
    for (let i = start, rise = 0; i < start + columns; i++) {
      const low = bytes[1 + i] | (bytes[1 + count + i] << 8);
      const zigzag = low | (bytes[1 + 2 * count + i] << 16) | (bytes[1 + 3 * count + i] << 24);
      rise = (rise + ((zigzag >>> 1) ^ -(zigzag & 1))) | 0;
      integers[i] = rise + (start ? integers[i - columns] : 0);
    }
  }
  const values = new Float32Array(integers.buffer);
  if (coding === FLOAT_BITS) return values;
  const scale = 10 ** coding;
  for (let i = 0; i < count; i++) values[i] = integers[i] === MISSING ? NaN : integers[i] / scale;
  return values;
}
