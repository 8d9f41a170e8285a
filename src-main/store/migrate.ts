import type { Database } from 'better-sqlite3';
import { existsSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { renamePatientlySync } from '../platform/patient-rename';
import { firstTables } from './migrations/001-first-tables';
import { newFields } from './migrations/002-new-fields';
import { protectionAndOwnership } from './migrations/003-protection-and-ownership';

/** SQL, or a function where stored documents must be rewritten. */
export type Migration = string | ((db: Database) => void);

/** The first makes version 1 from nothing, the second version 2 from version 1, and so on. */
export const MIGRATIONS: readonly Migration[] = [firstTables, newFields, protectionAndOwnership];

export const versionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number;

function backUp(db: Database, version: number): void {
  const { dir, name, ext } = parse(db.name);
  const pathOf = (attempt: number): string =>
    join(dir, `${name} (version ${version} backup${attempt > 1 ? ` ${attempt}` : ''})${ext}`);
  let attempt = 1;
  while (existsSync(pathOf(attempt))) attempt++;
  const partial = `${pathOf(attempt)}.partial`;
  try {
    rmSync(partial, { force: true });
    db.prepare('VACUUM INTO ?').run(partial);
    renamePatientlySync(partial, pathOf(attempt));
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Applies those that the database lacks, in one transaction. */
export function applyMigrations(db: Database, migrations: readonly Migration[]): void {
  db.transaction(() => {
    for (const migration of migrations.slice(versionOf(db))) {
      if (typeof migration === 'string') db.exec(migration);
      else migration(db);
    }
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

/** Brings a file up to date, after writing a backup beside it. */
export function migrate(db: Database, migrations: readonly Migration[]): void {
  const version = versionOf(db);
  if (version === migrations.length) return;
  if (version > 0) backUp(db, version);
  applyMigrations(db, migrations);
}
