// Scenarios and results have new fields, and results a new origin. Each field is neutral when absent, and the new number
// keeps version 1, which would ignore them, from opening the file. Only the default relief changed its meaning.
import type { Database } from 'better-sqlite3';
import { checksumOf, seal, type Sealed } from '../checksums';

/** A damaged document is left as it is, to be reported when it is read. */
function onEtopo5({ document, checksum }: Sealed): Sealed | undefined {
  if (!checksum || !checksumOf(document).equals(checksum)) return undefined;
  const scenario = JSON.parse(document) as { bathymetry?: unknown[] };
  return scenario.bathymetry?.length ? undefined : seal({ ...scenario, bathymetry: ['builtin:etopo5'] });
}

/** In version 1, a scenario with no bathymetry was planned on ETOPO5. It now says so, as does each result's copy of it. */
export function newFields(db: Database): void {
  const tables = { scenarios: 'document IS NOT NULL', result_parts: "part = 'scenario'" };
  for (const [table, holdsScenario] of Object.entries(tables)) {
    const read = db.prepare<[number], Sealed>(`SELECT document, checksum FROM ${table} WHERE rowid = ?`);
    const write = db.prepare(`UPDATE ${table} SET document = :document, checksum = :checksum WHERE rowid = :row`);
    for (const row of db.prepare<[], number>(`SELECT rowid FROM ${table} WHERE ${holdsScenario}`).pluck().all()) {
      const sealed = onEtopo5(read.get(row)!);
      if (sealed) write.run({ row, ...sealed });
    }
  }
}
