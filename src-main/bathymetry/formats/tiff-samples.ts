import type { GeoTIFFImage } from 'geotiff';
import { blockReader } from '../blocks';
import { type Bytes, readExactly, requireSize } from '../files/byte-file';
import type { GridWindow } from '../grid-source';
import { damaged, type NumberArray, type NumberArrayType, type Raster, refusal } from '../raster';
import { COMPRESSIONS, decompressorFor, LERC, restoreRows, UNCOMPRESSED, type Unpacked } from './tiff-codecs';

/** By sample format (unsigned, signed, floating point) and bits. */
const ARRAY_TYPES: Record<string, NumberArrayType | undefined> = {
  '1/1': Uint8Array,
  '1/8': Uint8Array,
  '1/16': Uint16Array,
  '1/32': Uint32Array,
  '2/8': Int8Array,
  '2/16': Int16Array,
  '2/32': Int32Array,
  '3/32': Float32Array,
  '3/64': Float64Array,
};
const MAX_BLOCK_BYTES = 2 ** 28;
const CONVERT = 'Convert it with "gdal_translate -ot Float32 -co TILED=YES -co COMPRESS=DEFLATE".';

/** A mask has a bit for each cell, and each of its rows begins a new byte. */
function bitsToBytes(packed: Uint8Array, columns: number, rowBytes: number): Uint8Array {
  const bytes = new Uint8Array((packed.length / rowBytes) * columns);
  for (let start = 0, i = 0; start < packed.length; start += rowBytes) {
    for (let column = 0; column < columns; column++) {
      bytes[i++] = (packed[start + (column >> 3)] >> (7 - (column & 7))) & 1;
    }
  }
  return bytes;
}

/** Reads windows of one band of an image. */
export async function tiffSampleReader(file: Bytes, image: GeoTIFFImage, band = 0): Promise<Raster['read']> {
  const directory = image.fileDirectory;
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const Type = ARRAY_TYPES[`${image.getSampleFormat()}/${image.getBitsPerSample()}`];
  if (!Type) throw refusal(file.name, `has ${image.getBitsPerSample()}-bit samples of an unusual kind. ${CONVERT}`);
  const compression = directory.getValue('Compression') ?? UNCOMPRESSED;
  if (!COMPRESSIONS.includes(compression)) {
    throw refusal(file.name, `uses TIFF compression ${compression}, which cannot be read. ${CONVERT}`);
  }
  const [blockColumns, storedRows] = [image.getTileWidth(), image.getTileHeight()];
  const [blocksAcross, blocksDown] = [Math.ceil(columns / blockColumns), Math.ceil(rows / storedRows)];
  const offsets = (await directory.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets')) ?? [];
  const byteCounts = (await directory.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts')) ?? [];
  const isInterleaved = image.planarConfiguration === 1;
  const firstBlock = isInterleaved ? 0 : band * blocksAcross * blocksDown;
  if (!(firstBlock + blocksAcross * blocksDown <= Math.min(offsets.length, byteCounts.length))) {
    throw damaged(file.name, `it lists too few blocks of data for ${columns} by ${rows} cells`);
  }
  for (let i = 0; i < offsets.length; i++) requireSize(file, Number(offsets[i]) + Number(byteCounts[i] ?? 0));

  const interleaved = isInterleaved ? image.getSamplesPerPixel() : 1;
  const sampleBytes = Type.BYTES_PER_ELEMENT;
  const isBits = image.getBitsPerSample() === 1;
  const rowBytes = Math.ceil((blockColumns * interleaved * image.getBitsPerSample()) / 8);
  const isRaw = compression === UNCOMPRESSED;
  const predictor = isRaw ? 1 : ((await directory.loadValue('Predictor')) ?? 1);
  const encoding = { predictor, rowBytes, sampleBytes, interleaved, littleEndian: image.littleEndian };
  // An uncompressed strip may be the whole image, but it can be read a row at a time.
  const blockRows = isRaw && !image.isTiled ? 1 : storedRows;
  if (!(rowBytes * blockRows <= MAX_BLOCK_BYTES)) {
    throw refusal(file.name, `is stored in blocks too large to unpack. ${CONVERT}`);
  }
  const decompress = await decompressorFor(compression, directory);

  async function unpack(index: number, block: GridWindow): Promise<Unpacked> {
    const [skipped, needed] = [(block.row % storedRows) * rowBytes, block.rows * rowBytes];
    const [offset, byteCount] = [Number(offsets[index]), Number(byteCounts[index])];
    const stored = readExactly(
      file,
      offset + skipped,
      Math.max(0, Math.min(byteCount - skipped, isRaw ? needed : 2 ** 30)),
    );
    try {
      const { bytes, valid } = await decompress(stored, rowBytes * blockRows);
      if (bytes.length >= needed) return { bytes: bytes.subarray(0, needed), valid };
    } catch {
      // Each decoder fails in its own way, and all mean the same.
    }
    throw damaged(file.name, `its data cannot be decoded at row ${block.row + 1}`);
  }

  // Integers have no way to say "no data", which LERC's mask and a block that is left out may mean.
  const isFloat = Type === Float32Array || Type === Float64Array;
  const hasGaps = compression === LERC || Array.from(byteCounts, Number).includes(0);
  const Values = hasGaps && !isFloat ? Float64Array : Type;

  async function load(block: GridWindow): Promise<NumberArray> {
    const index = firstBlock + Math.floor(block.row / storedRows) * blocksAcross + block.column / blockColumns;
    const length = block.columns * block.rows;
    if (!Number(byteCounts[index])) return new Values(length).fill(NaN);
    const { bytes: unpacked, valid } = await unpack(index, block);
    restoreRows(unpacked, encoding);
    const bytes = isBits ? bitsToBytes(unpacked, blockColumns * interleaved, rowBytes) : unpacked;
    const stored = new Type!(bytes.buffer, bytes.byteOffset, bytes.length / sampleBytes);
    if (stored.length === length && !valid && Values === Type) return stored;
    const values = new Values(length);
    const place = isInterleaved ? band : 0;
    for (let row = 0, i = 0; row < block.rows; row++) {
      for (let cell = row * blockColumns, end = cell + block.columns; cell < end; cell++) {
        values[i++] = valid && !valid[cell] ? NaN : stored[cell * interleaved + place];
      }
    }
    return values;
  }

  return blockReader({ columns, rows, blockColumns, blockRows, create: (length) => new Values(length), load });
}
