// Times whole command-line solves against one scikit-fmm cost field, in one run, and prints the table of docs/performance.md.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { kernelsPlugin } from '../../scripts/kernels-plugin.mjs';
import { grassRCost, scikitFmm } from './peers.mjs';
import { loadScenarios } from './scenarios.mjs';

const { values: options } = parseArgs({
  options: {
    scenarios: { type: 'string', default: '../shared/acceptance/scenarios' },
    repeats: { type: 'string', default: '5' },
  },
});
const repeats = Number(options.repeats);
/** Side, source column and row, the least distance at which error is taken, and repeats. */
const FIELD = [1204, 560, 520, 300, repeats].map(String);

const scratch = mkdtempSync(join(tmpdir(), 'seabranch-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const percent = (share, digits = 2) => `${(100 * share).toFixed(digits)}%`;

function node(args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: JSON.parse(stdout) };
}

function solveOnce(input, ...flags) {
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

function fileOf(scenario) {
  const file = join(mkdtempSync(join(scratch, 'scenario-')), 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

const summarise = (runs) => ({
  seconds: median(runs.map((run) => run.seconds)),
  bytes: Math.max(...runs.map((run) => run.bytes)),
  ...runs[0].output,
});
const measure = (scenario, ...flags) =>
  summarise(Array.from({ length: repeats }, () => solveOnce(fileOf(scenario), ...flags)));

function printTable(header, rows) {
  for (const cells of [header, header.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

const reference = scikitFmm(FIELD);
if (!reference) {
  console.error(
    'The benchmark is measured against scikit-fmm. Install it (on Debian: python3-scikit-fmm) and run it again.',
  );
  process.exit(1);
}
const M = median(reference.times);
const inM = (seconds) =>
  `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s = ${seconds < M / 2 ? `M / ${(M / seconds).toFixed(0)}` : `${(seconds / M).toFixed(1)} M`}`;
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}; medians of ${repeats} runs.\n`,
);

await build({
  configFile: false,
  logLevel: 'error',
  plugins: [kernelsPlugin()],
  ssr: { noExternal: true },
  build: { ssr: 'test/bench/march.ts', outDir: scratch, rolldownOptions: { output: { entryFileNames: 'march.mjs' } } },
});
const march = node([join(scratch, 'march.mjs'), ...FIELD]).output;
const grass = grassRCost(FIELD);
printTable(
  ['One cost field, 1.45 M nodes, one thread', 'Time', 'Worst error'],
  [
    ['scikit-fmm `travel_time`, first order', inM(M), percent(reference.error)],
    ['GRASS `r.cost -k`', ...(grass ? [inM(median(grass.times)), percent(grass.error)] : ['not installed', ''])],
    [
      'Seabranch, level seabed',
      inM(median(march.times)),
      `${percent(march.error)}; the finished route ${percent(march.routeError, 4)}`,
    ],
    ['Seabranch, rugged seabed', inM(median(march.ruggedTimes)), ''],
  ],
);

const { scenarios, ceilings, areStandIns } = loadScenarios(options.scenarios);
if (areStandIns)
  console.log(`There are no scenarios in ${options.scenarios}, so stand-ins of the same size are solved.\n`);
const [five, ten, fourteen, fifty] = Object.values(scenarios).map((scenario) => measure(scenario));
const exhaustive = summarise([solveOnce(fileOf(scenarios['scale-10']), '--exhaustive')]);
const larger = measure({
  ...scenarios['scale-05'],
  grid: { ...scenarios['scale-05'].grid, cellKm: scenarios['scale-05'].grid.cellKm / Math.sqrt(10) },
});

const newPrice = `--unit-cost=${1.5 * scenarios['scale-10'].branchingUnits.cost}`;
const pairs = Array.from({ length: repeats }, (_, i) => {
  const project = join(scratch, `project-${i}.seabranch`);
  return [solveOnce(fileOf(scenarios['scale-10']), '--save', project), solveOnce(project, newPrice)];
});
const [saved, again] = [0, 1].map((i) => summarise(pairs.map((pair) => pair[i])));
const fresh = summarise([solveOnce(fileOf(scenarios['scale-10']), newPrice)]);

const off = (result, total) => percent(result.cost.total / total - 1, 3);
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const row = (work, time, target, run, most, answer, holds) => [
  work,
  time,
  target,
  run ? megabytes(run.bytes) : '',
  most ? megabytes(most) : '',
  answer,
  holds && !(run?.bytes > most) ? 'yes' : '**no**',
];
const timed = (name, run, multiple, most, answer, isRight) =>
  row(name, inM(run.seconds), `${multiple} M`, run, most, answer, isRight && run.seconds <= multiple * M);
const ceiling = ceilings['scale-14.json'];
const slowestMarch = Math.max(median(march.times), median(march.ruggedTimes));
printTable(
  ['Work', 'Time', 'Target', 'Peak memory', 'Target', 'Answer', 'Holds'],
  [
    row(
      'One march, the slower of the two',
      inM(slowestMarch),
      'M / 5',
      undefined,
      undefined,
      '',
      slowestMarch <= M / 5,
    ),
    timed('scale-05', five, 4, 600e6, five.optimality, five.optimality === 'exact'),
    timed(
      'scale-10',
      ten,
      15,
      1.5e9,
      `${ten.optimality}; ${off(ten, exhaustive.cost.total)} from \`--exhaustive\``,
      ten.cost.total <= 1.0005 * exhaustive.cost.total,
    ),
    timed(
      'scale-14',
      fourteen,
      60,
      2e9,
      `${fourteen.optimality}${ceiling ? `; ${off(fourteen, ceiling)} from its ceiling` : ''}`,
      !(fourteen.cost.total > ceiling),
    ),
    timed(
      'scale-50',
      fifty,
      100,
      2e9,
      `${fifty.optimality}; ${off(fifty, fifty.withoutUnits.cost)} from its spanning tree; gap ${percent(fifty.gap ?? 0, 1)}`,
      fifty.cost.total < fifty.withoutUnits.cost,
    ),
    row('scale-10 into a new project', inM(saved.seconds), '', saved, undefined, saved.optimality, true).with(-1, ''),
    row(
      'scale-10 again from it, unit price changed',
      `${again.seconds.toFixed(2)} s = ${(again.seconds / saved.seconds).toFixed(2)} of that, ${(again.seconds / ten.seconds).toFixed(2)} of a plain solve`,
      '0.5',
      again,
      undefined,
      `${off(again, fresh.cost.total)} from a fresh solve`,
      again.seconds <= saved.seconds / 2 && Math.abs(again.cost.total / fresh.cost.total - 1) < 1e-6,
    ),
    row(
      `scale-05 with ${((larger.grid.columns * larger.grid.rows) / 1e6).toFixed(1)} M nodes`,
      `${larger.seconds.toFixed(2)} s = ${(larger.seconds / five.seconds).toFixed(1)} times scale-05`,
      '13 times',
      larger,
      3e9,
      larger.optimality,
      larger.seconds <= 13 * five.seconds,
    ),
    row(
      'scale-10 with `--exhaustive`, once',
      inM(exhaustive.seconds),
      '',
      exhaustive,
      undefined,
      exhaustive.optimality,
      true,
    ).with(-1, ''),
  ],
);
