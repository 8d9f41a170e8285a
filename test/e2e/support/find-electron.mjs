import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Electron's executable, if there is one. `require('electron')` would tell too, but downloads it where it is missing. */
export function findElectron() {
  const pathFile = join('node_modules', 'electron', 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8').trim() : 'electron';
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(process.cwd(), 'node_modules', 'electron', 'dist');
  return [process.env.ELECTRON_EXEC_PATH, join(dist, name)].find((path) => path && existsSync(path));
}
