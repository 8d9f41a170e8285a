import { basename } from 'node:path';
import type { GridOptions } from '../domain/scenario/scenario';
import { verticalOfCrs } from '../imports/crs';
import { NEUTRAL_CREDIT, recogniseCredit } from './credits';

import { judgeElevations } from './elevation';
import { plainText } from './files/plain-text';
import { kindOf, notAGrid } from './files/recognise';
import { type GridFile, openGridFile } from './files/unpack';
import { BAG_GROUP, readBag } from './formats/bag';
import { readEsriAscii } from './formats/esri-ascii';
import { readEsriBinary } from './formats/esri-binary';
import { openClassicNetcdf } from './formats/netcdf-classic';
import { readNetcdfGrid } from './formats/netcdf-grid';
import { netcdfOfHdf5, withHdf5 } from './formats/netcdf-hdf5';
import { readXyz } from './formats/xyz';
import type { GridSource, Watch } from './grid-source';
import { place } from './placement';
import { damaged, type Raster, refusal } from './raster';
import { AS_STORED, valuesOf } from './values';

export type { GridSource } from './grid-source';

/** Progress runs from 0 to 1 while an archive is unpacked, and again while a text grid is parsed. */
export interface OpenGridOptions extends GridOptions, Watch {
  /** Default "elevation". "values" are taken as they are, with no check or change of unit or sign. */
  content?: 'elevation' | 'values';
}

/** HDF5 opens the file again, by its path. */
const readHdf5 = (file: GridFile, variable?: string): Promise<Raster> =>
  withHdf5(file, (root, hdf5) => {
    if (root.keys().includes(BAG_GROUP)) return readBag(file.name, root);
    if (root.keys().includes('BathymetryCoverage')) {
      throw refusal(file.name, 'is an S-102 surface. Convert it to GeoTIFF, for example with gdal_translate.');
    }
    return readNetcdfGrid(file.name, netcdfOfHdf5(file.name, root, hdf5), variable);
  });

async function readRaster(file: GridFile, options: OpenGridOptions): Promise<Raster> {
  const kind = kindOf(file);
  if (kind === 'netcdf4') return readHdf5(file, options.variable).finally(file.unlink);
  file.unlink();
  switch (kind) {
    case 'netcdf3':
      return readNetcdfGrid(file.name, openClassicNetcdf(file), options.variable);
    case 'tiff': {
      const { readGeoTiff } = await import('./formats/geotiff');
      return readGeoTiff(file, options.content !== 'values');
    }
    case 'esriAscii':
      return readEsriAscii(plainText(file), options);
    case 'esriBinary':
      return readEsriBinary(file);
    case 'xyz':
      return readXyz(plainText(file), options);
    case 'gzip':
    case 'zip':
      throw refusal(file.name, 'is an archive inside an archive. Unpack the outer one first.');
    case undefined:
      throw notAGrid(file);
  }
}

/** Adds what the options and the .prj file say about a raster's coordinates. */
function withCrs(raster: Raster, file: GridFile, { crs: given }: GridOptions): Raster {
  const crs = given ?? raster.crs ?? (file.sidecar('prj')?.trim() || undefined);
  const vertical = verticalOfCrs(crs);
  return {
    ...raster,
    crs,
    unit: raster.unit ?? vertical.unit,
    positive: raster.positive ?? vertical.positive,
  };
}

/** Opens a grid in any known format, reading no more of it than it must. The caller closes it. */
export async function openGrid(path: string, options: OpenGridOptions = {}): Promise<GridSource> {
  const file = await openGridFile(path, options);
  let raster: Raster | undefined;
  const close = async () => {
    raster?.close?.();
    raster = undefined;
    file.close();
  };
  try {
    raster = await readRaster(file, options);
    raster = withCrs(raster, file, options);
    const { name } = file;
    const { scale = 1, offset = 0 } = raster;
    if (!scale || !Number.isFinite(scale + offset)) throw damaged(name, 'its scale or offset is not a usable number');
    const warnings: string[] = [];
    const warn = (predicate: string) => void warnings.push(`${name} ${predicate}`);
    raster.warnings?.forEach(warn);
    const credit = recogniseCredit(name, raster.provenance);
    const subject = { name, raster, options, isKnownProduct: Boolean(credit), warn };
    const conversion = options.content === 'values' ? AS_STORED : await judgeElevations(subject, options);
    const placed = await place(name, raster, valuesOf(raster, conversion), warn);
    return {
      ...placed,
      name: basename(path),
      format: raster.format,
      credit: credit ?? NEUTRAL_CREDIT,
      warnings,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
