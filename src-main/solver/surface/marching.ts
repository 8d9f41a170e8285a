// Describes marches and merges to the kernels, and reads back what they made.
import * as Layout from '../kernels/assembly/layout';
import { OverBudgetError } from '../kernels/engine';
import { Field } from './field';
import type { TileBox } from './mesh';
import type { Surface } from './surface';

export interface Seed {
  node: number;
  cost: number;
}

/** The sum of some fields and a constant. */
export interface Term {
  fields: Field[];
  cost: number;
}

/** A field to make: at each node the least of the terms and seeds, then spread over the seabed. All is in money. */
export interface Recipe {
  terms?: Term[];
  seeds?: Seed[];
  /** False to stop after the merge. */
  march?: boolean;
  /** Nothing dearer is needed. */
  limit?: number;
  /** Whether to drop single nodes above the limit as well as whole tiles. */
  clip?: boolean;
  /** Only where the new field plus this one is within its limit. */
  guide?: { field: Field; limit: number };
  /** Only where the new field plus a lower bound for the terminals in `mask` is within its limit. */
  rest?: { minima: number; mask: number; spanning: number; limit: number };
  /** Each lowers the limit to the greatest, over its seeds, of the field there plus the seed's cost. */
  stoppers?: Seed[][];
  window?: TileBox;
}

export const leastOfTerm = ({ fields, cost }: Term): number => fields.reduce((sum, field) => sum + field.least, cost);

function writeTask(surface: Surface, recipe: Recipe, flags: number): { task: number; offset: number } {
  const { terms = [], seeds = [], stoppers = [], guide, rest, limit = Infinity } = recipe;
  const { engine, mesh, scale } = surface;
  const { words, floats } = engine;
  const least = Math.min(
    terms.reduce((found, term) => Math.min(found, leastOfTerm(term)), Infinity),
    seeds.reduce((found, seed) => Math.min(found, seed.cost), Infinity),
  );
  const offset = least < Infinity ? least : 0;
  const listWords =
    terms.reduce((sum, term) => sum + 2 + term.fields.length, 0) +
    stoppers.reduce((sum, stopper) => sum + 1 + 2 * stopper.length, 2 * seeds.length);
  const task = engine.allocate(Layout.TASK_BYTES + 4 * listWords);
  words.fill(0, task / 4, (task + Layout.TASK_BYTES) / 4);
  const setWord = (at: number, value: number): number => (words[(task + at) / 4] = value);
  const setCost = (at: number, cost: number): number => (floats[(task + at) / 4] = cost / scale);
  let next = (task + Layout.TASK_BYTES) / 4;
  const writeSeeds = (list: Seed[], less: number): void => {
    for (const { node, cost } of list) {
      words[next++] = node;
      floats[next++] = (cost - less) / scale;
    }
  };

  setWord(Layout.TASK_SURFACE, surface.address);
  setWord(Layout.TASK_FLAGS, flags);
  setWord(Layout.TASK_TERMS, next * 4);
  setWord(Layout.TASK_TERM_COUNT, terms.length);
  for (const { fields, cost } of terms) {
    words[next++] = fields.length;
    floats[next++] = fields.reduce((sum, field) => sum + field.offset, cost - offset) / scale;
    for (const field of fields) words[next++] = field.address;
  }
  setWord(Layout.TASK_SEEDS, next * 4);
  setWord(Layout.TASK_SEED_COUNT, seeds.length);
  writeSeeds(seeds, offset);
  setWord(Layout.TASK_STOPPERS, next * 4);
  setWord(Layout.TASK_STOPPER_COUNT, stoppers.length);
  for (const stopper of stoppers) {
    words[next++] = stopper.length;
    writeSeeds(stopper, 0);
  }
  setCost(Layout.TASK_LIMIT, limit - offset);
  if (guide) {
    setWord(Layout.TASK_GUIDE, guide.field.address);
    setCost(Layout.TASK_GUIDE_LIMIT, guide.limit - guide.field.offset - offset);
  }
  if (rest) {
    setWord(Layout.TASK_REST_MINIMA, rest.minima);
    setWord(Layout.TASK_REST_MASK, rest.mask);
    setCost(Layout.TASK_REST_SPANNING, rest.spanning);
    setCost(Layout.TASK_REST_LIMIT, rest.limit - offset);
  }
  words.set(recipe.window ?? [0, 0, mesh.tilesX, mesh.tilesY], (task + Layout.TASK_WINDOW) / 4);
  return { task, offset };
}

function runTasks({ engine, threads }: Surface, tasks: { task: number }[], onDone?: (count: number) => void): void {
  const list = engine.allocate(4 * tasks.length);
  for (const [i, { task }] of tasks.entries()) engine.words[list / 4 + i] = task;
  engine.queue.runAll(list, tasks.length, threads, onDone);
  for (const { task } of tasks) engine.work += engine.words[(task + Layout.TASK_OUT_WORK) / 4];
}

/** Shares the recipes out among the threads. A field with nothing under its limits is undefined. */
export function makeFields(
  surface: Surface,
  recipes: Recipe[],
  onDone?: (count: number) => void,
): (Field | undefined)[] {
  const tasks = recipes.map((recipe) => {
    const { march = true, clip } = recipe;
    if (march) surface.engine.marches++;
    return writeTask(
      surface,
      recipe,
      Layout.FLAG_STORE | (march ? Layout.FLAG_MARCH : 0) | (clip ? Layout.FLAG_CLIP : 0),
    );
  });
  runTasks(surface, tasks, onDone);
  return tasks.map(({ task, offset }) => {
    const address = surface.engine.words[(task + Layout.TASK_OUT_FIELD) / 4];
    if (address === Layout.OUT_OF_MEMORY) throw new OverBudgetError('Out of memory.');
    return address ? new Field(surface, address, offset) : undefined;
  });
}

export const makeField = (surface: Surface, recipe: Recipe): Field | undefined => makeFields(surface, [recipe])[0];

/** Where each term is least. Its cost is Infinity, or just above the limit, where it is nowhere within it. */
export function cheapestNodes(surface: Surface, terms: Term[], limit = Infinity): Seed[] {
  const { engine, scale } = surface;
  return engine.scoped(() => {
    const tasks = terms.map((term) => writeTask(surface, { terms: [term], limit }, 0));
    runTasks(surface, tasks);
    return tasks.map(({ task, offset }) => ({
      node: engine.words[(task + Layout.TASK_OUT_NODE) / 4],
      cost: offset + engine.floats[(task + Layout.TASK_OUT_LEAST) / 4] * scale,
    }));
  });
}
