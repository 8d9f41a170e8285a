// GDAL's reading of a GeoTIFF's coordinate system. The grid may be gigabytes, so GDAL gets a TIFF of one pixel with the same keys.
import { loadGdal } from '../gdal/gdal';
import { wktOfRaster } from '../gdal/raster-system';

export interface GeoKeyTags {
  directory: ArrayLike<number>;
  doubles?: ArrayLike<number>;
  text?: string;
}

const [ASCII, SHORT, DOUBLE] = [2, 3, 12];
const BYTES_EACH: Record<number, number> = { [ASCII]: 1, [SHORT]: 2, [DOUBLE]: 8 };
const [HEADER_BYTES, ENTRY_BYTES, INLINE_BYTES] = [8, 12, 4];
/** Width, height, bits, photometric model, the strip's place and its size. Any byte of the file will do for the pixel. */
const ONE_PIXEL = { 256: 1, 257: 1, 258: 8, 262: 1, 273: 1, 279: 1 };

function tiffWith({ directory, doubles = [], text = '' }: GeoKeyTags): Buffer {
  const shorts = (values: ArrayLike<number>): Buffer => Buffer.from(Uint16Array.from(values).buffer);
  const tags = [
    ...Object.entries(ONE_PIXEL).map(([tag, value]) => ({ tag: Number(tag), type: SHORT, bytes: shorts([value]) })),
    { tag: 34735, type: SHORT, bytes: shorts(directory) },
    { tag: 34736, type: DOUBLE, bytes: Buffer.from(Float64Array.from(doubles).buffer) },
    { tag: 34737, type: ASCII, bytes: Buffer.from(text && `${text}\0`) },
  ].filter(({ bytes }) => bytes.length);
  const head = Buffer.alloc(HEADER_BYTES + 2 + tags.length * ENTRY_BYTES + 4);
  head.write('II*\0\x08', 'latin1');
  head.writeUInt16LE(tags.length, HEADER_BYTES);
  let end = head.length;
  for (const [i, { tag, type, bytes }] of tags.entries()) {
    const at = HEADER_BYTES + 2 + i * ENTRY_BYTES;
    head.set(shorts([tag, type]), at);
    head.writeUInt32LE(bytes.length / BYTES_EACH[type], at + 4);
    if (bytes.length <= INLINE_BYTES) head.set(bytes, at + 8);
    else head.writeUInt32LE(end, at + 8);
    end += bytes.length;
  }
  return Buffer.concat([head, ...tags.map(({ bytes }) => bytes)]);
}

/** Empty where GDAL makes nothing of them. */
export const wktOfGeoKeys = async (tags: GeoKeyTags): Promise<string> =>
  wktOfRaster(await loadGdal(), 'GTiff', [['keys.tif', tiffWith(tags)]]);
