// Asks PROJ's copy of the EPSG Dataset about datums and their shifts.
import { lonNear, type Bounds, type LonLat } from '../../domain/geo/geodesy';
import { Dataset, sqlText } from '../gdal/dataset';
import { loadGdal, type Gdal } from '../gdal/gdal';
import { plainName } from './system';

export interface Shift {
  name: string;
  /** In metres. Null where it is not stated. */
  accuracy: number | null;
}

export type ShiftWithArea = Shift & { area: Bounds };

/** What EPSG gives as the accuracy of a shift that has none. */
const UNKNOWN_ACCURACY_M = 999;
const ABOUT = `shift.name AS name, NULLIF(shift.accuracy, ${UNKNOWN_ACCURACY_M}) AS accuracy`;

const databases = new WeakMap<Gdal, Dataset>();

function query<Row>(gdal: Gdal, sql: string): Row[] {
  if (!databases.has(gdal)) databases.set(gdal, Dataset.open(gdal, '/usr/share/proj/proj.db', 'SQLite')!);
  return databases.get(gdal)!.query<Row>(sql);
}

/** The shifts among the steps of an operation. The other steps are projections and changes of axes. */
export function shiftsIn(gdal: Gdal, operation: string): Shift[] {
  const steps = operation.split(' + ').map((step) => step.replace(/^Inverse of /, ''));
  const found = query<Shift>(
    gdal,
    `SELECT ${ABOUT} FROM coordinate_operation_view shift WHERE name IN (${steps.map(sqlText)})`,
  );
  return steps.flatMap((step) => found.find(({ name }) => name === step) ?? []);
}

/** The shift from a datum that moves the Earth's centre by so many metres, best one that leads straight to WGS84. */
export function shiftBy(gdal: Gdal, from: string, metres: number[]): Shift | undefined {
  const matches = ['tx', 'ty', 'tz'].map((axis, i) => `ABS(ABS(${axis}) - ${Math.abs(metres[i])}) < 0.001`);
  return query<Shift>(
    gdal,
    `SELECT ${ABOUT} FROM helmert_transformation_table shift
     WHERE ${matches.join(' AND ')} AND (INSTR(name, ${sqlText(`${from} to `)}) = 1 OR INSTR(name, ${sqlText(` to ${from} (`)}))
     ORDER BY deprecated, name NOT LIKE '% to WGS 84 %' LIMIT 1`,
  )[0];
}

/** From a datum straight to WGS84, the most accurate first. */
export function shiftsToWgs84(gdal: Gdal, from: string, kind: 'helmert' | 'grid'): ShiftWithArea[] {
  const table = `${kind}_transformation`;
  const rows = query<Shift & Record<'west' | 'south' | 'east' | 'north', number>>(
    gdal,
    `SELECT ${ABOUT}, west_lon AS west, south_lat AS south, east_lon AS east, north_lat AS north FROM ${table} shift
     JOIN usage ON object_table_name = '${table}' AND object_auth_name = shift.auth_name AND object_code = shift.code
     JOIN extent ON extent.auth_name = extent_auth_name AND extent.code = extent_code
     WHERE NOT shift.deprecated AND INSTR(shift.name, ${sqlText(`${from} to WGS 84 (`)}) = 1 ORDER BY shift.accuracy`,
  );
  return rows.map(({ west, south, east, north, ...shift }) => ({ ...shift, area: [west, south, east, north] }));
}

/** 0 within it. An area that crosses the antimeridian has its east below its west. */
export function degreesOutside([west, south, east, north]: Bounds, [lon, lat]: LonLat): number {
  const halfWidth = (east < west ? east + 360 - west : east - west) / 2;
  const across = Math.abs(lonNear(lon - west - halfWidth, 0)) - halfWidth;
  return Math.hypot(Math.max(0, across), Math.max(0, south - lat, lat - north));
}

/** The longitude-latitude system that has this very name, or whose datum has. */
export async function datumNamed(text: string): Promise<{ name: string; code: number } | undefined> {
  const systems = query<{ name: string; datum: string; code: string }>(
    await loadGdal(),
    `SELECT crs.name AS name, datum.name AS datum, crs.code AS code FROM geodetic_crs crs
     JOIN geodetic_datum datum ON datum.auth_name = datum_auth_name AND datum.code = datum_code
     WHERE crs.auth_name = 'EPSG' AND type = 'geographic 2D' AND NOT crs.deprecated`,
  );
  const wanted = [text, text.replace(/\s*[(,;].*|\s+datum\b.*/i, '')].map(plainName);
  const found =
    systems.find(({ name }) => wanted.includes(plainName(name))) ??
    systems.find(({ datum }) => wanted.includes(plainName(datum)));
  return found && { name: found.name, code: Number(found.code) };
}
