import type { GeoTIFFImage } from 'geotiff';
import { UserError } from '../../domain/errors';
import type { Bytes } from '../files/byte-file';
import type { GridFile } from '../files/unpack';
import { checkSize, damaged, type Raster, refusal } from '../raster';
import { crsOfGeoKeys, type GeoKeys, verticalOfGeoKeys } from './geotiff-crs';
import { openTiff } from './tiff-file';
import { withMasks } from './tiff-masks';
import { tiffSampleReader } from './tiff-samples';

type Placement = Pick<Raster, 'x' | 'y' | 'shear'>;

const PIXEL_IS_POINT = 2;
/** RGB, palette, CMYK, YCbCr and Lab. */
const COLOUR_MODELS = [2, 3, 5, 6, 8];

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

async function describe(file: GridFile, ofElevation: boolean): Promise<Raster> {
  const tiff = await openTiff(file);
  const image = await tiff.getImage();
  refusePictures(file, image, ofElevation);
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  checkSize(file.name, columns, rows);
  const read = await withMasks(await tiffSampleReader(file, image), file, tiff);
  const keys: GeoKeys = image.getGeoKeys() ?? {};
  const placement = placementOf(image, keys) ?? placementOfWorldFile(file.sidecar('tfw'));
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
    crs: await crsOfGeoKeys(keys, {
      directory: image.fileDirectory.getValue('GeoKeyDirectory') ?? [],
      doubles: image.fileDirectory.getValue('GeoDoubleParams'),
      text: image.fileDirectory.getValue('GeoAsciiParams'),
    }),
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

export async function readGeoTiff(file: GridFile, ofElevation: boolean): Promise<Raster> {
  try {
    return await describe(file, ofElevation);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw damaged(file.name, 'it begins as a TIFF file, but its tags are cut short or make no sense');
  }
}
