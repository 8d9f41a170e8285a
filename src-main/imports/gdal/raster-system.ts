import type { Gdal } from './gdal';

const AS_RASTER = 2;

/** The WKT that a driver of grids finds for the first of some small files. Empty where it finds none. */
export function wktOfRaster(
  gdal: Gdal,
  driver: 'GTiff' | 'AAIGrid',
  files: [name: string, bytes: Uint8Array][],
): string {
  return gdal.withFiles(files, (folder) => {
    const raster = gdal.call('GDALOpenEx', `${folder}/${files[0][0]}`, AS_RASTER, [driver], 0, 0);
    if (!raster) return '';
    const wkt = gdal.module.UTF8ToString(gdal.call('GDALGetProjectionRef', raster));
    gdal.call('GDALClose', raster);
    return wkt;
  });
}
