// New projects and copies are built beside their place and then moved into it, so none is ever seen half made.
import Sqlite, { type Database } from 'better-sqlite3';
import { randomBytes } from 'node:crypto';
import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../domain/errors';
import { renamePatiently } from '../platform/patient-rename';
import { APPLICATION_ID, connect, isWritable } from './connection';
import { explainFailure, isBusy } from './failures';
import { migrate, MIGRATIONS } from './migrate';

/** Large pages suit tiles and fields. */
const PAGE_BYTES = 16_384;

function checkReplaceable(path: string): void {
  if (!existsSync(dirname(path))) throw new InputError(`The folder "${dirname(path)}" does not exist.`);
  if (!existsSync(path)) return;
  if (!statSync(path).isFile()) throw new InputError(`"${path}" is a folder or a device. Choose another name.`);
  if (!isWritable(path)) throw new InputError(`"${path}" is read-only. Choose another name or folder.`);
  try {
    connect(path, false).close();
  } catch (error) {
    if (isBusy(error)) throw error;
  }
}

/** Has `build` write a database under a passing name, which then replaces whatever is at `path`. */
export async function replaceWithDatabase(path: string, build: (partial: string) => unknown): Promise<void> {
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`;
  try {
    checkReplaceable(path);
    await build(partial);
    checkReplaceable(path);
    // A journal left by an earlier file of this name would be played into the new one.
    rmSync(`${path}-journal`, { force: true });
    await renamePatiently(partial, path);
  } catch (error) {
    throw explainFailure(error, path);
  } finally {
    if (existsSync(partial)) for (const each of [partial, `${partial}-journal`]) rmSync(each, { force: true });
  }
}

export function createDatabase(path: string, fill: (db: Database) => void): Promise<void> {
  return replaceWithDatabase(path, (partial) => {
    const db = new Sqlite(partial);
    try {
      db.exec(`PRAGMA page_size = ${PAGE_BYTES}; PRAGMA auto_vacuum = INCREMENTAL`);
      db.transaction(() => {
        db.pragma(`application_id = ${APPLICATION_ID}`);
        migrate(db, MIGRATIONS);
        fill(db);
      })();
    } finally {
      db.close();
    }
  });
}
