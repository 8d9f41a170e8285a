import type { FieldCache } from '../../../domain/jobs';

const MOST_KEPT_BYTES = 32e6;

/** Forgets what was used longest ago. */
export function memoryCache(): FieldCache {
  const entries = new Map<string, Uint8Array>();
  let bytes = 0;
  return {
    get(key) {
      const entry = entries.get(key);
      if (entry && entries.delete(key)) entries.set(key, entry);
      return entry;
    },
    put(key, entry) {
      bytes += entry.length - (entries.get(key)?.length ?? 0);
      entries.set(key, entry);
      for (const [oldKey, old] of entries) {
        if (bytes <= MOST_KEPT_BYTES) break;
        entries.delete(oldKey);
        bytes -= old.length;
      }
    },
  };
}
