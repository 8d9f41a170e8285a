import { FIELD_DIRECTORY, FIELD_HEIGHT, FIELD_WIDTH, FIELD_X, FIELD_Y } from './layout';

/** A tile's entry in a stored field's directory, or 0 where the field lacks the tile. */
export function entryOf(field: usize, tileX: i32, tileY: i32): usize {
  const x = <u32>(tileX - load<i32>(field, FIELD_X));
  const y = <u32>(tileY - load<i32>(field, FIELD_Y));
  const width = load<u32>(field, FIELD_WIDTH);
  if (x >= width || y >= load<u32>(field, FIELD_HEIGHT)) return 0;
  const entry = field + FIELD_DIRECTORY + (y * width + x) * 8;
  return load<u32>(entry) ? entry : 0;
}

export function valuesOfEntry(field: usize, entry: usize): usize {
  return field + load<u32>(entry);
}

export function leastOfEntry(entry: usize): f32 {
  return load<f32>(entry, 4);
}
