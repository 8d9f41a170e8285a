// GeoPackage 1.2. It is built with SQLite compiled to WebAssembly: the native one must not be used in a thread that may be
// terminated, and does not load on Node 20, where exports must work too.
import type { Database } from 'sql.js';
import initSqlJs from 'sql.js/dist/sql-wasm-inline.js';
import { printable } from '../markup';
import type { FeatureKind, MapFeature } from './features';

const TABLES: Partial<Record<FeatureKind, string>> = {
  segment: 'segments',
  station: 'stations',
  branchingUnit: 'branching_units',
  repeater: 'repeaters',
  crossing: 'crossings',
  position: 'positions',
};
const WHOLE_NUMBERS = ['number'];

const WGS84 = 4326;
const WGS84_WKT =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AUTHORITY["EPSG","4326"]]';

/** What the standard asks of every file. The application's id spells "GPKG". */
const SCHEMA = `
  PRAGMA application_id = 0x47504B47;
  PRAGMA user_version = 10200;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', ${WGS84}, 'EPSG', ${WGS84}, '${WGS84_WKT}', NULL);`;

/** "GP", version 0, little-endian with no envelope, and then the coordinate system. */
const GEOMETRY_HEADER = Buffer.from([0x47, 0x50, 0, 1, WGS84 & 0xff, WGS84 >> 8, 0, 0]);

/** Well-known binary's codes for shapes that have a Z. */
const SHAPES = { point: 1001, line: 1002, lines: 1005 };
const LITTLE_ENDIAN = Buffer.from([1]);

const wholeNumbers = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
const coordinates = (points: number[][]): Buffer => Buffer.from(Float64Array.from(points.flat()).buffer);

function blobOf({ type, parts }: MapFeature): Uint8Array {
  if (type === 'Polygon') throw new Error('Areas are not written to a GeoPackage.');
  const shape =
    type === 'Point'
      ? [wholeNumbers(SHAPES.point), coordinates(parts)]
      : [
          wholeNumbers(SHAPES.lines, parts.length),
          ...parts.flatMap((line) => [LITTLE_ENDIAN, wholeNumbers(SHAPES.line, line.length), coordinates(line)]),
        ];
  return Buffer.concat([GEOMETRY_HEADER, LITTLE_ENDIAN, ...shape]);
}

/** Column names are our own, never a user's. */
function addTable(db: Database, table: string, description: string, features: MapFeature[]): void {
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  const typeOf = (key: string): string => {
    if (WHOLE_NUMBERS.includes(key)) return 'INTEGER';
    return features.some(({ properties }) => typeof properties[key] === 'number') ? 'REAL' : 'TEXT';
  };
  const shape = features[0].type === 'Point' ? 'POINT' : 'MULTILINESTRING';
  const columns = keys.map((key) => `"${key}" ${typeOf(key)}`);
  db.run(`CREATE TABLE ${table} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ${shape}, ${columns.join()})`);
  db.run(
    `INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?1, 'features', ?1, ?2, ?3)`,
    [table, description, WGS84],
  );
  db.run(`INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 1, 0)`, [table, shape, WGS84]);
  const insert = db.prepare(`INSERT INTO ${table} VALUES (NULL, ?${', ?'.repeat(keys.length)})`);
  for (const feature of features) {
    const values = keys.map((key) => feature.properties[key] ?? null);
    insert.run([blobOf(feature), ...values.map((value) => (typeof value === 'string' ? printable(value) : value))]);
  }
}

/** A table for each kind of feature, with elevations in metres as Z. */
export async function toGeoPackage(name: string, features: readonly MapFeature[]): Promise<Uint8Array> {
  const db = new (await initSqlJs()).Database();
  try {
    db.exec(`${SCHEMA} BEGIN`);
    for (const [kind, table] of Object.entries(TABLES)) {
      const own = features.filter(({ properties }) => properties.kind === kind);
      if (own.length) addTable(db, table, `${printable(name)}. Planned with Seabranch. Not for navigation.`, own);
    }
    db.exec('COMMIT');
    return db.export();
  } finally {
    db.close();
  }
}
