import wkx from 'wkx';
import { InputError } from '../../domain/errors';
import { listOf } from '../../domain/text/format';
import type { RawFeature, RawLayer } from './raw';
import { SqliteTables, type TableRow, type Value } from './sqlite-tables';

/** A geometry begins with "GP", a version, flags and its system, and then its bounds in so many numbers. */
const HEADER_BYTES = 8;
const ENVELOPE_NUMBERS = [0, 4, 6, 6, 8];
const EMPTY_FLAG = 0x10;

function geometryOf(blob: Value | undefined, where: string): unknown {
  if (!(blob instanceof Uint8Array) || blob[3] & EMPTY_FLAG) return undefined;
  try {
    const start = HEADER_BYTES + 8 * ENVELOPE_NUMBERS[(blob[3] >> 1) & 7];
    if (String.fromCharCode(blob[0], blob[1]) !== 'GP' || !start) throw new RangeError('Not a geometry');
    return wkx.Geometry.parse(Buffer.from(blob.subarray(start))).toGeoJSON();
  } catch (error) {
    const isCurved = /not supported/.test(String(error));
    const cause = isCurved
      ? 'has curves or surfaces. Export it with "ogr2ogr -nlt CONVERT_TO_LINEAR"'
      : 'has a damaged shape. Export it again';
    throw new InputError(`${where} ${cause}.`);
  }
}

/** The standard's two undefined systems have the numbers -1 and 0. */
function crsOf(system: TableRow | undefined): string | undefined {
  if (!system || Number(system.srs_id) <= 0) return undefined;
  const code = /^(epsg|esri)$/i.test(String(system.organization)) ? Number(system.organization_coordsys_id) : 0;
  const wkt = [system.definition, system.definition_12_063].map(String).find((text) => /^\s*[A-Z_]+\[/.test(text));
  return code > 0 ? `EPSG:${code}` : wkt;
}

function readTables(database: SqliteTables, fileName: string, wanted?: string): RawLayer[] {
  if (!database.has('gpkg_contents')) {
    throw new InputError(
      `${fileName} is an SQLite database, such as a project, and no GeoPackage. Export from it as a GeoPackage, GeoJSON or CSV.`,
    );
  }
  const systems = new Map(database.rows('gpkg_spatial_ref_sys').map((system) => [system.srs_id, system]));
  const entries = database.rows('gpkg_geometry_columns');
  const all = entries.map((entry) => ({
    name: String(entry.table_name),
    column: String(entry.column_name),
    system: systems.get(entry.srs_id),
  }));
  if (entries.some(({ table_name: name }) => typeof name !== 'string')) throw new RangeError('A table has no name');
  const tables = all.filter(({ name }) => database.has(name));
  const views = all.filter(({ name }) => !database.has(name)).map(({ name }) => `"${name}"`);
  const warnings = views.length ? [`Views are not read. Left out: ${listOf(views)}.`] : [];
  if (!tables.length) {
    const advice = 'If it holds a grid, export that as a GeoTIFF.';
    throw new InputError(
      [`${fileName} is a GeoPackage with no table of points, lines or areas.`, ...warnings, advice].join(' '),
    );
  }
  const sheets = tables.map(({ name }) => name);
  const chosen = tables.filter(({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase());
  if (!chosen.length) throw new InputError(`${fileName} has no table "${wanted}". It has ${listOf(sheets)}.`);
  return chosen.map(({ name, column, system }) => {
    const features = database.rows(name).map((row, i): RawFeature => {
      const key = Object.keys(row).find((one) => one.toLowerCase() === column.toLowerCase());
      const geometry = geometryOf(row[key ?? ''], `${fileName}, feature ${i + 1} of "${name}",`);
      return { geometry, properties: chosen.length > 1 ? { Layer: name, ...row } : row };
    });
    const crs = crsOf(system);
    const assumed = crs
      ? []
      : [`"${name}" names no coordinate system, so it is taken as longitude and latitude on WGS84.`];
    return { format: 'GeoPackage', features, crs, sheets, warnings: [...warnings, ...assumed] };
  });
}

/** Every table of shapes, or the one that is wanted. Where there are several, each feature has its table as "Layer". */
export function readGeoPackage(bytes: Uint8Array, fileName: string, wanted?: string): RawLayer[] {
  try {
    return readTables(new SqliteTables(bytes), fileName, wanted);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      `${fileName} is a damaged GeoPackage or database, or one that was cut short. Export it again.`,
    );
  }
}
