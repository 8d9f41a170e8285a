// Opens the straits that are narrower than a cell.
//
// There is water all along a shoreline. So where a shoreline leaves the wet samples, passes only dry ones and comes back
// to wet ones, the sea really joins those two. If the wet samples offer no way between them of about that length, a
// strait was lost, and the dry samples nearest its water are flooded. A creek that leads nowhere stays land.
import { COLUMNS, indexOf, ROWS } from './land.mjs';

/** A way round that is no longer than this, against the way through, makes a strait needless. */
const DETOUR_FACTOR = 1.5;
const DETOUR_CELLS = 5;
/** What a step weighs, beside the square of the kilometres by which a flooded sample lies inland. */
const STEP_WEIGHT = 0.3;
const STEPS_PER_CELL = 8;

function neighboursOf(index) {
  const column = index % COLUMNS;
  const row = Math.floor(index / COLUMNS);
  const beside = [indexOf(column - 1, row), indexOf(column + 1, row), index - COLUMNS, index + COLUMNS];
  return beside.filter((other) => other >= 0 && other < COLUMNS * ROWS);
}

/** The nearest sample at each place along a shoreline, each beside the last. Undefined marks a break in it. */
function* samplesAlong(ring) {
  let column = Math.round(ring[0].x);
  let row = Math.round(ring[0].y);
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [ring[i - 1], ring[i]];
    const steps = Math.ceil(STEPS_PER_CELL * Math.hypot(to.x - from.x, to.y - from.y));
    for (let step = 1; step <= steps; step++) {
      const nextColumn = Math.round(from.x + ((to.x - from.x) * step) / steps);
      const nextRow = Math.round(from.y + ((to.y - from.y) * step) / steps);
      if (nextColumn !== column) yield to.endsShore ? indexOf(nextColumn, row) : undefined;
      if (nextRow !== row) yield to.endsShore ? indexOf(nextColumn, nextRow) : undefined;
      column = nextColumn;
      row = nextRow;
    }
  }
}

function isWithinStepsBySea(dry, from, to, mostSteps) {
  const steps = new Map([[from, 0]]);
  for (const [index, count] of steps) {
    if (index === to) return true;
    if (count >= mostSteps) continue;
    for (const next of neighboursOf(index)) if (!dry[next] && !steps.has(next)) steps.set(next, count + 1);
  }
  return false;
}

/**
 * The steps that follow the water: those of the shoreline itself, which never cut across a headland, and at each turn
 * those round the cell's other corner, which may lie nearer the water.
 */
function stepsAlong(run) {
  const steps = new Map();
  const allow = (a, b) => {
    steps.set(a, [...(steps.get(a) ?? []), b]);
    steps.set(b, [...(steps.get(b) ?? []), a]);
  };
  for (let i = 1; i < run.length; i++) {
    allow(run[i - 1], run[i]);
    if (i < 2 || run[i] === run[i - 2]) continue;
    const besideLast = neighboursOf(run[i]);
    for (const corner of neighboursOf(run[i - 2]).filter((other) => besideLast.includes(other))) {
      allow(run[i - 2], corner);
      allow(corner, run[i]);
    }
  }
  return steps;
}

/** The chain of steps that floods least, by Dijkstra's method. */
function lightestChain(steps, from, to, weightOf) {
  const open = new Map([[from, { weight: 0, chain: [from] }]]);
  const settled = new Set();
  for (;;) {
    const [index, { weight, chain }] = [...open].reduce((a, b) => (b[1].weight < a[1].weight ? b : a));
    if (index === to) return chain;
    open.delete(index);
    settled.add(index);
    for (const next of steps.get(index).filter((other) => !settled.has(other))) {
      const further = weight + weightOf(next);
      if (further < (open.get(next)?.weight ?? Infinity)) open.set(next, { weight: further, chain: [...chain, next] });
    }
  }
}

/** Floods samples in `dry`, and gives those that it flooded. */
export function openStraits(rings, dry, shoreKm) {
  const flooded = new Set();
  const weightOf = (index) => STEP_WEIGHT + (dry[index] ? shoreKm[index] ** 2 : 0);

  function openIfLost(run) {
    const [from, to] = [run[0], run.at(-1)];
    if (run.length < 3 || isWithinStepsBySea(dry, from, to, DETOUR_CELLS)) return;
    const chain = lightestChain(stepsAlong(run), from, to, weightOf);
    if (isWithinStepsBySea(dry, from, to, DETOUR_FACTOR * chain.length + DETOUR_CELLS)) return;
    for (const index of chain.filter((each) => dry[each])) {
      dry[index] = 0;
      flooded.add(index);
    }
  }

  for (const ring of rings) {
    const samples = [...samplesAlong(ring)];
    // A ring may begin in the middle of a strait, so its start is passed again.
    const firstWet = samples.findIndex((index) => !dry[index]);
    let run = [];
    for (const index of [...samples, ...samples.slice(0, firstWet + 1)]) {
      if (index === undefined) run = [];
      else if (!dry[index]) {
        openIfLost([...run, index]);
        run = [index];
      } else if (run.length) run.push(index);
    }
  }
  return flooded;
}
