import type { FieldCache } from '../../domain/jobs';
import { Field } from './field';
import { Fingerprint } from './fingerprint';
import { makeFields, type Seed } from './marching';
import type { Surface } from './surface';

/** Raise it when the kernels would give other values or another layout for the same input. */
const FIELD_FORMAT = 1;

const surfaceKeys = new WeakMap<Surface, string>();

/** Taken from the edge costs themselves, so no input that changes them can be forgotten. */
function keyOfSurface(surface: Surface): string {
  if (!surfaceKeys.has(surface)) {
    const fingerprint = new Fingerprint()
      .addNumbers([surface.mesh.tilesX, surface.mesh.tilesY])
      .addNumbers(surface.openTiles);
    for (const tile of surface.openTiles) fingerprint.add(surface.wordsOf(tile));
    surfaceKeys.set(surface, fingerprint.toString());
  }
  return surfaceKeys.get(surface)!;
}

/** A whole field from each list of seeds, marching only those that the cache lacks. */
export function marchOrRecall(
  surface: Surface,
  seedLists: Seed[][],
  cache?: FieldCache,
  onDone?: (share: number) => void,
): (Field | undefined)[] {
  const wanted = seedLists.map((seeds) => {
    const offset = seeds.reduce((least, seed) => Math.min(least, seed.cost), Infinity);
    if (!cache || !seeds.length) return { seeds };
    const numbers = seeds.flatMap(({ node, cost }) => [node, Math.fround((cost - offset) / surface.scale)]);
    const key = `field-${FIELD_FORMAT}-${keyOfSurface(surface)}-${new Fingerprint().addNumbers(numbers)}`;
    const stored = cache.get(key);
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
    if (entry.key && entry.field) cache?.put(entry.key, entry.field.toBytes());
  }
  return wanted.map(({ field }) => field);
}
