// `npm start [-- PROJECT.seabranch]`: builds Seabranch and opens its window, or says why it cannot.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const electronPackage = join(root, 'node_modules', 'electron');
const DOWNLOAD_LIMIT_MS = 15 * 60_000;
/** Electron that fails sooner than this never had a window. */
const START_MS = 10_000;

function giveUp(reason) {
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

if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  giveUp('there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set).');
}

const build = spawnSync('npm run --silent build', { cwd: root, shell: true, stdio: 'inherit' });
if (build.status !== 0) process.exit(build.status ?? 1);

// npm runs scripts in the project's root, but a path was typed from wherever the user was.
const typedIn = process.env.INIT_CWD ?? process.cwd();
// Some editors' terminals set this, which would start Electron as a plain Node.
const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
const executable = installedElectron() ?? downloadElectron();
const startedAt = Date.now();
const electron = spawn(executable, [root, ...process.argv.slice(2)], {
  cwd: typedIn,
  env,
  stdio: ['inherit', 'inherit', 'pipe'],
});

let complaints = '';
let stoppedByUser = false;
electron.stderr.on('data', (text) => {
  complaints = (complaints + text).slice(-4000);
  process.stderr.write(text);
});
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    stoppedByUser = true;
    electron.kill(signal);
  });
}

function likelyCause() {
  if (/as root/i.test(complaints)) return 'Electron’s sandbox does not run as root. Start it as an ordinary user.';
  if (/sandbox/i.test(complaints)) {
    const helper = join(executable, '..', 'chrome-sandbox');
    return `this system keeps Electron from starting its sandbox. To allow it:\n  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`;
  }
  if (/shared librar/i.test(complaints)) return 'a system library that Electron needs is missing; it is named above.';
  if (/display|X server/i.test(complaints)) return 'the display does not answer.';
  return 'Electron stopped as it started; its own words are above.';
}

electron.on('error', (error) => giveUp(`Electron could not be started (${error.message}).`));
electron.on('close', (status) => {
  if (status !== 0 && !stoppedByUser && Date.now() - startedAt < START_MS) giveUp(likelyCause());
  process.exit(status ?? (stoppedByUser ? 0 : 1));
});
