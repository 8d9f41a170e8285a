import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

function solveExample(limit, ...nodeFlags) {
  const command = [process.execPath, ...nodeFlags, 'out/main/cli.js', 'solve', 'example:western-mediterranean'];
  const args = ['-c', `ulimit -d ${limit} && exec "$@"`, 'bash', ...command, '--json', '--threads', '8'];
  const { status, stdout, stderr } = spawnSync('bash', args, { encoding: 'utf8', maxBuffer: Infinity });
  expect(status, stderr).toBe(0);
  const { cost, cables, optimality } = JSON.parse(stdout);
  return { cost, cables, optimality };
}

describe.runIf(process.platform === 'linux')('the first example', () => {
  it('has the same network with 3 GB as with no limit', () => {
    const unlimited = solveExample('"$(ulimit -Hd)"');
    expect(solveExample(3_000_000)).toEqual(unlimited);
    // Where no guard pages catch a stray address, each thread checks against the size that it last saw.
    expect(solveExample(3_000_000, '--wasm-enforce-bounds-checks')).toEqual(unlimited);
  });
});
