// Seeds the working field with the least, at each node, of several sums of stored fields.
import { entryOf, leastOfEntry, valuesOfEntry } from './fields';
import { FIELD_HEIGHT, FIELD_WIDTH, FIELD_X, FIELD_Y, SLOT_HEADER_BYTES, TILE_BYTES, TILE_NODES } from './layout';
import { limitOf } from './limits';
import { address, INFINITY, leastLane, lesser } from './vectors';
import { scratch, SLOT_LEAST, slotFor, tilesX } from './workspace';

function addTiles(a: usize, b: usize, sum: usize): void {
  for (let i: usize = 0; i < <usize>TILE_BYTES; i += 16)
    v128.store(sum + i, f32x4.add(v128.load(a + i), v128.load(b + i)));
}

function lowerToSum(slot: usize, a: usize, b: usize, constant: f32): void {
  const values = slot + SLOT_HEADER_BYTES;
  const offset = f32x4.splat(constant);
  let least = f32x4.splat(INFINITY);
  for (let i: usize = 0; i < <usize>TILE_BYTES; i += 16) {
    const sum = f32x4.add(b ? f32x4.add(v128.load(a + i), v128.load(b + i)) : v128.load(a + i), offset);
    v128.store(values + i, f32x4.pmin(v128.load(values + i), sum));
    least = f32x4.pmin(least, sum);
  }
  store<f32>(slot, lesser(load<f32>(slot, SLOT_LEAST), leastLane(least)), SLOT_LEAST);
}

/** False where a field lacks the tile, or the sum cannot come under the limit. */
function mergeTile(fields: usize, count: i32, constant: f32, x: i32, y: i32): bool {
  let least = constant;
  for (let i = 0; i < count; i++) {
    const entry = entryOf(address(fields + i * 4), x, y);
    if (!entry) return false;
    least += leastOfEntry(entry);
  }
  const tile = y * tilesX + x;
  if (!(least <= limitOf(tile))) return false;
  let a: usize = 0;
  let b: usize = 0;
  for (let i = 0; i < count; i++) {
    if (b) {
      addTiles(a, b, scratch);
      a = scratch;
    }
    const field = address(fields + i * 4);
    const values = valuesOfEntry(field, entryOf(field, x, y));
    if (a) b = values;
    else a = values;
  }
  lowerToSum(slotFor(tile), a, b, constant);
  return true;
}

/** Returns the number of tiles merged. */
export function mergeTerms(term: usize, termCount: i32): i32 {
  let merged = 0;
  for (; termCount > 0; termCount--) {
    const count = load<i32>(term);
    const fields = term + 8;
    let west = 0;
    let south = 0;
    let east = i32.MAX_VALUE;
    let north = i32.MAX_VALUE;
    for (let i = 0; i < count; i++) {
      const field = address(fields + i * 4);
      west = max(west, load<i32>(field, FIELD_X));
      south = max(south, load<i32>(field, FIELD_Y));
      east = min(east, load<i32>(field, FIELD_X) + load<i32>(field, FIELD_WIDTH));
      north = min(north, load<i32>(field, FIELD_Y) + load<i32>(field, FIELD_HEIGHT));
    }
    for (let y = south; y < north; y++) {
      for (let x = west; x < east; x++) if (mergeTile(fields, count, load<f32>(term, 4), x, y)) merged++;
    }
    term = fields + count * 4;
  }
  return merged;
}

export function mergeSeeds(seed: usize, seedCount: i32): void {
  for (; seedCount > 0; seedCount--, seed += 8) {
    const node = load<i32>(seed);
    const value = load<f32>(seed, 4);
    const slot = slotFor(node / TILE_NODES);
    const at = slot + SLOT_HEADER_BYTES + (node % TILE_NODES) * 4;
    store<f32>(at, lesser(load<f32>(at), value));
    store<f32>(slot, lesser(load<f32>(slot, SLOT_LEAST), value), SLOT_LEAST);
  }
}
