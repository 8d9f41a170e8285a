// Runs the Playwright specs in real Electron. Arguments go to `playwright test`.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { findElectron } from './support/find-electron.mjs';

const hasCommand = (name) => !spawnSync(name, ['--help'], { stdio: 'ignore' }).error;
const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

const obstacle = !findElectron()
  ? 'Electron is not installed. Run "npx install-electron", or set ELECTRON_EXEC_PATH.'
  : needsDisplay && !hasCommand('xvfb-run') && 'There is no display. Install xvfb, or set DISPLAY.';

if (obstacle) {
  const rule = '!'.repeat(78);
  console.error(`\n${rule}\nEND-TO-END TESTS ${process.env.CI ? 'CANNOT RUN' : 'SKIPPED'}\n${obstacle}\n${rule}\n`);
  process.exit(process.env.CI ? 1 : 0);
}

const playwright = [process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'test'];
/** Two that looked for a free display from the same number could take the same one. */
const displayFrom = (number) =>
  needsDisplay
    ? ['xvfb-run', `--server-num=${number}`, '--auto-servernum', '--server-args=-screen 0 1600x1000x24']
    : [];

// A test waits about as long as it works. Windows on one display would share its focus and clipboard, so only displays of
// our own let two halves of the whole run go side by side.
const given = process.argv.slice(2);
const halves = [1, 2].map((half) => [`--shard=${half}/2`, `--output=test-results/half-${half}`]);
const runs = (needsDisplay && !given.length ? halves : [given]).map((own, i) => {
  const [command, ...args] = [...displayFrom(100 * (i + 1)), ...playwright, ...own];
  return once(spawn(command, args, { stdio: 'inherit' }), 'exit');
});
process.exit((await Promise.all(runs)).every(([status]) => status === 0) ? 0 : 1);
