import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../domain/errors';
import { asDamage, openDatabase } from './connection';
import { explainFailure } from './failures';
import { replaceWithDatabase } from './whole-files';

/** Work on the whole file goes in steps of this many pages, so that the thread stays responsive. */
const PAGES_A_STEP = 256;

// What only undo or an unfinished import still refers to. A deleted grid stays while a result was solved on it.
const UNUSED_SOURCES = 'SELECT id FROM sources WHERE name IS NULL AND id NOT IN (SELECT source_id FROM result_sources)';
const HAS_LEFTOVERS = `SELECT EXISTS (${UNUSED_SOURCES}) OR EXISTS (SELECT 1 FROM results WHERE name IS NULL)
  OR EXISTS (SELECT 1 FROM scenarios WHERE document IS NULL)`;
const DELETE_LEFTOVERS = `
  DELETE FROM scenarios WHERE document IS NULL;
  DELETE FROM results WHERE name IS NULL;
  DELETE FROM tiles WHERE source_id IN (${UNUSED_SOURCES});
  DELETE FROM sources WHERE id IN (${UNUSED_SOURCES});
  PRAGMA incremental_vacuum`;
const DELETE_FIELDS = 'DELETE FROM field_data; DELETE FROM fields;';

/** Not on Windows, where an open file cannot be moved and some disks do not keep these numbers. */
const inodeOf = (path: string): bigint | undefined =>
  process.platform === 'win32' ? undefined : statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;

/** An open project file. All reading and writing goes through it, so that every failure is put in the user's terms. */
export class ProjectFile {
  private readonly statements = new Map<string, Statement>();

  private readonly inode?: bigint;

  /** `readOnly` says why nothing can be saved, if so. */
  constructor(
    readonly db: Database,
    readonly path: string = db.name,
    readonly readOnly: string | null = null,
  ) {
    this.inode = inodeOf(path);
  }

  static open(path: string): ProjectFile {
    const { db, readOnly } = openDatabase(path);
    return new ProjectFile(db, path, readOnly);
  }

  sql<Row = unknown>(source: string): Statement<unknown[], Row> {
    if (!this.statements.has(source)) this.statements.set(source, this.db.prepare(source));
    return this.statements.get(source) as Statement<unknown[], Row>;
  }

  read<Value>(work: () => Value): Value {
    if (!this.db.open) throw new InputError(`"${this.path}" has been closed.`);
    try {
      return work();
    } catch (error) {
      throw explainFailure(asDamage(error), this.path);
    }
  }

  /** All of `work` is on the disk when this returns, or none of it. */
  write<Value>(work: () => Value): Value {
    this.requireWritable();
    return this.read(() => this.db.transaction(work)());
  }

  requireWritable(): void {
    if (this.readOnly) throw new InputError(this.readOnly);
    // Writing would go on without complaint, into a file that nobody could open again.
    if (inodeOf(this.path) !== this.inode) {
      throw new InputError(
        `"${this.path}" was moved, replaced or deleted while it was open, so changes cannot be saved in it. Save a copy, and work in that.`,
      );
    }
  }

  setting(name: string): number | undefined {
    return this.read(() => this.sql<{ value: number }>('SELECT value FROM settings WHERE name = ?').get(name)?.value);
  }

  setSetting(name: string, value: number): void {
    this.write(() => this.sql('REPLACE INTO settings VALUES (?, ?)').run(name, BigInt(value)));
  }

  /** Gives unused pages back to the disk. */
  async shrink(): Promise<void> {
    while (this.db.open && this.db.pragma('freelist_count', { simple: true })) {
      const pages = this.db.pragma('page_count', { simple: true });
      this.write(() => this.db.exec(`PRAGMA incremental_vacuum(${PAGES_A_STEP})`));
      if (this.db.pragma('page_count', { simple: true }) === pages) return;
      await nextTurn();
    }
  }

  /** Ends all undo. */
  deleteLeftovers(): void {
    try {
      if (!this.readOnly && this.sql(HAS_LEFTOVERS).pluck().get()) this.write(() => this.db.exec(DELETE_LEFTOVERS));
    } catch {
      // They only take up room, and a full disk must not keep a project from opening or closing.
    }
  }

  /** Stored fields are most of a project's size, and only save time. */
  saveCopy(path: string, { withoutFields = false } = {}): Promise<void> {
    return replaceWithDatabase(path, async (partial) => {
      await this.db.backup(partial, { progress: () => PAGES_A_STEP });
      // The copy may go to someone else, who should not find what was deleted.
      const copy = new Sqlite(partial);
      try {
        copy.exec(
          `PRAGMA secure_delete = FAST; BEGIN; ${withoutFields ? DELETE_FIELDS : ''} ${DELETE_LEFTOVERS}; COMMIT`,
        );
      } finally {
        copy.close();
      }
    });
  }
}
