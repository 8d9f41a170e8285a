// better-sqlite3 ships its binaries, and tells npm by `"gypfile": false` that there is nothing to compile. npm leaves that
// out whenever it writes package-lock.json, and an install from the lockfile then runs node-gyp, which needs Python and a
// compiler. So this puts it back after every change to the dependencies.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const path = new URL('../package-lock.json', import.meta.url);
const lock = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
const sqlite = lock?.packages['node_modules/better-sqlite3'];

if (sqlite && sqlite.gypfile !== false) {
  sqlite.gypfile = false;
  writeFileSync(path, `${JSON.stringify(lock, null, 2)}\n`);
}
