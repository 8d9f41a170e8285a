// Copies the tiles that are under their limit from the workspace into a field of their own.
import {
  ARENA_END,
  ARENA_TOP,
  FIELD_BYTES,
  FIELD_DIRECTORY,
  FIELD_HEIGHT,
  FIELD_LEAST,
  FIELD_TILES,
  FIELD_WIDTH,
  FIELD_X,
  FIELD_Y,
  OUT_OF_MEMORY,
  SLOT_HEADER_BYTES,
  TILE_BYTES,
} from './layout';
import { limit, limitOf } from './limits';
import { INFINITY, lesser } from './vectors';
import { endOfSlots, firstSlot, SLOT_BYTES, SLOT_LEAST, SLOT_TILE, tilesX } from './workspace';

/** Lent by the thread: grows the memory as far as `end`, if it can. */
declare function cover(end: u32): bool;

function isLive(slot: usize): bool {
  const least = load<f32>(slot, SLOT_LEAST);
  return least < INFINITY && least <= limitOf(load<i32>(slot, SLOT_TILE));
}

function allocate(bytes: u32): usize {
  let top: u32;
  do {
    top = atomic.load<u32>(ARENA_TOP);
    if (bytes > load<u32>(ARENA_END) - top || !cover(top + bytes)) return 0;
  } while (atomic.cmpxchg<u32>(ARENA_TOP, top, top + bytes) !== top);
  return top;
}

/** Returns the field's address; 0 where no tile is live. */
export function storeField(clip: bool): usize {
  let west = i32.MAX_VALUE;
  let south = i32.MAX_VALUE;
  let east = 0;
  let north = 0;
  let count = 0;
  let least = INFINITY;
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES) {
    if (!isLive(slot)) continue;
    const tile = load<i32>(slot, SLOT_TILE);
    west = min(west, tile % tilesX);
    east = max(east, tile % tilesX);
    south = min(south, tile / tilesX);
    north = max(north, tile / tilesX);
    least = lesser(least, load<f32>(slot, SLOT_LEAST));
    count++;
  }
  if (!count) return 0;

  const width = east - west + 1;
  const height = north - south + 1;
  let offset = (FIELD_DIRECTORY + width * height * 8 + 63) & ~63;
  const bytes = offset + count * TILE_BYTES;
  const field = allocate(bytes);
  if (!field) return OUT_OF_MEMORY;
  memory.fill(field, 0, offset);
  store<i32>(field, west, FIELD_X);
  store<i32>(field, south, FIELD_Y);
  store<i32>(field, width, FIELD_WIDTH);
  store<i32>(field, height, FIELD_HEIGHT);
  store<f32>(field, least, FIELD_LEAST);
  store<i32>(field, bytes, FIELD_BYTES);
  store<i32>(field, count, FIELD_TILES);

  const infinity = f32x4.splat(INFINITY);
  const greatest = f32x4.splat(clip ? limit : INFINITY);
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES) {
    if (!isLive(slot)) continue;
    const tile = load<i32>(slot, SLOT_TILE);
    const entry = field + FIELD_DIRECTORY + ((tile / tilesX - south) * width + (tile % tilesX) - west) * 8;
    store<i32>(entry, offset);
    store<f32>(entry, load<f32>(slot, SLOT_LEAST), 4);
    for (let i = 0; i < TILE_BYTES; i += 16, offset += 16) {
      const four = v128.load(slot + SLOT_HEADER_BYTES + i);
      v128.store(field + offset, v128.bitselect(four, infinity, f32x4.le(four, greatest)));
    }
  }
  return field;
}
