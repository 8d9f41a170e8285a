import type { Optimality } from '../domain/result/result';
import { seal, unseal, type Sealed } from './checksums';
import { Damage } from './failures';
import type { ProjectFile } from './project-file';

/** What lists of results need, so that the networks themselves are read only on demand. */
export interface ResultHeading {
  origin: 'solve' | 'alternative' | 'sweep' | 'route' | 'revision';
  createdAt: string;
  /** Of a revision: when its route last changed. */
  editedAt?: string;
  /** Of all that it was worked out from. It is stale while its scenario's differs. */
  inputsDigest: string;
  currency: string;
  cost: number;
  risk: number;
  lengthKm: number;
  branchingUnits: number;
  optimality: Optimality;
}

export interface ResultRecord extends ResultHeading {
  id: number;
  scenarioId: number;
  name: string;
}

/** A row with no name is a result that was deleted and that undo can bring back. */
export class ResultTable {
  constructor(private readonly file: ProjectFile) {}

  list(): ResultRecord[] {
    return this.file
      .sql<Sealed & { id: number; scenario_id: number; name: string }>(
        `SELECT results.* FROM results JOIN scenarios ON scenarios.id = scenario_id
         WHERE name IS NOT NULL AND scenarios.document IS NOT NULL ORDER BY results.id DESC`,
      )
      .all()
      .map((row) => ({
        id: row.id,
        scenarioId: row.scenario_id,
        name: row.name,
        ...unseal<ResultHeading>(row, 'a result'),
      }));
  }

  /** `sourceIds` gives the grid behind each name in the result's own copy of its scenario. */
  add(scenarioId: number, name: string, heading: ResultHeading, sourceIds: ReadonlyMap<string, number>): number {
    const { lastInsertRowid: id } = this.file
      .sql('INSERT INTO results VALUES (NULL, :scenarioId, :name, :checksum, :document)')
      .run({ scenarioId, name, ...seal(heading) });
    this.addSources(Number(id), sourceIds);
    return Number(id);
  }

  heading(id: number): ResultHeading {
    return unseal(this.file.sql<Sealed>('SELECT checksum, document FROM results WHERE id = ?').get(id)!, 'a result');
  }

  setHeading(id: number, heading: ResultHeading, sourceIds: ReadonlyMap<string, number>): void {
    this.file
      .sql('UPDATE results SET checksum = :checksum, document = :document WHERE id = :id')
      .run({ id, ...seal(heading) });
    this.file.sql('DELETE FROM result_sources WHERE result_id = ?').run(id);
    this.addSources(id, sourceIds);
  }

  setName(id: number, name: string | null): void {
    this.file.sql('UPDATE results SET name = ? WHERE id = ?').run(name, id);
  }

  sourceIds(id: number): Map<string, number> {
    const rows = this.file.sql<[string, number]>('SELECT name, source_id FROM result_sources WHERE result_id = ?');
    return new Map(rows.raw().all(id));
  }

  setPart(id: number, part: string, value: unknown): void {
    this.file
      .sql('REPLACE INTO result_parts VALUES (:id, :part, :checksum, :document)')
      .run({ id, part, ...seal(value) });
  }

  deletePart(id: number, part: string): void {
    this.file.sql('DELETE FROM result_parts WHERE result_id = ? AND part = ?').run(id, part);
  }

  partNames(id: number): string[] {
    return this.file
      .sql<{ part: string }>('SELECT part FROM result_parts WHERE result_id = ?')
      .all(id)
      .map(({ part }) => part);
  }

  /** The network as `result`, its inputs as `scenario`, and each study under its own name. */
  parts(id: number): Record<string, unknown> {
    const rows = this.file.sql<Sealed & { part: string }>('SELECT * FROM result_parts WHERE result_id = ?').all(id);
    const parts = Object.fromEntries(rows.map((row) => [row.part, unseal(row, 'a result')]));
    if (!parts.result || !parts.scenario) throw new Damage('a result cannot be read');
    return parts;
  }

  private addSources(id: number, sourceIds: ReadonlyMap<string, number>): void {
    for (const source of sourceIds) this.file.sql('INSERT INTO result_sources VALUES (?, ?, ?)').run(id, ...source);
  }
}
