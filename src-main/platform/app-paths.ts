import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('The installation is incomplete: package.json is missing.');
  return findPackageRoot(dirname(folder));
}

/** The same for the sources, the build and an installed copy. */
export const packageRoot: string = findPackageRoot(__dirname);

export const resourcePath = (...parts: string[]): string => join(packageRoot, 'resources', ...parts);

/** The built entry of `NAME.worker.ts`. */
export const workerPath = (name: string): string => join(packageRoot, 'out', 'main', `${name}.worker.js`);
