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
  targets?: Seed[][];
  window?: TileBox;
}

export const leastOfTerm = ({ fields, cost }: Term): number => fields.reduce((sum, field) => sum + field.least, cost);

function writeCall(surface: Surface, recipe: Recipe, flags: number): { call: number; offset: number } {
  const { terms = [], seeds = [], targets = [], guide, rest, limit = Infinity } = recipe;
  const { engine, mesh, scale } = surface;
  const least = Math.min(
    terms.reduce((found, term) => Math.min(found, leastOfTerm(term)), Infinity),
    seeds.reduce((found, seed) => Math.min(found, seed.cost), Infinity),
  );
  const offset = least < Infinity ? least : 0;
  const listWords =
    terms.reduce((sum, term) => sum + 2 + term.fields.length, 0) +
    targets.reduce((sum, target) => sum + 1 + 2 * target.length, 2 * seeds.length);
  const call = engine.allocate(Layout.CALL_BYTES + 4 * listWords);
  const { words, floats } = engine;
  words.fill(0, call / 4, (call + Layout.CALL_BYTES) / 4);
  const setWord = (at: number, value: number): number => (words[(call + at) / 4] = value);
  const setCost = (at: number, cost: number): number => (floats[(call + at) / 4] = cost / scale);
  let next = (call + Layout.CALL_BYTES) / 4;
  const writeSeeds = (list: Seed[], less: number): void => {
    for (const { node, cost } of list) {
      words[next++] = node;
      floats[next++] = (cost - less) / scale;
    }
  };

  setWord(Layout.CALL_SURFACE, surface.address);
  setWord(Layout.CALL_FLAGS, flags);
  setWord(Layout.CALL_TERMS, next * 4);
  setWord(Layout.CALL_TERM_COUNT, terms.length);
  for (const { fields, cost } of terms) {
    words[next++] = fields.length;
    floats[next++] = fields.reduce((sum, field) => sum + field.offset, cost - offset) / scale;
    for (const field of fields) words[next++] = field.address;
  }
  setWord(Layout.CALL_SEEDS, next * 4);
  setWord(Layout.CALL_SEED_COUNT, seeds.length);
  writeSeeds(seeds, offset);
  setWord(Layout.CALL_TARGETS, next * 4);
  setWord(Layout.CALL_TARGET_COUNT, targets.length);
  for (const target of targets) {
    words[next++] = target.length;
    writeSeeds(target, 0);
  }
  setCost(Layout.CALL_LIMIT, limit - offset);
  if (guide) {
    setWord(Layout.CALL_GUIDE, guide.field.address);
    setCost(Layout.CALL_GUIDE_LIMIT, guide.limit - guide.field.offset - offset);
  }
  if (rest) {
    setWord(Layout.CALL_REST_MINIMA, rest.minima);
    setWord(Layout.CALL_REST_MASK, rest.mask);
    setCost(Layout.CALL_REST_SPANNING, rest.spanning);
    setCost(Layout.CALL_REST_LIMIT, rest.limit - offset);
  }
  words.set(recipe.window ?? mesh.allTiles, (call + Layout.CALL_WINDOW) / 4);
  return { call, offset };
}

function runCalls({ engine, threads }: Surface, calls: { call: number }[], onDone?: (count: number) => void): void {
  const list = engine.allocate(4 * calls.length);
  for (const [i, { call }] of calls.entries()) engine.words[list / 4 + i] = call;
  engine.queue.runAll(list, calls.length, threads, onDone);
  for (const { call } of calls) engine.work += engine.words[(call + Layout.CALL_OUT_WORK) / 4];
}

/** Shares the recipes out among the threads. A field with nothing under its limits is undefined. */
export function makeFields(
  surface: Surface,
  recipes: Recipe[],
  onDone?: (count: number) => void,
): (Field | undefined)[] {
  const calls = recipes.map((recipe) => {
    const { march = true, clip } = recipe;
    if (march) surface.engine.marches++;
    return writeCall(
      surface,
      recipe,
      Layout.FLAG_STORE | (march ? Layout.FLAG_MARCH : 0) | (clip ? Layout.FLAG_CLIP : 0),
    );
  });
  runCalls(surface, calls, onDone);
  return calls.map(({ call, offset }) => {
    const address = surface.engine.words[(call + Layout.CALL_OUT_FIELD) / 4];
    if (address === Layout.OUT_OF_MEMORY) throw new OverBudgetError('Out of memory.');
    return address ? new Field(surface, address, offset) : undefined;
  });
}

export const makeField = (surface: Surface, recipe: Recipe): Field | undefined => makeFields(surface, [recipe])[0];

/** Where each term is least. Its cost is Infinity, or just above the limit, where it is nowhere within it. */
export function cheapestNodes(surface: Surface, terms: Term[], limit = Infinity): Seed[] {
  const { engine, scale } = surface;
  return engine.scoped(() => {
    const calls = terms.map((term) => writeCall(surface, { terms: [term], limit }, 0));
    runCalls(surface, calls);
    return calls.map(({ call, offset }) => ({
      node: engine.words[(call + Layout.CALL_OUT_NODE) / 4],
      cost: offset + engine.floats[(call + Layout.CALL_OUT_LEAST) / 4] * scale,
    }));
  });
}
