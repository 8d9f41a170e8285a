import { Field } from '../surface/field';
import { makeFields, type Seed } from '../surface/marching';
import type { Surface } from '../surface/surface';
import type { StoredWork } from './stored-work';

/** A whole field from each list of seeds, marching only those that are not stored. */
export function marchOrRecall(
  surface: Surface,
  seedLists: Seed[][],
  storedWork?: StoredWork,
  onDone?: (share: number) => void,
): (Field | undefined)[] {
  const wanted = seedLists.map((seeds) => {
    // Costs count from the least, so that a change of price alone finds the same field.
    const offset = seeds.reduce((least, seed) => Math.min(least, seed.cost), Infinity);
    const key = seeds.flatMap(({ node, cost }) => [node, Math.fround((cost - offset) / surface.scale)]);
    const stored = seeds.length ? storedWork?.get('field', key) : undefined;
    return { seeds, key, field: stored && Field.fromBytes(surface, stored, offset) };
  });
  const missing = wanted.filter(({ field }) => !field);
  const marched = makeFields(
    surface,
    missing.map(({ seeds }) => ({ seeds })),
    (count) => onDone?.(count / missing.length),
  );
  for (const [i, entry] of missing.entries()) {
    entry.field = marched[i];
    if (entry.field) storedWork?.put('field', entry.key, entry.field.toBytes());
  }
  return wanted.map(({ field }) => field);
}
