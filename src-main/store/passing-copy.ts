import Sqlite, { type Database } from 'better-sqlite3';
import { applyMigrations, versionOf, type Migration } from './migrate';

const HEADER_PRAGMAS = ['page_size', 'auto_vacuum', 'application_id'];

/** The cache of fields, which nothing is lost without. */
export const CACHE_TABLES = ['fields', 'field_data'];

export const tablesOf = (db: Database): string[] =>
  db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();

function copyRows(from: Database, to: Database, table: string): void {
  const select = from.prepare<[], unknown[]>(`SELECT * FROM "${table}"`).raw().safeIntegers();
  const insert = to.prepare(`INSERT INTO "${table}" VALUES (${select.columns().map(() => '?')})`);
  for (const row of select.iterate()) insert.run(row);
}

/**
 * An older project that cannot be migrated where it lies, brought up to date for reading. The copy is one of SQLite's
 * temporary databases, which goes when it is closed, even by a crash.
 */
export function upToDateCopyOf(old: Database, migrations: readonly Migration[]): Database {
  const copy = new Sqlite('');
  try {
    for (const name of HEADER_PRAGMAS) copy.pragma(`${name} = ${old.pragma(name, { simple: true })}`);
    applyMigrations(copy, migrations.slice(0, versionOf(old)));
    const tables = tablesOf(copy).filter((table) => !table.startsWith('sqlite_') && !CACHE_TABLES.includes(table));
    copy.transaction(() => {
      copy.pragma('defer_foreign_keys = ON');
      for (const table of tables) {
        copy.exec(`DELETE FROM "${table}"`);
        copyRows(old, copy, table);
      }
    })();
    applyMigrations(copy, migrations);
    copy.pragma('query_only = ON');
    return copy;
  } catch (error) {
    copy.close();
    throw error;
  }
}
