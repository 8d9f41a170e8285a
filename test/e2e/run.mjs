// Runs the Playwright specs in real Electron. Arguments go to `playwright test`.
import { spawnSync } from 'node:child_process';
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
const display = needsDisplay ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24'] : [];
const [command, ...args] = [...display, ...playwright, ...process.argv.slice(2)];
process.exit(spawnSync(command, args, { stdio: 'inherit' }).status ?? 1);
