// Released. Never edit a migration: add the next one.
export const firstTables = `
  CREATE TABLE settings (
    name TEXT PRIMARY KEY,
    value ANY NOT NULL
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE sources (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT,
    checksum BLOB,
    document TEXT
  ) STRICT;

  CREATE TABLE tiles (
    source_id INTEGER NOT NULL REFERENCES sources,
    level INTEGER NOT NULL,
    y INTEGER NOT NULL,
    x INTEGER NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (source_id, level, y, x)
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    checksum BLOB,
    document TEXT
  ) STRICT;

  CREATE TABLE results (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    name TEXT,
    checksum BLOB NOT NULL,
    document TEXT NOT NULL
  ) STRICT;

  CREATE TABLE result_parts (
    result_id INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
    part TEXT NOT NULL,
    checksum BLOB NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (result_id, part)
  ) STRICT;

  CREATE TABLE result_sources (
    result_id INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
    name TEXT NOT NULL,
    source_id INTEGER NOT NULL REFERENCES sources,
    PRIMARY KEY (result_id, name)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE fields (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    bytes INTEGER NOT NULL,
    last_use INTEGER NOT NULL,
    checksum BLOB NOT NULL
  ) STRICT;

  CREATE TABLE field_data (
    id INTEGER PRIMARY KEY,
    data BLOB NOT NULL
  ) STRICT;
`;
