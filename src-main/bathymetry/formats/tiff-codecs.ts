import { inflateSync } from 'node:zlib';
import { getDecoder, type ImageFileDirectory } from 'geotiff';
import { swapBytes } from '../raster';

export const UNCOMPRESSED = 1;
const LZW = 5;
const DEFLATE = 8;
const OLD_DEFLATE = 32946;
const PACKBITS = 32773;
export const LERC = 34887;
const ZSTD = 50000;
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

export interface Unpacked {
  bytes: Uint8Array;
  /** LERC keeps cells with no data out of its samples: zero for each of those. */
  valid?: Uint8Array | null;
}

export type Decompress = (input: Uint8Array<ArrayBuffer>, maxBytes: number) => Unpacked | Promise<Unpacked>;

/** The samples that a LERC block claims. Its header has a name, a version, from 3 a checksum, its sides, and from 4 its bands. */
function lercSamples(block: Uint8Array): number {
  const header = Buffer.from(block.buffer, block.byteOffset, block.length);
  if (header.toString('latin1', 0, 6) !== 'Lerc2 ') return Infinity;
  const version = header.readUInt32LE(6);
  const [rows, columns, bands] = [0, 4, 8].map((offset) => header.readUInt32LE((version < 3 ? 10 : 14) + offset));
  return rows * columns * (version < 4 ? 1 : bands);
}

/** The library's own decoder for LERC drops the mask, which leaves zeros where there is no data. */
async function lercDecompressor(directory: ImageFileDirectory): Promise<Decompress> {
  const { default: Lerc } = await import('lerc');
  const outerCompression = [UNCOMPRESSED, DEFLATE, ZSTD][directory.getValue('LercParameters')?.[1] ?? 0];
  const unwrap = await decompressorFor(outerCompression, directory);
  return async (input, maxBytes) => {
    // Data that does not pack is stored with a header and a mask, and so is larger than its samples.
    const { bytes } = await unwrap(input, 2 * maxBytes + 1024);
    if (lercSamples(bytes) > maxBytes) throw new RangeError('A LERC block is larger than its tile.');
    const { pixels, mask } = Lerc.decode(new Uint8Array(bytes).buffer, { returnPixelInterleavedDims: true });
    return { bytes: new Uint8Array(pixels[0].buffer), valid: mask };
  };
}

export async function decompressorFor(compression: number, directory: ImageFileDirectory): Promise<Decompress> {
  if (compression === UNCOMPRESSED) return (bytes) => ({ bytes });
  if (compression === LZW) return (input, maxBytes) => ({ bytes: decodeLzw(input, maxBytes) });
  if (compression === DEFLATE || compression === OLD_DEFLATE) {
    return (input, maxOutputLength) => ({ bytes: new Uint8Array(inflateSync(input, { maxOutputLength })) });
  }
  if (compression === LERC) return lercDecompressor(directory);
  const decoder = await getDecoder(compression, {} as Parameters<typeof getDecoder>[1]);
  return async (input) => ({ bytes: new Uint8Array(await decoder.decodeBlock(input.buffer)) });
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
