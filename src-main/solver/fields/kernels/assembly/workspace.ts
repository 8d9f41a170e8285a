// One thread's working copy of a field: a slot for each tile that the call has touched, and a heap of those to visit.
import {
  CEILING_BYTES,
  HEAP_ENTRY_BYTES,
  SLOT_ADDRESS_BYTES,
  SLOT_HEADER_BYTES,
  SURFACE_EDGES,
  SURFACE_TILES_X,
  SURFACE_TILES_Y,
  SURFACE_WORKSPACE_BYTES,
  SURFACE_WORKSPACES,
  TILE_BYTES,
  WORKSPACE_SCRATCH_BYTES,
} from './layout';
import { address, fillWithInfinity, INFINITY } from './vectors';

export const SLOT_TILE = 0;
export const SLOT_LEAST = 4;
/** The direction in which to sweep first. */
export const SLOT_HEADING = 8;
const SLOT_HEAP_INDEX = 12;
export const SLOT_BYTES = SLOT_HEADER_BYTES + TILE_BYTES;

export let tilesX: i32 = 0;
export let scratch: usize = 0;
export let firstSlot: usize = 0;
export let endOfSlots: usize = 0;
/** For each tile, the call that last worked out its ceiling, and that ceiling. */
export let ceilings: usize = 0;
let edgeDirectory: usize = 0;
let slotDirectory: usize = 0;
let heap: usize = 0;
export let heapSize: i32 = 0;

export function openWorkspace(surface: usize, thread: i32): void {
  tilesX = load<i32>(surface, SURFACE_TILES_X);
  // Rounded up to a multiple of four, which keeps the slots aligned for vectors.
  const tiles = (tilesX * load<i32>(surface, SURFACE_TILES_Y) + 3) & ~3;
  edgeDirectory = address(surface + SURFACE_EDGES);
  scratch = address(surface + SURFACE_WORKSPACES) + thread * address(surface + SURFACE_WORKSPACE_BYTES);
  slotDirectory = scratch + WORKSPACE_SCRATCH_BYTES;
  heap = slotDirectory + tiles * SLOT_ADDRESS_BYTES;
  ceilings = heap + tiles * HEAP_ENTRY_BYTES;
  firstSlot = endOfSlots = ceilings + tiles * CEILING_BYTES;
  heapSize = 0;
}

export function closeWorkspace(): void {
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES)
    store<u32>(slotDirectory + load<i32>(slot, SLOT_TILE) * 4, 0);
}

export function edgesOf(tile: i32): usize {
  return address(edgeDirectory + tile * 4);
}

/** The tile's values, or 0 where the call has not touched it. */
export function valuesOf(tile: i32): usize {
  const slot = address(slotDirectory + tile * 4);
  return slot ? slot + SLOT_HEADER_BYTES : 0;
}

export function slotFor(tile: i32): usize {
  let slot = address(slotDirectory + tile * 4);
  if (slot) return slot;
  slot = endOfSlots;
  endOfSlots += SLOT_BYTES;
  store<u32>(slotDirectory + tile * 4, <u32>slot);
  store<i32>(slot, tile, SLOT_TILE);
  store<f32>(slot, INFINITY, SLOT_LEAST);
  store<i32>(slot, 0, SLOT_HEADING);
  store<i32>(slot, -1, SLOT_HEAP_INDEX);
  fillWithInfinity(slot + SLOT_HEADER_BYTES, TILE_BYTES);
  return slot;
}

function place(index: i32, key: f32, slot: usize): void {
  store<f32>(heap + index * 8, key);
  store<u32>(heap + index * 8, <u32>slot, 4);
  store<i32>(slot, index, SLOT_HEAP_INDEX);
}

function keyAt(index: i32): f32 {
  return load<f32>(heap + index * 8);
}

function slotAt(index: i32): usize {
  return address(heap + index * 8 + 4);
}

/** Queues a tile, or moves it forward. */
export function enqueue(slot: usize, key: f32): void {
  let index = load<i32>(slot, SLOT_HEAP_INDEX);
  if (index < 0) index = heapSize++;
  else if (keyAt(index) <= key) return;
  for (let parent = (index - 1) >> 1; index > 0 && keyAt(parent) > key; parent = (index - 1) >> 1) {
    place(index, keyAt(parent), slotAt(parent));
    index = parent;
  }
  place(index, key, slot);
}

export function firstKey(): f32 {
  return keyAt(0);
}

export function dequeue(): usize {
  const first = slotAt(0);
  const key = keyAt(--heapSize);
  const last = slotAt(heapSize);
  let index = 0;
  for (let child = 1; child < heapSize; child = index * 2 + 1) {
    if (child + 1 < heapSize && keyAt(child + 1) < keyAt(child)) child++;
    if (keyAt(child) >= key) break;
    place(index, keyAt(child), slotAt(child));
    index = child;
  }
  place(index, key, last);
  store<i32>(first, -1, SLOT_HEAP_INDEX);
  return first;
}
