// Packs the Linux application outside the checkout, and plans a network in it. It needs xvfb-run and gdal_translate.
// It packs the Electron in ELECTRON_OVERRIDE_DIST_PATH where that is set.
// With --deb, as root, it installs the .deb on this system, opens a project by its file type, and removes the package again.
import { chromium, expect } from '@playwright/test';
import { build } from 'electron-builder';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { threeStations } from '../e2e/support/fixtures.ts';
import * as debian from './support/debian.mjs';
import { SOLVE_WITH_HIGHS } from './support/highs.mjs';
import { WRECK, writeNetcdfScenario, writeShapefile } from './support/unbundled.mjs';

const PATIENCE = { timeout: 90_000 };
const SQLITE_NODE_API = 10;
const INSTALLED = '/opt/Seabranch';
const EXECUTABLE = 'seabranch-desktop';
const COMPILED_SQLITE = 'node_modules/better-sqlite3/build';
const scratch = mkdtempSync(join(tmpdir(), 'seabranch-package-'));

async function pack(target, ending) {
  const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const config = {
    extends: './electron-builder.config.cjs',
    directories: { output: scratch },
    ...(electronDist && { electronDist }),
  };
  await build({ linux: [target], config });
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(ending)),
  );
}

/** Checks the modules that were shipped. An Electron too old for SQLite's own binary is then lent the checkout's. */
function prepareModules(folder) {
  const app = join(folder, 'resources', 'app');
  expect(readdirSync(join(app, 'node_modules')).sort()).toEqual(['better-sqlite3', 'gdal3.js', 'h5wasm', 'highs']);
  for (const file of ['gdal3.js/LICENSE', 'highs/LICENSE'])
    expect(existsSync(join(app, 'node_modules', file))).toBe(true);
  expect(existsSync(join(app, COMPILED_SQLITE))).toBe(false);
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const nodeApi = Number(execFileSync(join(folder, EXECUTABLE), ['-p', 'process.versions.napi'], { env }));
  expect(
    execFileSync(join(folder, EXECUTABLE), ['-e', SOLVE_WITH_HIGHS], { env, cwd: app, encoding: 'utf8' }),
  ).toContain('Optimal');
  if (nodeApi >= SQLITE_NODE_API) return;
  console.log(`This Electron has Node-API ${nodeApi}, so it runs with the SQLite in ${COMPILED_SQLITE}.`);
  cpSync(COMPILED_SQLITE, join(app, COMPILED_SQLITE), { recursive: true });
}

async function plan(page) {
  const call = (...args) => page.evaluate((list) => window.seabranch.call(...list), args);
  const results = async () => (await call('projectState'))?.results ?? [];
  await page.getByRole('button', { name: /^Western Mediterranean/ }).click(PATIENCE);
  await expect(page.getByRole('tabpanel', { name: 'Result', exact: true })).toContainText('5 stations', PATIENCE);

  expect(await call('previewLayer', writeShapefile(scratch))).toMatchObject(WRECK);
  await call('importScenario', 'import', writeNetcdfScenario(scratch));
  await page.getByRole('button', { name: `Scenario: ${threeStations.name}` }).waitFor(PATIENCE);
  await page.getByRole('button', { name: 'Solve', exact: true }).click(PATIENCE);
  await expect.poll(results, PATIENCE).toHaveLength(2);
  await expect(page.getByRole('tabpanel', { name: 'Result', exact: true })).toContainText('3 stations', PATIENCE);
}

/** Runs a command on a display of its own for as long as `work` takes, which can read its standard error. */
async function onDisplay(command, work) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', SEABRANCH_USER_DATA: mkdtempSync(join(scratch, 'user-data-')) };
  // Chromium's sandbox refuses to run as root.
  if (!process.getuid()) env.ELECTRON_DISABLE_SANDBOX = '1';
  const app = spawn('xvfb-run', ['--auto-servernum', ...command], {
    cwd: scratch,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(app, 'exit');
  let log = '';
  app.stderr.setEncoding('utf8').on('data', (text) => (log += text));
  try {
    await work(() => log);
  } finally {
    if (app.exitCode === null) process.kill(-app.pid);
    await ended;
  }
}

async function tryPlanning(folder) {
  await onDisplay([join(folder, EXECUTABLE), '--remote-debugging-port=0', '--disable-gpu'], async (log) => {
    await expect.poll(log, PATIENCE).toMatch(/ws:\/\/\S+\s/);
    const [context] = (await chromium.connectOverCDP(/ws:\/\/\S+/.exec(log())[0], { noDefaults: true })).contexts();
    await plan(context.pages()[0] ?? (await context.waitForEvent('page', PATIENCE)));
  });
  console.log(
    `ok  the application in ${folder} solved an example and a scenario on a netCDF-4 grid, and read a Shapefile`,
  );
}

async function tryAssociation() {
  const project = join(scratch, 'Câble sud.seabranch');
  cpSync('test/integration/project/version-1.seabranch', project);
  await onDisplay(['sh', '-c', debian.OPEN_BY_ASSOCIATION, 'sh', project], (log) =>
    expect.poll(log, PATIENCE).toContain('"Câble sud – Seabranch"'),
  );
  console.log('ok  a project opened by its file type');
}

async function tryDeb() {
  if (debian.isInstalled()) throw new Error('Seabranch is installed on this system, and this test would remove it.');
  // apt reads the package as another user.
  chmodSync(scratch, 0o755);
  debian.install(await pack('deb', '.deb'));
  try {
    debian.expectLibrariesDeclared();
    console.log('ok  the .deb installed, and declares every library that it links to');
    prepareModules(INSTALLED);
    await tryAssociation();
    await tryPlanning(INSTALLED);
  } finally {
    rmSync(join(INSTALLED, 'resources', 'app', COMPILED_SQLITE), { recursive: true, force: true });
    debian.uninstall();
  }
  expect(existsSync(INSTALLED)).toBe(false);
}

async function tryUnpacked() {
  const folder = await pack('dir', 'unpacked');
  prepareModules(folder);
  await tryPlanning(folder);
}

try {
  await (process.argv.includes('--deb') ? tryDeb() : tryUnpacked());
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
