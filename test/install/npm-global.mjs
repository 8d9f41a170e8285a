// Installs Seabranch globally into a scratch prefix, from a tarball and from a git URL, and uses it from elsewhere.
// It tests the last commit. Name "tarball" or "git" to try only one. It needs the npm registry.
// Python and the compiler are hidden from it. NPM_VERSION=10 tries that npm.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bareMachine, root } from './support/bare-machine.mjs';
import { SOLVE_WITH_HIGHS } from './support/highs.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'seabranch install é-'));
const run = bareMachine(scratch, Number(process.env.NPM_VERSION ?? 11));

function clone(name) {
  run(scratch, 'git', 'clone', '--quiet', root, name);
  return join(scratch, name);
}

const SOURCES = {
  tarball() {
    const folder = clone('packed');
    if (existsSync(join(root, 'node_modules'))) symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    return join(folder, run(folder, 'npm', 'pack', '--silent').trim());
  },
  git: () => `git+${pathToFileURL(root)}`,
};

function tryInstalled(prefix, folder) {
  const seabranch = (...args) => run(folder, join(prefix, 'bin', 'seabranch'), ...args);
  const solved = JSON.parse(
    seabranch('solve', 'example:western-mediterranean', '--json', '--out', 'out', '--save', 'plan.seabranch'),
  );
  assert(solved.cables.length > 0 && solved.cost.total > 0, 'the example has no network');
  for (const file of ['report.html', 'route-list.xlsx', 'network.kml'])
    assert(existsSync(join(folder, 'out', file)), `no ${file}`);
  const again = JSON.parse(seabranch('solve', 'plan.seabranch', '--json'));
  assert(Math.abs(again.cost.total / solved.cost.total - 1) < 1e-6, 'the saved project gives another total');
  writeFileSync(join(folder, 'line.csv'), 'WKT,name\n"LINESTRING (500000 4150000,510000 4150000)",Link\n');
  assert.match(seabranch('inspect', 'line.csv', '--crs', 'EPSG:2100'), /GGRS87 to WGS 84/);
  assert.match(run(join(prefix, 'lib', 'node_modules', 'seabranch'), 'node', '-e', SOLVE_WITH_HIGHS), /Optimal/);
}

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
    const [prefix, folder] = ['prefix', 'work'].map((kind) => join(scratch, `${name} ${kind}`));
    mkdirSync(folder);
    run(folder, 'npm', 'install', '--global', '--prefix', prefix, '--loglevel=error', SOURCES[name]());
    tryInstalled(prefix, folder);
    console.log(`ok  ${name}: installed, solved and saved with Node ${run(folder, 'node', '--version').trim()}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
