import type { Scenario } from '../domain/scenario/scenario';
import { seal, unseal, type Sealed } from './checksums';
import type { ProjectFile } from './project-file';

/** A row with no document is a scenario that was deleted and that undo can bring back. */
export class ScenarioTable {
  /** By checksum, so that an edit parses nothing again. */
  private parsed = new Map<string, Scenario>();

  constructor(private readonly file: ProjectFile) {}

  list(): { id: number; scenario: Scenario }[] {
    const entries = this.file
      .sql<{ id: number; key: string }>(
        'SELECT id, hex(checksum) AS key FROM scenarios WHERE document IS NOT NULL ORDER BY id',
      )
      .all()
      .map(({ id, key }) => ({ id, key, scenario: this.parsed.get(key) ?? this.read(id) }));
    this.parsed = new Map(entries.map(({ key, scenario }) => [key, scenario]));
    return entries.map(({ id, scenario }) => ({ id, scenario }));
  }

  reserve(): number {
    return Number(this.file.sql('INSERT INTO scenarios DEFAULT VALUES').run().lastInsertRowid);
  }

  set(id: number, scenario: Scenario | null): void {
    const sealed = scenario ? seal(scenario) : { document: null, checksum: null };
    if (scenario) this.parsed.set(sealed.checksum!.toString('hex').toUpperCase(), scenario);
    this.file
      .sql('UPDATE scenarios SET document = :document, checksum = :checksum WHERE id = :id')
      .run({ id, ...sealed });
  }

  private read(id: number): Scenario {
    return unseal(this.file.sql<Sealed>('SELECT * FROM scenarios WHERE id = ?').get(id)!, 'a scenario');
  }
}
