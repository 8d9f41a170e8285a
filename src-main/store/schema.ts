// A project may come from anyone, and SQLite runs whatever triggers, views and expressions a file's schema holds.
// So a file must have exactly the schema that the migrations make, which is checked before any table is read.
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../domain/errors';
import { Damage } from './failures';
import { migrate, versionOf, type Migration } from './migrate';

const MOST_NAME_CHARACTERS = 60;

interface SchemaEntry {
  type: string;
  name: string;
  tbl_name: string;
  sql: string | null;
}

const entriesOf = (db: Database): SchemaEntry[] =>
  db.prepare<[], SchemaEntry>('SELECT type, name, tbl_name, sql FROM sqlite_schema').all();

const isAmong = (entries: SchemaEntry[], entry: SchemaEntry): boolean =>
  entries.some((other) => JSON.stringify(other) === JSON.stringify(entry));

function schemaMadeBy(migrations: readonly Migration[]): { required: SchemaEntry[]; allowed: SchemaEntry[] } {
  const model = new Sqlite(':memory:');
  try {
    migrate(model, migrations);
    const required = entriesOf(model);
    // Database viewers leave SQLite's own tables of statistics behind, which run nothing.
    model.exec('ANALYZE');
    return { required, allowed: entriesOf(model) };
  } finally {
    model.close();
  }
}

export function checkSchema(db: Database, migrations: readonly Migration[]): void {
  const { required, allowed } = schemaMadeBy(migrations.slice(0, versionOf(db)));
  const found = entriesOf(db);
  if (!required.every((entry) => isAmong(found, entry))) throw new Damage('a table is changed or missing');
  const foreign = found.find((entry) => !isAmong(allowed, entry));
  if (!foreign) return;
  const name = JSON.stringify(String(foreign.name).slice(0, MOST_NAME_CHARACTERS));
  throw new InputError(
    `"${db.name}" is not opened, because another program has added the ${foreign.type} ${name} to it. It has been left as it was. Remove that from it, or ask for a copy as Seabranch saved it.`,
  );
}
