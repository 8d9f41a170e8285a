import { InputError } from '../../domain/errors';
import type { ListOptions } from '../../domain/files/import-previews';
import { detectEncoding } from '../text';
import type { RawLayer } from '../vectors/raw';
import { readChart } from './chart';
import { readTables } from './databases';
import { Dataset } from './dataset';
import { readDrawing, withHeader } from './drawing';
import { GIS_FORMATS, type GisFiles } from './formats';
import { discardGdal, loadGdal, type Gdal } from './gdal';
import { readShapefile } from './shapefile';
import { damagedFile, type Reading } from './tables';

const STEM = 'layer';
/** Where a database names its application. */
const APPLICATION_AT = 68;

function settingsFor({ format, parts }: GisFiles, { encoding }: ListOptions): Record<string, string | 0> {
  // Newer drawings are UTF-8, though they still name a code page.
  const isAsStored = format === 'dxf' && (!!encoding || detectEncoding(parts.get('dxf')!) === 'utf-8');
  return { SHAPE_RESTORE_SHX: parts.has('shx') ? 'NO' : 'YES', DXF_ENCODING: isAsStored ? 'UTF-8' : 0 };
}

function unopened(files: GisFiles, log: string[]): InputError {
  const { name, format, parts } = files;
  const missing = format === 'tab' && ['map', 'id'].find((part) => !parts.has(part));
  if (missing)
    return new InputError(`${name} is a MapInfo table with no .${missing} file beside it, and so no shapes.`);
  if (
    format === 'gpkg' &&
    !/^GP/.test(Buffer.from(parts.get('gpkg')!).toString('latin1', APPLICATION_AT, APPLICATION_AT + 2))
  ) {
    const advice = 'Export from it as a GeoPackage, GeoJSON or CSV.';
    return new InputError(`${name} is an SQLite database, such as a project, and no GeoPackage. ${advice}`);
  }
  return damagedFile(
    files,
    log.find((line) => line.startsWith('ERROR')),
  );
}

function readIn(gdal: Gdal, folder: string, files: GisFiles, options: ListOptions): RawLayer[] {
  const { format } = files;
  const { driver, openOptions } = GIS_FORMATS[format];
  for (const [name, value] of Object.entries(settingsFor(files, options))) gdal.call('CPLSetConfigOption', name, value);
  gdal.log.length = 0;
  const dataset = Dataset.open(gdal, format === 'gdb' ? folder : `${folder}/${STEM}.${format}`, driver, openOptions);
  if (!dataset) throw unopened(files, gdal.log);
  // A chart is read as it is opened, and with it any update that does not fit.
  const fault = format === '000' && gdal.log.find((line) => line.startsWith('ERROR'));
  const reading: Reading = { files, dataset, options, warnings: [] };
  try {
    if (fault) throw damagedFile(files, fault);
    if (format === 'shp') return readShapefile(reading, gdal.module.FS.readFile(`${folder}/${STEM}.shx`));
    if (format === '000') return readChart(reading);
    return format === 'dxf' ? readDrawing(reading) : readTables(reading);
  } finally {
    dataset.close();
  }
}

/** Reads in the calling thread, and cannot be interrupted. */
export async function readFilesHere(files: GisFiles, options: ListOptions): Promise<RawLayer[]> {
  const gdal = await loadGdal();
  const isFolder = files.format === 'gdb';
  const named = [...files.parts].map(([part, bytes]): [string, Uint8Array] => [
    isFolder ? part : `${STEM}.${part}`,
    part === 'dxf' ? withHeader(bytes) : bytes,
  ]);
  try {
    return gdal.withFiles(named, (folder) => readIn(gdal, folder, files, options), isFolder ? '.gdb' : '');
  } catch (error) {
    if (error instanceof InputError) throw error;
    discardGdal();
    throw Object.assign(damagedFile(files), { cause: error });
  }
}
