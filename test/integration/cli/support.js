import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { asciiGrid } from '../../e2e/support/fixtures';
import { scratchFiles } from '../../unit/imports/support';

const CLI = fileURLToPath(new URL('../../../out/main/cli.js', import.meta.url));

export const region = (name, lon, lat, ...others) => ({
  name,
  stations: [{ name: `${name}port`, lon, lat, cost: 1e6 }, ...others],
});

/** Three stations on a level sea, far enough apart for a unit to pay, and a dearer second candidate in the east. */
export const TRIANGLE = {
  version: 1,
  name: 'Triangle',
  bathymetry: ['sea bed.asc'],
  cable: { costPerKm: 25_000 },
  branchingUnits: { cost: 100_000 },
  regions: [
    region('West', -0.8, -0.5),
    region('East', 0.8, -0.5, { name: 'Cape', lon: 0.7, lat: -0.4, cost: 3e6 }),
    region('North', 0, 0.8),
  ],
};

/** The built command line, run in a folder that holds plan.json and its grid. */
export function workplace() {
  const file = scratchFiles();
  file(
    'sea bed.asc',
    asciiGrid([-1, -1, 1, 1], 0.04, () => -1000),
  );
  file('plan.json', TRIANGLE);

  function start(args, node = process.execPath) {
    const child = spawn(node, [CLI, ...args], { cwd: file('.') });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    return { child, ended: new Promise((done) => child.on('close', (status) => done({ status, ...output }))) };
  }

  const run = (...args) => start(args).ended;

  async function print(...args) {
    const { status, stdout, stderr } = await run(...args);
    expect(status, stderr).toBe(0);
    return stdout;
  }

  return { file, start, run, print, ask: async (...args) => JSON.parse(await print(...args, '--json')) };
}

export const unitsOf = ({ nodes }) => nodes.filter(({ kind }) => kind === 'branchingUnit');
export const dollars = (amount) => `$${Math.round(amount).toLocaleString('en-US')}`;

/** A scenario that takes long to solve exhaustively. Its code page draws a warning, which tells a test that work has begun. */
export const SLOW = Buffer.from(
  JSON.stringify({
    ...TRIANGLE,
    name: 'Lent é',
    grid: { cellKm: 1 },
    regions: Array.from({ length: 12 }, (_, i) => region(`R${i}`, 0.9 * Math.cos(i), 0.9 * Math.sin(i))),
  }),
  'latin1',
);
