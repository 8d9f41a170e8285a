import type { PyramidInfo, TileKey } from '../bathymetry/pyramid';
import { seal, unseal, type Sealed } from './checksums';
import { Damage } from './failures';
import type { ProjectFile } from './project-file';

export interface SourceDocument {
  content: 'elevation' | 'values';
  /** Of its samples and where they lie: equal for the same grid, whatever its name. */
  digest: string;
  /** Of its tiles. */
  bytes: number;
  pyramid: PyramidInfo;
}

export interface SourceRecord extends SourceDocument {
  id: number;
  name: string;
}

export interface Tile extends TileKey {
  data: Uint8Array;
}

const TILES_AT_ONCE = 200;

/**
 * A row with no name is a grid that is still being imported, or was deleted. So an import can commit its tiles as they
 * come, and yet appear all at once.
 */
export class SourceTable {
  constructor(private readonly file: ProjectFile) {}

  list(): SourceRecord[] {
    return this.file
      .sql<Sealed & { id: number; name: string }>('SELECT * FROM sources WHERE name IS NOT NULL ORDER BY id')
      .all()
      .map((row) => ({ id: row.id, name: row.name, ...unseal<SourceDocument>(row, 'a grid') }));
  }

  /** Of a deleted grid too, on which a result may still stand. */
  document(id: number): SourceDocument {
    const row = this.file.sql<Sealed>('SELECT * FROM sources WHERE id = ?').get(id);
    if (!row) throw new Damage('a grid is missing');
    return unseal(row, 'a grid');
  }

  reserve(): number {
    return Number(this.file.sql('INSERT INTO sources DEFAULT VALUES').run().lastInsertRowid);
  }

  setDocument(id: number, document: SourceDocument): void {
    this.file
      .sql('UPDATE sources SET document = :document, checksum = :checksum WHERE id = :id')
      .run({ id, ...seal(document) });
  }

  setName(id: number, name: string | null): void {
    this.file.sql('UPDATE sources SET name = ? WHERE id = ?').run(name, id);
  }

  addTiles(id: number, tiles: readonly Tile[]): void {
    for (const tile of tiles)
      this.file.sql('INSERT INTO tiles VALUES (:id, :level, :y, :x, :data)').run({ id, ...tile });
  }

  /** Its own compression carries its checksum. */
  tile(id: number, { level, x, y }: TileKey): Uint8Array | undefined {
    const query = this.file.sql<Buffer>('SELECT data FROM tiles WHERE source_id = ? AND level = ? AND y = ? AND x = ?');
    return query.pluck().get(id, level, y, x);
  }

  someTiles(id: number, offset: number): Tile[] {
    return this.file
      .sql<Tile>('SELECT level, x, y, data FROM tiles WHERE source_id = ? ORDER BY level, y, x LIMIT ? OFFSET ?')
      .all(id, TILES_AT_ONCE, offset);
  }

  /** Deletes a part of an import that was given up. False once nothing is left. */
  discardSome(id: number): boolean {
    const { changes } = this.file
      .sql('DELETE FROM tiles WHERE rowid IN (SELECT rowid FROM tiles WHERE source_id = ? LIMIT ?)')
      .run(id, TILES_AT_ONCE);
    if (!changes) this.file.sql('DELETE FROM sources WHERE id = ?').run(id);
    return changes > 0;
  }
}
