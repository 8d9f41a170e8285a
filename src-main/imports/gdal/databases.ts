// Files that may hold several tables of shapes: GeoPackages, geodatabases and GML. The simpler formats have one.
import { InputError } from '../../domain/errors';
import { LIMITS } from '../../domain/files/size-limits';
import { listOf } from '../../domain/text/format';
import { isSheet, tooManyVertices, type RawLayer } from '../vectors/raw';
import { sqlName, type TableInfo } from './dataset';
import { GIS_FORMATS } from './formats';
import { crsOfTable, featuresOf, type Reading } from './tables';

const WITH_TABLES = ['gpkg', 'gdb', 'gml'];
/** A geodatabase packs a vertex into as few as two bytes. The others take at least this many. */
const LEAST_BYTES_PER_VERTEX = 4;

/** Counting is far quicker than reading, and takes no memory. Curves count for nothing here, and are counted later. */
export function countVerticesFirst({ files, dataset }: Reading, tables: TableInfo[]): void {
  const bytes = [...files.parts.values()].reduce((sum, { length }) => sum + length, 0);
  if (bytes < LIMITS.vertices * (files.format === 'gdb' ? 2 : LEAST_BYTES_PER_VERTEX)) return;
  let vertices = 0;
  for (const { name, geometryFields } of tables) {
    const shape = sqlName(geometryFields[0].name || 'GEOMETRY');
    const [row] = dataset.query<{ count: number }>(`SELECT TOTAL(ST_NPoints(${shape})) AS count FROM ${sqlName(name)}`);
    vertices += row?.count ?? 0;
    if (vertices > LIMITS.vertices) throw tooManyVertices(files.name);
  }
}

/** A view mostly repeats a table, and is a query that may never end. So it is run only when it is asked for by name. */
function viewsOf({ files, dataset }: Reading): string[] {
  if (files.format !== 'gpkg') return [];
  return dataset
    .query<{ name: string }>("SELECT name FROM sqlite_master WHERE type = 'view'")
    .map(({ name }) => name.toLowerCase());
}

/** Every table of shapes, or the one that is wanted. Where several are read, each feature has its table as "Layer". */
export function readTables(reading: Reading): RawLayer[] {
  const { files, dataset, options, warnings } = reading;
  const { label: format } = GIS_FORMATS[files.format];
  const tables = dataset.tables().filter(({ geometryFields }) => geometryFields.length);
  if (!tables.length) {
    const advice = files.format === 'gpkg' ? ' If it holds a grid, export that as a GeoTIFF.' : '';
    throw new InputError(`${files.name} (${format}) has no table of points, lines or areas.${advice}`);
  }
  const hasSheets = WITH_TABLES.includes(files.format);
  const views = viewsOf(reading);
  const isView = ({ name }: TableInfo): boolean => views.includes(name.toLowerCase());
  const isNamed = hasSheets && options.sheet !== undefined;
  const chosen = tables.filter((table) => (isNamed ? isSheet(table.name, options.sheet) : !isView(table)));
  const leftOut = isNamed ? [] : tables.filter(isView).map(({ name }) => `"${name}"`);
  if (leftOut.length) warnings.push(`Views are not read unless you name one. Left out: ${listOf(leftOut)}.`);
  countVerticesFirst(
    reading,
    chosen.filter((table) => !isView(table)),
  );
  return tables.map((table) => {
    const sheet = hasSheets ? table.name : undefined;
    if (!chosen.includes(table)) return { format, sheet, isPassedOver: true, features: [], warnings };
    const crs = crsOfTable((files.format === 'mif' && dataset.asWritten(table.name)) || table);
    if (!crs && !options.crs) {
      warnings.push(
        `${sheet ? `"${sheet}"` : 'It'} names no coordinate system, so it is taken as longitude and latitude on WGS84.`,
      );
    }
    const features = featuresOf(reading, table);
    if (chosen.length > 1)
      for (const feature of features) feature.properties = { Layer: table.name, ...feature.properties };
    return { format, sheet, features, crs, warnings };
  });
}
