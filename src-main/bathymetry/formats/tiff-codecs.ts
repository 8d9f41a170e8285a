import { inflateSync } from 'node:zlib';
import { getDecoder, type ImageFileDirectory } from 'geotiff';
import { swapBytes } from '../raster';

export const UNCOMPRESSED = 1;
const [LZW, DEFLATE, OLD_DEFLATE, PACKBITS, LERC, ZSTD] = [5, 8, 32946, 32773, 34887, 50000];
export const COMPRESSIONS = [UNCOMPRESSED, LZW, DEFLATE, OLD_DEFLATE, PACKBITS, LERC, ZSTD];

const [CLEAR, END, FIRST_FREE, TABLE_SIZE] = [256, 257, 258, 4096];

/** The library's LZW builds plain arrays without a bound; this one is faster and stops at the size of the block. */
function decodeLzw(input: Uint8Array, maxBytes: number): Uint8Array {
  const output = new Uint8Array(maxBytes);
  // An entry of the table is a run of the output: the string before it and one more byte.
  const [starts, lengths] = [new Int32Array(TABLE_SIZE), new Int32Array(TABLE_SIZE)];
  let [written, free, width, bits, held] = [0, FIRST_FREE, 9, 0, 0];
  for (let i = 0; i < input.length && written < maxBytes; i++) {
    held = (held << 8) | input[i];
    bits += 8;
    if (bits < width) continue;
    bits -= width;
    const code = (held >>> bits) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      free = FIRST_FREE;
      width = 9;
      continue;
    }
    if (code >= free) throw new Error('An LZW code is out of range.');
    const start = written;
    if (code < CLEAR) output[written++] = code;
    else {
      const end = Math.min(maxBytes, written + lengths[code]);
      for (let from = starts[code]; written < end;) output[written++] = output[from++];
    }
    if (free < TABLE_SIZE) {
      starts[free] = start;
      lengths[free++] = written - start + 1;
      if (free === 1 << width && width < 12) width++;
    }
  }
  return output.subarray(0, written);
}

export type Decompress = (input: Uint8Array<ArrayBuffer>, maxBytes: number) => Uint8Array | Promise<Uint8Array>;

export async function decompressorFor(compression: number, directory: ImageFileDirectory): Promise<Decompress> {
  if (compression === UNCOMPRESSED) return (input) => input;
  if (compression === LZW) return decodeLzw;
  if (compression === DEFLATE || compression === OLD_DEFLATE) {
    return (input, maxOutputLength) => new Uint8Array(inflateSync(input, { maxOutputLength }));
  }
  const parameters = { planarConfiguration: 1, LercParameters: directory.getValue('LercParameters') };
  const decoder = await getDecoder(compression, parameters as unknown as Parameters<typeof getDecoder>[1]);
  return async (input) => new Uint8Array(await decoder.decodeBlock(input.buffer));
}

export interface RowEncoding {
  predictor: number;
  rowBytes: number;
  sampleBytes: number;
  /** Samples that are stored together for each pixel. */
  interleaved: number;
  littleEndian: boolean;
}

function undoDifferences(row: Uint8Array, { sampleBytes, interleaved }: RowEncoding): void {
  const back = sampleBytes * interleaved;
  for (let sample = back; sample < row.length; sample += sampleBytes) {
    for (let i = sample, carry = 0; i < sample + sampleBytes; i++) {
      const sum = row[i] + row[i - back] + carry;
      row[i] = sum;
      carry = sum >> 8;
    }
  }
}

function undoFloatPredictor(row: Uint8Array, { sampleBytes, interleaved }: RowEncoding): void {
  for (let i = interleaved; i < row.length; i++) row[i] += row[i - interleaved];
  const [planes, count] = [row.slice(), row.length / sampleBytes];
  for (let byte = 0; byte < sampleBytes; byte++) {
    const plane = (sampleBytes - 1 - byte) * count;
    for (let i = 0; i < count; i++) row[i * sampleBytes + byte] = planes[plane + i];
  }
}

/**
 * Turns unpacked rows into little-endian samples, in place.
 * The library's predictors go wrong on big-endian files and refuse 64-bit samples.
 */
export function restoreRows(bytes: Uint8Array, encoding: RowEncoding): void {
  const { predictor, rowBytes, sampleBytes, littleEndian } = encoding;
  if (!littleEndian && predictor !== 3) swapBytes(bytes, sampleBytes);
  if (predictor === 1) return;
  const undo = predictor === 3 ? undoFloatPredictor : undoDifferences;
  for (let start = 0; start < bytes.length; start += rowBytes) undo(bytes.subarray(start, start + rowBytes), encoding);
}
