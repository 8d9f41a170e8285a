// Runs the built command line in the Windows build of Node, and holds what it makes against this system's own.
// Its arguments are the command that starts that Node, such as: wine node.exe
import Sqlite from 'better-sqlite3';
import { unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './support/bare-machine.mjs';
import { writeNetcdfScenario, writeShapefile } from './support/unbundled.mjs';

/** Two builds of Node may round a sine differently in its last bit. */
const RELATIVE_TOLERANCE = 1e-9;
const NUMBER = /-?\d+\.\d+(?:e-?\d+)?/g;
const TIME_OF_WRITING = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;
const HANG_MS = 300_000;

const windowsNode = process.argv.slice(2);
assert(windowsNode.length, 'Name the command that starts the Windows build of Node.');
const scratch = mkdtempSync(join(tmpdir(), 'seabranch câble 海-'));

/** As npm would install it: an addon that was compiled here would hide the Windows one. */
function install() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const modules = Object.keys(dependencies).map((name) => `node_modules/${name}`);
  const filter = (path) => !path.endsWith(join('better-sqlite3', 'build'));
  for (const part of ['package.json', 'out/main', 'resources', ...modules]) {
    cpSync(join(root, part), join(scratch, 'app', part), { recursive: true, filter });
  }
}

function machine(name, [program, ...flags], separator) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeNetcdfScenario(folder);
  writeShapefile(folder);
  const path = (...parts) => parts.join(separator);
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity, timeout: HANG_MS };
  const node = (...args) => spawnSync(program, [...flags, ...args], options);
  const attempt = (...args) => node(path('..', 'app', 'out', 'main', 'cli.js'), ...args);
  function run(...args) {
    const { status, stdout, stderr, error } = attempt(...args);
    assert.equal(status, 0, `${name}: seabranch ${args.join(' ')}\n${error ?? stderr}`);
    return stdout;
  }
  return { folder, path, node, attempt, run };
}

function assertAlike(found, expected, what) {
  const [foundLines, expectedLines] = [found, expected].map((text) => text.replace(NUMBER, '#').split('\n'));
  for (const [i, line] of expectedLines.entries()) assert.equal(foundLines[i], line);
  assert.equal(foundLines.length, expectedLines.length, `${what} has more lines`);
  const expectedNumbers = expected.match(NUMBER) ?? [];
  for (const [i, number] of (found.match(NUMBER) ?? []).entries()) {
    const allowed = RELATIVE_TOLERANCE * Math.max(1, Math.abs(number));
    assert(Math.abs(number - expectedNumbers[i]) <= allowed, `${what} has ${number} for ${expectedNumbers[i]}`);
  }
}

function rowsOf(path) {
  const db = new Sqlite(path, { readonly: true });
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const rows = tables.flatMap((table) => db.prepare(`SELECT * FROM "${table}"`).all());
  db.close();
  // A geometry is compared by its size: its numbers are those of the GeoJSON.
  return rows
    .map((row) => JSON.stringify(row, (_, value) => (value?.type === 'Buffer' ? value.data.length : value)))
    .join('\n');
}

function textOf(path) {
  if (path.endsWith('.gpkg')) return rowsOf(path);
  if (!/\.(xlsx|kmz|zip)$/.test(path)) return readFileSync(path, 'utf8');
  const parts = Object.entries(unzipSync(readFileSync(path)));
  return parts.map(([name, bytes]) => `${name}\n${Buffer.from(bytes)}`).join('\n');
}

function check(what, work) {
  work();
  console.log(`ok  ${what}`);
}

try {
  install();
  const windows = machine('windows', windowsNode, '\\');
  const here = machine('here', [process.execPath], '/');
  const onBoth = (what, work) => check(what, () => assertAlike(work(windows), work(here), what));
  const outputsOf = ({ folder }, out) =>
    readdirSync(join(folder, out))
      .map((name) => `${name}\n${textOf(join(folder, out, name)).replace(TIME_OF_WRITING, 'TIME')}`)
      .join('\n');
  assert.equal(windows.node('-p', 'process.platform').stdout?.trim(), 'win32');

  onBoth('solves an example on two threads, and saves it', ({ run }) =>
    run('solve', 'example:western-mediterranean', '--json', '--threads', '2', '--save', 'réseau 海.seabranch'),
  );
  onBoth('reopens the project and exports it', (each) => {
    each.run('solve', 'réseau 海.seabranch', '--out', each.path('new', 'outputs'));
    return outputsOf(each, 'new/outputs');
  });
  onBoth('adds a scenario on a netCDF-4 grid to the project', ({ run }) =>
    run('solve', 'plan.json', '--json', '--save', 'réseau 海.seabranch'),
  );
  onBoth('reads a Shapefile in a national grid', ({ run }) => run('inspect', 'wreck.shp', '--as', 'layer', '--json'));
  check('saves a project that this system opens', () => {
    const [theirs, ours] = ['../windows', '.'].map((from) =>
      here.run('solve', `${from}/réseau 海.seabranch`, '--json'),
    );
    assertAlike(theirs, ours, 'the project from Windows');
  });
  for (const mode of [0o444, 0o644]) {
    onBoth(`solves a version 1 project with mode ${mode.toString(8)}`, ({ folder, run }) => {
      const name = `old ${mode}.seabranch`;
      cpSync(join(root, 'test/integration/project/version-1.seabranch'), join(folder, name));
      chmodSync(join(folder, name), mode);
      return run('solve', name, '--json');
    });
  }
  onBoth('leaves the same files', ({ folder }) => readdirSync(folder).join('\n'));
  check('refuses a missing file with status 2', () => assert.equal(windows.attempt('solve', 'lost.json').status, 2));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
