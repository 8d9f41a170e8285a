// Whole runs of the command line, with their time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const scratch = mkdtempSync(join(tmpdir(), 'seabranch-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const percent = (share, digits = 2) => `${(100 * share).toFixed(digits)}%`;

export function node(args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: JSON.parse(stdout) };
}

export function solveOnce(input, ...flags) {
  const PEAK_MEMORY_FILE = join(scratch, 'peak');
  writeFileSync(PEAK_MEMORY_FILE, '');
  const args = [
    '--require',
    resolve('test/bench/peak-memory.cjs'),
    'out/main/cli.js',
    'solve',
    input,
    '--json',
    '--threads=2',
    ...flags,
  ];
  return { ...node(args, { PEAK_MEMORY_FILE }), bytes: Number(readFileSync(PEAK_MEMORY_FILE, 'utf8')) };
}

export function fileOf(scenario) {
  const file = join(mkdtempSync(join(scratch, 'scenario-')), 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

export const summarise = (runs) => ({
  seconds: median(runs.map((run) => run.seconds)),
  bytes: Math.max(...runs.map((run) => run.bytes)),
  ...runs[0].output,
});
