import Sqlite, { type Database } from 'better-sqlite3';
import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../domain/errors';
import { Damage, explainFailure, notAProject } from './failures';
import { migrate, MIGRATIONS, versionOf, type Migration } from './migrate';

/** "Sbra" in ASCII. */
export const APPLICATION_ID = 0x53627261;

const LOCK_WAIT_MS = 300;
/** Checking more tiles than this would delay opening. Each is checked anyway when it is read. */
const MOST_TILES_CHECKED = 2000;

export function isWritable(path: string): boolean {
  try {
    // The journal goes into the folder. The mode is tested too, since `access` lets an administrator write anything.
    for (const each of [path, dirname(realpathSync(path))]) accessSync(each, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/**
 * Locks the file until it is closed, and changes nothing in it but to finish the rollback that a crash left.
 * A rollback journal, unlike a write-ahead log, leaves everything in the one file after each commit.
 */
export function connect(path: string, readonly: boolean): Database {
  const db = new Sqlite(path, { readonly, fileMustExist: true, timeout: LOCK_WAIT_MS });
  try {
    if (!readonly) db.exec('BEGIN EXCLUSIVE');
    // Set once the lock is held, or a refused attempt would hold on to its shared lock while it waits.
    db.pragma('locking_mode = EXCLUSIVE');
    if (!readonly) db.exec('ROLLBACK');
    db.exec(`PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA journal_size_limit = 0;
      PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; PRAGMA secure_delete = FAST`);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

const definitionsOf = (db: Database): unknown[] => db.prepare('SELECT sql FROM sqlite_schema').pluck().all();

function checkTables(db: Database, migrations: readonly Migration[]): void {
  const model = new Sqlite(':memory:');
  migrate(model, migrations.slice(0, versionOf(db)));
  const [expected, found] = [model, db].map(definitionsOf);
  model.close();
  if (!expected.every((definition) => found.includes(definition))) throw new Damage('a table is changed or missing');
}

/** The tables of fields are left out: damage there only costs a march. */
function checkPages(db: Database): void {
  if (statSync(db.name).size % (db.pragma('page_size', { simple: true }) as number))
    throw new Damage('it is cut short');
  const tables = db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const tiles = db.prepare<[], number>('SELECT count(*) FROM tiles').pluck().get() ?? 0;
  const skipped = ['fields', 'field_data', ...(tiles > MOST_TILES_CHECKED ? ['tiles'] : [])];
  const check = db.prepare<[string], string>('SELECT * FROM pragma_quick_check(?)').pluck();
  for (const table of ['sqlite_schema', ...tables.filter((name) => !skipped.includes(name))]) {
    if (check.get(table) !== 'ok') throw new Damage('its pages do not fit together');
  }
}

function checkVersion(db: Database, latest: number): void {
  const version = versionOf(db);
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID || version < 1) throw notAProject(db.name);
  if (version > latest) {
    throw new InputError(
      `"${db.name}" was saved by a newer version of Seabranch (format ${version}; this one reads up to ${latest}). Update Seabranch to open it. It has been left as it was.`,
    );
  }
  if (version < latest && db.readonly) {
    throw new InputError(
      `"${db.name}" is from an older version of Seabranch and is read-only, so it cannot be brought up to date. Open a copy that you can write to.`,
    );
  }
}

/** Opens a project file that is sound and up to date, read-only where it cannot be written. */
export function openDatabase(path: string, migrations: readonly Migration[] = MIGRATIONS): Database {
  if (!existsSync(path)) throw new InputError(`There is no project at "${path}". Was it moved or renamed?`);
  const stats = statSync(path);
  if (!stats.isFile() || !stats.size) throw notAProject(path);
  let db: Database | undefined;
  try {
    db = connect(path, !isWritable(path));
    checkVersion(db, migrations.length);
    checkTables(db, migrations);
    checkPages(db);
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw explainFailure(asDamage(error), path);
  }
}

/** Our own statements are sound, so one that SQLite cannot make sense of means that a table was changed or lost. */
export const asDamage = (error: unknown): unknown =>
  error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR' ? new Damage(error.message) : error;
