// `npm start [-- PROJECT.seabranch]`: builds Seabranch and opens its window, or says why it cannot.
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { giveUp, requireElectron, root } from './require-electron.mjs';

/** Electron that fails sooner than this never had a window. */
const START_MS = 10_000;

const build = spawnSync('npm run --silent build', { cwd: root, shell: true, stdio: 'inherit' });
if (build.status !== 0) process.exit(build.status ?? 1);

// npm runs scripts in the project's root, but a path was typed from wherever the user was.
const typedIn = process.env.INIT_CWD ?? process.cwd();
// Some editors' terminals set this, which would start Electron as a plain Node.
const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
const executable = requireElectron();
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
