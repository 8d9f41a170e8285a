import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from './support';

const sqliteIn = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages['node_modules/better-sqlite3'];

function folderWithScripts() {
  const folder = temporaryFolder();
  cpSync('scripts', join(folder, 'scripts'), { recursive: true });
  return folder;
}

it('the lockfile keeps npm from compiling better-sqlite3', () => {
  expect(sqliteIn('.').gypfile, 'run "node scripts/mend-lockfile.mjs"').toBe(false);
});

it('a lockfile that npm has rewritten is mended', () => {
  const folder = folderWithScripts();
  const packages = { 'node_modules/better-sqlite3': { version: '13.0.0' } };
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages }));
  spawnSync(process.execPath, ['scripts/mend-lockfile.mjs'], { cwd: folder });
  expect(sqliteIn(folder)).toEqual({ version: '13.0.0', gypfile: false });
});

it('a first install that fails says why, even under npm run --silent', () => {
  const folder = folderWithScripts();
  writeFileSync(join(folder, 'package.json'), '{}');
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = { ...Object.fromEntries(inherited), npm_config_loglevel: 'silent' };
  const options = { cwd: folder, env, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, ['scripts/ensure-installed.mjs'], options);
  expect(status).toBe(1);
  expect(stderr).toMatch(/existing package-lock\.json.*The dependencies could not be installed/s);
});
