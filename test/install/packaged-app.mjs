// Packs the unpacked Linux application outside the checkout, and plans a network in it.
// It packs the Electron in ELECTRON_OVERRIDE_DIST_PATH where that is set. It needs xvfb-run and gdal_translate.
import { chromium, expect } from '@playwright/test';
import { build } from 'electron-builder';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { islandGrid, threeStations } from '../e2e/support/fixtures.ts';

const PATIENCE = { timeout: 90_000 };
const scratch = mkdtempSync(join(tmpdir(), 'seabranch-package-'));

async function pack() {
  const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const config = {
    extends: './electron-builder.config.cjs',
    directories: { output: scratch },
    ...(electronDist && { electronDist }),
  };
  await build({ linux: ['dir'], config });
  const folder = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('unpacked')),
  );
  expect(readdirSync(join(folder, 'resources', 'app', 'node_modules')).sort()).toEqual(['better-sqlite3', 'h5wasm']);
  return join(folder, 'seabranch-desktop');
}

/** A scenario on a netCDF-4 grid, whose reader is the one library beside SQLite that is not bundled. */
function writeScenario() {
  writeFileSync(join(scratch, 'island.asc'), islandGrid());
  execFileSync('gdal_translate', ['-q', '-a_srs', 'EPSG:4326', '-co', 'FORMAT=NC4', 'island.asc', 'island.nc'], {
    cwd: scratch,
  });
  writeFileSync(
    join(scratch, 'plan.json'),
    JSON.stringify({ version: 1, ...threeStations, bathymetry: ['island.nc'] }),
  );
  return join(scratch, 'plan.json');
}

async function plan(page) {
  const call = (...args) => page.evaluate((list) => window.seabranch.call(...list), args);
  const results = async () => (await call('projectState'))?.results ?? [];
  await page.getByRole('button', { name: /^Western Mediterranean/ }).click(PATIENCE);
  await expect(page.getByRole('tabpanel', { name: 'Result', exact: true })).toContainText('5 stations', PATIENCE);

  await call('importScenario', 'import', writeScenario());
  await page.getByRole('button', { name: `Scenario: ${threeStations.name}` }).waitFor(PATIENCE);
  await page.getByRole('button', { name: 'Solve', exact: true }).click(PATIENCE);
  await expect.poll(results, PATIENCE).toHaveLength(2);
  await expect(page.getByRole('tabpanel', { name: 'Result', exact: true })).toContainText('3 stations', PATIENCE);
}

async function withWindow(executable, work) {
  const userData = join(scratch, 'user-data');
  const flags = ['--remote-debugging-port=0', '--disable-gpu', ...(process.getuid() ? [] : ['--no-sandbox'])];
  const env = { ...process.env, SEABRANCH_USER_DATA: userData };
  const app = spawn('xvfb-run', ['--auto-servernum', executable, ...flags], {
    cwd: scratch,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(app, 'exit');
  let log = '';
  app.stderr.on('data', (text) => (log += text));
  try {
    await expect.poll(() => log, PATIENCE).toMatch(/ws:\/\/\S+\s/);
    const [context] = (await chromium.connectOverCDP(/ws:\/\/\S+/.exec(log)[0], { noDefaults: true })).contexts();
    await work(context.pages()[0] ?? (await context.waitForEvent('page', PATIENCE)));
  } finally {
    if (app.exitCode === null) process.kill(-app.pid);
    await ended;
  }
}

try {
  await withWindow(await pack(), plan);
  console.log('ok  the unpacked application solved an example and a scenario on a netCDF-4 grid');
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
