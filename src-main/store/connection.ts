import Sqlite, { type Database } from 'better-sqlite3';
import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../domain/errors';
import {
  Damage,
  explainFailure,
  isWriteRefused,
  noSuchProject,
  notAProject,
  notMigratedMessage,
  readOnlyMessage,
} from './failures';
import { migrate, MIGRATIONS, versionOf, type Migration } from './migrate';
import { CACHE_TABLES, tablesOf, upToDateCopyOf } from './passing-copy';
import { checkSchema } from './schema';

/** "Sbra" in ASCII. */
export const APPLICATION_ID = 0x53627261;

const LOCK_WAIT_MS = 300;
/** Checking more tiles than this would delay opening. Each is checked anyway when it is read. */
const MOST_TILES_CHECKED = 2000;

export interface OpenDatabase {
  /** The project, or a passing copy of it. */
  db: Database;
  /** Why nothing can be saved, if so. */
  readOnly: string | null;
}

/** As far as the system says. Windows, and many a share, find out only when something is written. */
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

/** The tables of fields are left out: damage there only costs a march. */
function checkPages(db: Database): void {
  if (statSync(db.name).size % (db.pragma('page_size', { simple: true }) as number))
    throw new Damage('it is cut short');
  const tiles = db.prepare<[], number>('SELECT count(*) FROM tiles').pluck().get() ?? 0;
  const skipped = [...CACHE_TABLES, ...(tiles > MOST_TILES_CHECKED ? ['tiles'] : [])];
  const check = db.prepare<[string], string>('SELECT * FROM pragma_quick_check(?)').pluck();
  for (const table of ['sqlite_schema', ...tablesOf(db).filter((name) => !skipped.includes(name))]) {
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
}

function connectChecked(path: string, readonly: boolean, migrations: readonly Migration[]): Database {
  const db = connect(path, readonly);
  try {
    checkVersion(db, migrations.length);
    checkSchema(db, migrations);
    checkPages(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Begins a change and takes it back, which needs both the file and a journal beside it, and alters neither. */
function tryWriting(db: Database): void {
  try {
    db.exec(`BEGIN IMMEDIATE; PRAGMA user_version = ${versionOf(db)}`);
  } catch (error) {
    // A disk that is only full may have room by the time of the first edit.
    if (isWriteRefused(error)) throw error;
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK');
  }
}

function openForReading(path: string, migrations: readonly Migration[], readOnly: string): OpenDatabase {
  const db = connectChecked(path, true, migrations);
  // A migration that only raises the version is not worth a copy of every grid.
  if (migrations.slice(versionOf(db)).every((migration) => migration === '')) return { db, readOnly };
  try {
    return { db: upToDateCopyOf(db, migrations), readOnly };
  } finally {
    db.close();
  }
}

function openForWriting(path: string, migrations: readonly Migration[]): OpenDatabase {
  const db = connectChecked(path, false, migrations);
  try {
    tryWriting(db);
    migrate(db, migrations);
    return { db, readOnly: null };
  } catch (error) {
    db.close();
    if (isWriteRefused(error)) throw error;
    // With no room for the backup, say, what the file holds can still be read.
    return openForReading(path, migrations, notMigratedMessage(path));
  }
}

function openAsAllowed(path: string, migrations: readonly Migration[]): OpenDatabase {
  try {
    if (isWritable(path)) return openForWriting(path, migrations);
  } catch (error) {
    if (!isWriteRefused(error)) throw error;
  }
  return openForReading(path, migrations, readOnlyMessage(path));
}

/** Opens a project file that is sound, in today's format, and read-only where it cannot be written. */
export function openDatabase(path: string, migrations: readonly Migration[] = MIGRATIONS): OpenDatabase {
  if (!existsSync(path)) throw noSuchProject(path);
  const stats = statSync(path);
  if (!stats.isFile() || !stats.size) throw notAProject(path);
  try {
    return openAsAllowed(path, migrations);
  } catch (error) {
    throw explainFailure(asDamage(error), path);
  }
}

/** Our own statements are sound, so one that SQLite cannot make sense of means that a table was changed or lost. */
export const asDamage = (error: unknown): unknown =>
  error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR' ? new Damage(error.message) : error;
