// Times the solver and the window against one scikit-fmm cost field, in one run, and prints the tables of docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { kernelsPlugin } from '../../scripts/kernels-plugin.mjs';
import { firstSolves, newProject } from './first-solves.mjs';
import { grassRCost, scikitFmm } from './peers.mjs';
import { loadScenarios, withFarCables, withLimits, withTenfoldVertices } from './scenarios.mjs';
import { fileOf, median, node, percent, scratch, solveOnce, summarise } from './timing.mjs';
import { timeWindow } from './window.mjs';

const { values: options } = parseArgs({
  options: {
    scenarios: { type: 'string', default: '../shared/acceptance/scenarios' },
    repeats: { type: 'string', default: '3' },
    only: { type: 'string', default: 'march,first,typed,scale,engineering,stress,window' },
  },
});
const repeats = Number(options.repeats);
/** Side, source column and row, the least distance at which error is taken, and repeats. */
const FIELD = [1204, 560, 520, 300, repeats].map(String);

const reference = scikitFmm(FIELD);
if (!reference) {
  console.error(
    'The benchmark is measured against scikit-fmm. Install it (on Debian: python3-scikit-fmm) and run it again.',
  );
  process.exit(1);
}
const { scenarios, ceilings, areStandIns } = loadScenarios(options.scenarios);

// A machine's speed drifts, so the reference is timed again between the rows, and nothing is printed until the end.
const timeReferenceAgain = () => reference.times.push(...scikitFmm([...FIELD.slice(0, -1), '1']).times);
const tables = [];

const timeCells = (seconds) => [
  `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s`,
  (seconds / median(reference.times)).toPrecision(2).replace(/.*e.*/, Number),
];
const TIME_HEADINGS = ['Time', 'Ratio to scikit-fmm'];

/** `rowsOf` is called once all has been timed. */
const addTable = (header, rowsOf) => tables.push({ header, rowsOf });

function printTable({ header, rowsOf }) {
  for (const cells of [header, header.map(() => '---'), ...rowsOf()]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

/** In rounds, so that a slow spell of the machine spoils one run of each and not all runs of one. */
function measure(wanted, ...flags) {
  const rounds = Array.from({ length: repeats }, () =>
    wanted.map((scenario) => {
      timeReferenceAgain();
      return solveOnce(fileOf(scenario), ...flags);
    }),
  );
  return wanted.map((_, i) => summarise(rounds.map((round) => round[i])));
}

const off = (run, total) => percent(run.cost.total / total - 1, 3);
const standing = ({ optimality, gap }) => (gap === undefined ? optimality : `${optimality}, gap ${percent(gap, 1)}`);

const addSolves = (rows) =>
  addTable(['Solve', ...TIME_HEADINGS, 'Peak memory', 'Answer'], () =>
    rows.map(([name, run, remark]) => [
      name,
      ...timeCells(run.seconds),
      `${Math.round(run.bytes / 1e6)} MB`,
      [standing(run), remark].filter(Boolean).join('; '),
    ]),
  );

async function march() {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [kernelsPlugin()],
    ssr: { noExternal: true },
    build: {
      ssr: 'test/bench/march.ts',
      outDir: scratch,
      rolldownOptions: { output: { entryFileNames: 'march.mjs' } },
    },
  });
  const ours = node([join(scratch, 'march.mjs'), ...FIELD]).output;
  const grass = grassRCost(FIELD);
  const errors = `${percent(ours.error)}; the finished route ${percent(ours.routeError, 4)}`;
  addTable(['One cost field, 1.45 M nodes, one thread', ...TIME_HEADINGS, 'Worst error'], () => [
    ['scikit-fmm `travel_time`, first order', ...timeCells(median(reference.times)), percent(reference.error)],
    ...(grass ? [['GRASS `r.cost -k`', ...timeCells(median(grass.times)), percent(grass.error)]] : []),
    ['Seabranch, level seabed', ...timeCells(median(ours.times)), errors],
    ['Seabranch, rugged seabed', ...timeCells(median(ours.ruggedTimes)), ''],
  ]);
}

function first() {
  const cases = firstSolves();
  const own = cases.map(([, scenario]) => scenario);
  const runs = measure(own);
  const bare = measure(own, '--no-comparisons');
  addSolves(
    cases.map(([name], i) => [
      name,
      runs[i],
      `${percent(bare[i].seconds / runs[i].seconds, 0)} of the time with \`--no-comparisons\``,
    ]),
  );
}

