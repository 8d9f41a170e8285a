import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { UserError } from '../../domain/errors';
import { type Bytes, requireSize } from '../files/byte-file';
import { checkSize, damaged, type Raster, refusal } from '../raster';
import { crsOfGeoKeys, type GeoKeys, verticalOfGeoKeys } from './geotiff-crs';
import { tiffSampleReader } from './tiff-samples';

type Placement = Pick<Raster, 'x' | 'y' | 'shear'>;

const PIXEL_IS_POINT = 2;
/** RGB, palette, CMYK, YCbCr and Lab. */
const COLOUR_MODELS = [2, 3, 5, 6, 8];
/** The library reads this far ahead, whether or not the file goes on. */
const READ_AHEAD_BYTES = 2 ** 16;
const MAX_TAG_BYTES = 2 ** 26;

async function openImage(file: Bytes): Promise<GeoTIFFImage> {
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
  return tiff.getImage();
}

function placementOf(image: GeoTIFFImage, keys: GeoKeys): Placement | undefined {
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const [tie, scale] = [image.fileDirectory.getValue('ModelTiepoint'), image.fileDirectory.getValue('ModelPixelScale')];
  if (tie && scale) {
    return {
      x: { first: tie[3] + (toCentre - tie[0]) * scale[0], step: scale[0] },
      y: { first: tie[4] - (toCentre - tie[1]) * scale[1], step: -scale[1] },
    };
  }
  const matrix = image.fileDirectory.getValue('ModelTransformation');
  if (!matrix) return undefined;
  const [xPerColumn, xPerRow, , x, yPerColumn, yPerRow, , y] = matrix;
  return {
    x: { first: x + toCentre * (xPerColumn + xPerRow), step: xPerColumn },
    y: { first: y + toCentre * (yPerColumn + yPerRow), step: yPerRow },
    shear: [xPerRow, yPerColumn],
  };
}

/** A world file has six numbers, and places the centre of the first pixel. */
function placementOfWorldFile(text = ''): Placement | undefined {
  const numbers = text.trim().replaceAll(',', '.').split(/\s+/).map(Number);
  if (numbers.length !== 6) return undefined;
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y] = numbers;
  return { x: { first: x, step: xPerColumn }, y: { first: y, step: yPerRow }, shear: [xPerRow, yPerColumn] };
}

function refusePictures(file: Bytes, image: GeoTIFFImage, ofElevation: boolean): void {
  const colourModel = image.fileDirectory.getValue('PhotometricInterpretation') ?? 1;
  const isBytes = image.getBitsPerSample() <= 8 && image.getSampleFormat() === 1;
  const isColour = image.getSamplesPerPixel() >= 3 && (isBytes || COLOUR_MODELS.includes(colourModel));
  if (!isColour && !(ofElevation && COLOUR_MODELS.includes(colourModel))) return;
  const advice = 'Download the data itself: a grid in GeoTIFF, netCDF or ESRI ASCII.';
  throw refusal(file.name, `is a rendered map image: it holds colours, not depths or elevations. ${advice}`);
}

async function describe(file: Bytes, ofElevation: boolean, worldFile?: string): Promise<Raster> {
  const image = await openImage(file);
  refusePictures(file, image, ofElevation);
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  checkSize(file.name, columns, rows);
  const read = await tiffSampleReader(file, image);
  const keys: GeoKeys = image.getGeoKeys() ?? {};
  const placement = placementOf(image, keys) ?? placementOfWorldFile(worldFile);
  if (!placement) {
    const advice = 'Export it as a GeoTIFF, or put its .tfw file beside it.';
    throw refusal(file.name, `is a plain TIFF image that does not say where on Earth it lies. ${advice}`);
  }
  const band = ((await image.getGDALMetadata(0)) ?? {}) as Record<string, string | undefined>;
  const whole = ((await image.getGDALMetadata()) ?? {}) as Record<string, string | undefined>;
  const vertical = verticalOfGeoKeys(keys);
  const numeric = (text?: string) => (text === undefined ? undefined : parseFloat(text.replace(',', '.')));
  return {
    format: 'GeoTIFF',
    columns,
    rows,
    ...placement,
    crs: crsOfGeoKeys(keys),
    noData: [numeric(image.fileDirectory.getValue('GDAL_NODATA')) ?? NaN],
    scale: numeric(band.SCALE),
    offset: numeric(band.OFFSET),
    unit: band.UNITTYPE ?? band.units ?? vertical.unit,
    positive: band.positive ?? vertical.positive,
    label: [band.NETCDF_VARNAME, band.DESCRIPTION, band.standard_name, band.long_name].filter(Boolean).join(', '),
    provenance: [
      whole['NC_GLOBAL#title'],
      await image.fileDirectory.loadValue('ImageDescription'),
      ...Object.values(whole),
    ].join('\n'),
    read,
  };
}

export async function readGeoTiff(file: Bytes, ofElevation: boolean, worldFile?: string): Promise<Raster> {
  try {
    return await describe(file, ofElevation, worldFile);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw damaged(file.name, 'it begins as a TIFF file, but its tags are cut short or make no sense');
  }
}
