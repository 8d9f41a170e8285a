import { statfsSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FieldCache } from '../domain/jobs';
import { checksumOf, verified } from './checksums';
import { Damage, isDamage } from './failures';
import type { ProjectFile } from './project-file';

const MEGABYTE = 1e6;
const DEFAULT_LIMIT_BYTES = 500 * MEGABYTE;
/** Fields are committed together, since waiting for the disk costs more than writing to it. */
const BATCH_BYTES = 24 * MEGABYTE;
/** SQLite's own limit lies a little higher. */
const MOST_FIELD_BYTES = 500 * MEGABYTE;
/** The cache never takes the room that edits and results need. */
const DISK_RESERVE_BYTES = 100 * MEGABYTE;

interface FieldRow {
  id: number;
  key: string;
  checksum: Buffer;
  data: Buffer;
}

/** Marched fields in the project file. Beyond the limit, those unused for longest go. No failure here fails a solve. */
export class FieldStore implements FieldCache {
  private readonly waiting = new Map<string, Uint8Array>();
  private readonly used = new Set<string>();
  private lastRead = 0;
  private ahead?: FieldRow;
  /** Its pages do not fit together, so deleting from it might free pages that belong to another table. */
  private broken = false;

  constructor(private readonly file: ProjectFile) {}

  get limitBytes(): number {
    return this.file.setting('field_limit_bytes') ?? DEFAULT_LIMIT_BYTES;
  }

  get bytes(): number {
    return this.attempt(() => this.file.sql<number>('SELECT total(bytes) FROM fields').pluck().get()) ?? 0;
  }

  get(key: string): Uint8Array | undefined {
    const waiting = this.waiting.get(key);
    if (waiting) return Buffer.from(waiting);
    const row = this.ahead?.key === key ? this.ahead : this.read('key = ?', key);
    if (!row) return undefined;
    [this.lastRead, this.ahead] = [row.id, undefined];
    this.used.delete(key);
    this.used.add(key);
    return row.data;
  }

  /** A solve mostly asks for fields in the order in which an earlier one stored them. */
  readAhead(): void {
    this.ahead ??= this.read('id > ? ORDER BY id LIMIT 1', this.lastRead);
  }

  put(key: string, field: Uint8Array): void {
    if (this.file.readOnly || field.length > Math.min(this.limitBytes, MOST_FIELD_BYTES)) return;
    this.waiting.set(key, field);
    if (this.waitingBytes >= BATCH_BYTES) this.flush();
  }

  /** Commits what `get` and `put` have gathered. */
  flush(): void {
    if ((this.waiting.size || this.used.size) && !this.broken) {
      this.attempt(() => {
        this.file.requireWritable();
        const { bavail, bsize } = statfsSync(this.file.path);
        if (bavail * bsize < this.waitingBytes + DISK_RESERVE_BYTES) return;
        this.file.db.transaction(() => this.storeGathered())();
      });
    }
    this.waiting.clear();
    this.used.clear();
    this.ahead = undefined;
  }

  async setLimit(bytes: number): Promise<void> {
    this.file.setSetting('field_limit_bytes', bytes);
    await this.shrinkTo(bytes);
  }

  clear(): Promise<void> {
    this.file.requireWritable();
    this.waiting.clear();
    this.ahead = undefined;
    return this.shrinkTo(0);
  }

  /** Replaces broken tables with empty ones. It rewrites the whole file, which alone finds all of their pages. */
  mend(): void {
    if (!this.broken || this.file.readOnly) return;
    const { db } = this.file;
    const ours = "FROM sqlite_schema WHERE tbl_name IN ('fields', 'field_data')";
    this.attempt(() => {
      const definitions = db.prepare<[], string>(`SELECT sql ${ours} AND sql IS NOT NULL`).pluck().all();
      db.unsafeMode(true);
      try {
        db.transaction(() => {
          db.exec(`PRAGMA writable_schema = ON; DELETE ${ours}; PRAGMA writable_schema = RESET`);
          db.exec(definitions.join(';'));
        })();
      } finally {
        db.unsafeMode(false);
      }
      this.broken = false;
      db.exec('VACUUM');
    });
  }

  private read(condition: string, value: string | number): FieldRow | undefined {
    return this.attempt(() => {
      const row = this.file
        .sql<FieldRow>(`SELECT * FROM fields JOIN field_data USING (id) WHERE ${condition}`)
        .get(value);
      if (row) verified(row.data, row.checksum, 'a field');
      return row;
    });
  }

  private get waitingBytes(): number {
    return [...this.waiting.values()].reduce((sum, field) => sum + field.length, 0);
  }

  private storeGathered(): void {
    let use = this.file.sql<number>('SELECT ifnull(max(last_use), 0) FROM fields').pluck().get() ?? 0;
    for (const key of this.used) this.file.sql('UPDATE fields SET last_use = ? WHERE key = ?').run(++use, key);
    for (const [key, field] of this.waiting) {
      this.remove(key);
      this.evictDownTo(this.limitBytes - field.length);
      const { lastInsertRowid: id } = this.file
        .sql('INSERT INTO fields VALUES (NULL, ?, ?, ?, ?)')
        .run(key, field.length, ++use, checksumOf(field));
      this.file.sql('REPLACE INTO field_data VALUES (?, ?)').run(id, field);
    }
  }

  private remove(key: string): void {
    this.file.sql('DELETE FROM field_data WHERE id IN (SELECT id FROM fields WHERE key = ?)').run(key);
    this.file.sql('DELETE FROM fields WHERE key = ?').run(key);
  }

  private evictDownTo(bytes: number): void {
    const oldest = this.file.sql<string>(
      'SELECT key FROM (SELECT key, sum(bytes) OVER (ORDER BY last_use DESC) AS kept FROM fields) WHERE kept > ?',
    );
    for (const key of oldest.pluck().all(bytes)) this.remove(key);
  }

  private async shrinkTo(bytes: number): Promise<void> {
    for (let left = this.bytes; left > bytes && !this.broken; left -= BATCH_BYTES) {
      this.attempt(this.file.db.transaction(() => this.evictDownTo(Math.max(bytes, left - BATCH_BYTES))));
      await nextTurn();
    }
    this.mend();
    await this.file.shrink();
  }

  private attempt<Value>(work: () => Value): Value | undefined {
    try {
      return work();
    } catch (error) {
      // A wrong checksum needs no mending: the field is marched again and replaced.
      if (isDamage(error) && !(error instanceof Damage)) this.broken = true;
      return undefined;
    }
  }
}