function typed() {
  const given = Object.entries(scenarios).filter(([name]) => name.startsWith('default-'));
  if (!given.length) return;
  const { faults, ship, territorialSeas, checks } = newProject();
  const { minShoreDistanceKm } = checks;
  const withNewer = ([, scenario]) => ({
    ...scenario,
    ...{ faults, ship, territorialSeas },
    checks: { ...scenario.checks, minShoreDistanceKm },
  });
  const runs = measure(given.flatMap((each) => [each[1], withNewer(each)]));
  const remarkOn = (i) =>
    `${(runs[2 * i + 1].seconds / runs[2 * i].seconds).toFixed(2)} times as long with every default`;
  addSolves(given.map(([name], i) => [name, runs[2 * i], remarkOn(i)]));
}

function scale() {
  const [five, ten, fourteen, fifty] = ['05', '10', '14', '50'].map((count) => scenarios[`scale-${count}`]);
  const finer = { ...five, grid: { ...five.grid, cellKm: five.grid.cellKm / Math.sqrt(10) } };
  const [larger, ...runs] = measure([finer, five, ten, fourteen, fifty]);
  const exhaustive = summarise([solveOnce(fileOf(ten), '--exhaustive')]);
  const newPrice = `--unit-cost=${1.5 * ten.branchingUnits.cost}`;
  const pairs = Array.from({ length: repeats }, (_, i) => {
    const project = join(scratch, `project-${i}.seabranch`);
    return [solveOnce(fileOf(ten), '--save', project), solveOnce(project, newPrice)];
  });
  const [saved, again] = [0, 1].map((i) => summarise(pairs.map((pair) => pair[i])));
  const fresh = solveOnce(fileOf(ten), newPrice).output;
  const ceiling = ceilings['scale-14.json'];
  addSolves([
    ['scale-05', runs[0]],
    ['scale-10', runs[1], `${off(runs[1], exhaustive.cost.total)} from \`--exhaustive\``],
    ['scale-14', runs[2], ceiling && `${off(runs[2], ceiling)} from its ceiling`],
    ['scale-50', runs[3], `${off(runs[3], runs[3].withoutUnits.cost)} from its spanning tree`],
    ['scale-10 into a new project', saved],
    ['scale-10 again from it, unit price changed', again, `${off(again, fresh.cost.total)} from a fresh solve`],
    [`scale-05 with ${((larger.grid.columns * larger.grid.rows) / 1e6).toFixed(1)} M nodes`, larger],
    ['scale-10 with `--exhaustive`, once', exhaustive],
  ]);
}

function timeThoseFound(rows) {
  const found = rows.filter(([, scenario]) => scenario);
  const runs = measure(found.map(([, scenario]) => scenario));
  if (found.length) addSolves(found.map(([name], i) => [name, runs[i]]));
}

function engineering() {
  const names = ['reunion', 'mediterranean', 'crowded', 'africa'].map((place) => `engineering-${place}`);
  timeThoseFound(names.map((name) => [name, scenarios[name]]));
}

function stress() {
  const crowded = scenarios['engineering-crowded'];
  timeThoseFound([
    ['laying-gibraltar-network', scenarios['laying-gibraltar-network']],
    ['engineering-crowded with the limits enforced', crowded && withLimits(crowded)],
    ['engineering-crowded with ten times the vertices', crowded && withTenfoldVertices(crowded)],
    ['engineering-crowded with 416 more cables, outside the area', crowded && withFarCables(crowded)],
  ]);
}

async function window() {
  const project = join(scratch, 'Window.seabranch');
  solveOnce(fileOf(scenarios['engineering-mediterranean']), '--save', project);
  const rows = await timeWindow(project, repeats);
  if (!rows) return console.log('The window is not timed: that needs Electron and a display.');
  addTable(['In the window', ...TIME_HEADINGS], () =>
    rows.map(([name, times]) => [name, ...timeCells(median(times) / 1000)]),
  );
}

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}; medians of ${repeats} runs.\n`,
);
if (areStandIns)
  console.log(`There are no scenarios in ${options.scenarios}, so similar ones on the bundled relief are solved.\n`);
for (const part of [march, first, typed, scale, engineering, stress, window].filter(({ name }) =>
  options.only.includes(name),
)) {
  console.error(`Timing: ${part.name}`);
  await part();
}
tables.forEach(printTable);
const [quickestS, slowestS] = [Math.min, Math.max].map((pick) => pick(...reference.times).toFixed(2));
console.log(`scikit-fmm was timed ${reference.times.length} times, at ${quickestS} to ${slowestS} s.`);
