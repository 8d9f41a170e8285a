import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const electronPackage = join(root, 'node_modules', 'electron');
const DOWNLOAD_LIMIT_MS = 15 * 60_000;

export function giveUp(reason) {
  console.error(`\nSeabranch cannot open its window: ${reason}\n`);
  console.error('Without a window, `npm run demo` solves an example and writes its report and route lists.');
  process.exit(1);
}

function installedElectron() {
  const record = join(electronPackage, 'path.txt');
  const name = existsSync(record) ? readFileSync(record, 'utf8').trim() : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(electronPackage, 'dist'), name);
  return existsSync(path) ? path : undefined;
}

function downloadElectron() {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) giveUp('there is no Electron in ELECTRON_OVERRIDE_DIST_PATH.');
  console.error('Downloading Electron (first run only)...');
  // By name, so that it runs on the Node that was installed with the dependencies.
  const options = { cwd: root, shell: true, encoding: 'utf8', timeout: DOWNLOAD_LIMIT_MS };
  const { stderr } = spawnSync('node node_modules/electron/install.js', options);
  const cause = /\w*Error\b.*/.exec(stderr ?? '')?.[0] ?? 'no answer';
  return (
    installedElectron() ??
    giveUp(
      `Electron could not be downloaded (${cause}).\nThe first start needs the internet, or a mirror in ELECTRON_MIRROR.`,
    )
  );
}

/** The path of Electron, which is downloaded if need be. Ends the process where no window could open. */
export function requireElectron() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    giveUp('there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set).');
  }
  return installedElectron() ?? downloadElectron();
}
