// A GeoTIFF may mark cells with no data apart from their values: by an alpha band, by a further image, or in a .msk file.
import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import type { GridFile } from '../files/unpack';
import { damaged, type Raster } from '../raster';
import { openTiff } from './tiff-file';
import { tiffSampleReader } from './tiff-samples';

type Reader = Raster['read'];

/** Among a TIFF's extra samples: associated and unassociated. */
const ALPHA_KINDS = [1, 2];
const MASK_FLAG = 4;
/** A mask follows its image, or the image's overviews. */
const MOST_IMAGES_SEARCHED = 40;

const haveSameSize = (a: GeoTIFFImage, b: GeoTIFFImage): boolean =>
  a.getWidth() === b.getWidth() && a.getHeight() === b.getHeight();

async function alphaBand(image: GeoTIFFImage): Promise<number | undefined> {
  const extras = Array.from((await image.fileDirectory.loadValue('ExtraSamples')) ?? [], Number);
  const extra = extras.findIndex((kind) => ALPHA_KINDS.includes(kind));
  const band = image.getSamplesPerPixel() - extras.length + extra;
  return extra >= 0 && band > 0 ? band : undefined;
}

async function maskImage(tiff: GeoTIFF, image: GeoTIFFImage): Promise<GeoTIFFImage | undefined> {
  let other = image;
  for (let i = 1; i < MOST_IMAGES_SEARCHED && other.fileDirectory.nextIFDByteOffset; i++) {
    other = await tiff.getImage(i);
    const isMask = Number(other.fileDirectory.getValue('NewSubfileType') ?? 0) & MASK_FLAG;
    if (isMask && haveSameSize(image, other)) return other;
  }
  return undefined;
}

async function maskReaders(file: GridFile, tiff: GeoTIFF): Promise<Reader[]> {
  const image = await tiff.getImage();
  const readers: Reader[] = [];
  const alpha = await alphaBand(image);
  if (alpha) readers.push(await tiffSampleReader(file, image, alpha));
  const inner = await maskImage(tiff, image);
  if (inner) readers.push(await tiffSampleReader(file, inner));
  const maskFile = file.mask?.();
  if (maskFile) {
    const outer = await (await openTiff(maskFile)).getImage();
    if (!haveSameSize(image, outer)) throw damaged(maskFile.name, `it is not of the size of ${file.name}`);
    readers.push(await tiffSampleReader(maskFile, outer));
  }
  return readers;
}

/** Reads as `read` does, with NaN wherever a mask is zero. */
export async function withMasks(read: Reader, file: GridFile, tiff: GeoTIFF): Promise<Reader> {
  const masks = await maskReaders(file, tiff);
  if (!masks.length) return read;
  return async (window) => {
    const values = Float64Array.from(await read(window));
    for (const readMask of masks) {
      const mask = await readMask(window);
      for (let i = 0; i < values.length; i++) if (!mask[i]) values[i] = NaN;
    }
    return values;
  };
}
