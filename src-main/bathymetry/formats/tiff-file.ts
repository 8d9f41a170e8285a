import { GeoTIFF } from 'geotiff';
import { type Bytes, requireSize } from '../files/byte-file';
import { damaged } from '../raster';

/** The library reads this far ahead, whether or not the file goes on. */
const READ_AHEAD_BYTES = 2 ** 16;
const MAX_TAG_BYTES = 2 ** 26;

export async function openTiff(file: Bytes): Promise<GeoTIFF> {
  let fetchedBytes = 0;
  const fetchSlice = ({ offset, length }: { offset: number; length: number }): ArrayBuffer => {
    requireSize(file, length > READ_AHEAD_BYTES ? offset + length : offset + 1);
    fetchedBytes += length;
    if (fetchedBytes > MAX_TAG_BYTES) throw damaged(file.name, 'its tags claim an impossible size');
    return file.read(offset, length).buffer;
  };
  const source = { fetch: async (slices: { offset: number; length: number }[]) => slices.map(fetchSlice) };
  const tiff = await GeoTIFF.fromSource(source as Parameters<typeof GeoTIFF.fromSource>[0]);
  // Tags that are loaded later are taken as little-endian, and their claimed size is allocated unchecked.
  tiff.parser.eager = true;
  return tiff;
}
