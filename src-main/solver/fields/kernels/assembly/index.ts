import {
  FLAG_CLIP,
  FLAG_MARCH,
  FLAG_STORE,
  SLOT_HEADER_BYTES,
  SURFACE_TOLERANCE,
  CALL_FLAGS,
  CALL_GUIDE,
  CALL_GUIDE_LIMIT,
  CALL_OUT_FIELD,
  CALL_OUT_LEAST,
  CALL_OUT_NODE,
  CALL_OUT_WORK,
  CALL_SEED_COUNT,
  CALL_SEEDS,
  CALL_SURFACE,
  CALL_TERM_COUNT,
  CALL_TERMS,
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

function reportLeast(call: usize): void {
  let least = INFINITY;
  let cheapest: usize = 0;
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES) {
    if (!(load<f32>(slot, SLOT_LEAST) < least)) continue;
    least = load<f32>(slot, SLOT_LEAST);
    cheapest = slot;
  }
  store<f32>(call, least, CALL_OUT_LEAST);
  if (!cheapest) return;
  let node = 0;
  while (node < TILE_NODES - 1 && load<f32>(cheapest + SLOT_HEADER_BYTES + node * 4) !== least) node++;
  store<i32>(call, load<i32>(cheapest, SLOT_TILE) * TILE_NODES + node, CALL_OUT_NODE);
}

/** Merges, marches and stores one field, as far as the call's flags ask. */
export function runCall(call: usize, thread: i32): void {
  const surface = address(call + CALL_SURFACE);
  const flags = load<i32>(call, CALL_FLAGS);
  openWorkspace(surface, thread);
  openLimits(call);
  let work = mergeTerms(address(call + CALL_TERMS), load<i32>(call, CALL_TERM_COUNT)) / MERGES_PER_VISIT;
  mergeSeeds(address(call + CALL_SEEDS), load<i32>(call, CALL_SEED_COUNT));
  if (flags & FLAG_MARCH) {
    work += march(load<f32>(surface, SURFACE_TOLERANCE), address(call + CALL_GUIDE), load<f32>(call, CALL_GUIDE_LIMIT));
  }
  if (flags & FLAG_STORE) store<u32>(call, <u32>storeField((flags & FLAG_CLIP) !== 0), CALL_OUT_FIELD);
  else reportLeast(call);
  store<i32>(call, work, CALL_OUT_WORK);
  closeWorkspace();
}
