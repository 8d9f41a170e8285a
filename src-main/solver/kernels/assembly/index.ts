import {
  FLAG_CLIP,
  FLAG_MARCH,
  FLAG_STORE,
  SLOT_HEADER_BYTES,
  SURFACE_TOLERANCE,
  TASK_FLAGS,
  TASK_GUIDE,
  TASK_GUIDE_LIMIT,
  TASK_OUT_FIELD,
  TASK_OUT_LEAST,
  TASK_OUT_NODE,
  TASK_OUT_WORK,
  TASK_SEED_COUNT,
  TASK_SEEDS,
  TASK_SURFACE,
  TASK_TERM_COUNT,
  TASK_TERMS,
  TILE_NODES,
} from './layout';
import { openLimits } from './limits';
import { march } from './march';
import { mergeSeeds, mergeTerms } from './merge';
import { storeField } from './store';
import { address, INFINITY } from './vectors';
import { closeWorkspace, endOfSlots, firstSlot, openWorkspace, SLOT_BYTES, SLOT_LEAST, SLOT_TILE } from './workspace';

/** A visit to a tile takes about as long as this many merges of one. */
const MERGES_PER_VISIT = 24;

function reportLeast(task: usize): void {
  let least = INFINITY;
  let cheapest: usize = 0;
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES) {
    if (!(load<f32>(slot, SLOT_LEAST) < least)) continue;
    least = load<f32>(slot, SLOT_LEAST);
    cheapest = slot;
  }
  store<f32>(task, least, TASK_OUT_LEAST);
  if (!cheapest) return;
  let node = 0;
  while (node < TILE_NODES - 1 && load<f32>(cheapest + SLOT_HEADER_BYTES + node * 4) !== least) node++;
  store<i32>(task, load<i32>(cheapest, SLOT_TILE) * TILE_NODES + node, TASK_OUT_NODE);
}

/** Merges, marches and stores one field, as far as the task's flags ask. */
export function runTask(task: usize, thread: i32): void {
  const surface = address(task + TASK_SURFACE);
  const flags = load<i32>(task, TASK_FLAGS);
  openWorkspace(surface, thread);
  openLimits(task);
  let work = mergeTerms(address(task + TASK_TERMS), load<i32>(task, TASK_TERM_COUNT)) / MERGES_PER_VISIT;
  mergeSeeds(address(task + TASK_SEEDS), load<i32>(task, TASK_SEED_COUNT));
  if (flags & FLAG_MARCH) {
    work += march(load<f32>(surface, SURFACE_TOLERANCE), address(task + TASK_GUIDE), load<f32>(task, TASK_GUIDE_LIMIT));
  }
  if (flags & FLAG_STORE) store<u32>(task, <u32>storeField((flags & FLAG_CLIP) !== 0), TASK_OUT_FIELD);
  else reportLeast(task);
  store<i32>(task, work, TASK_OUT_WORK);
  closeWorkspace();
}
