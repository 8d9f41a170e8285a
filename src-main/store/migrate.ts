import type { Database } from 'better-sqlite3';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { firstTables } from './migrations/001-first-tables';

/** SQL, or a function where stored documents must be rewritten. */
export type Migration = string | ((db: Database) => void);

/** The first makes version 1 from nothing, the second version 2 from version 1, and so on. */
export const MIGRATIONS: readonly Migration[] = [firstTables];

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
    renameSync(partial, pathOf(attempt));
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Brings a file up to date in one transaction, after writing a backup beside it. */
export function migrate(db: Database, migrations: readonly Migration[]): void {
  const version = versionOf(db);
  if (version === migrations.length) return;
  if (version > 0) backUp(db, version);
  db.transaction(() => {
    for (const migration of migrations.slice(version)) {
      if (typeof migration === 'string') db.exec(migration);
      else migration(db);
    }
    db.pragma(`user_version = ${migrations.length}`);
  })();
}
