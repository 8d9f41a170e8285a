import type { Region } from '@domain/scenario/scenario';

/** Adds imported regions. One of a name already there is extended, and a station of a name already there replaced. */
export function mergeRegions(present: Region[], imported: Region[]): Region[] {
  const merged = [...present];
  for (const region of imported) {
    const at = merged.findIndex(({ name }) => name === region.name);
    if (at < 0) {
      merged.push(region);
      continue;
    }
    const byName = new Map([...(merged[at].stations ?? []), ...(region.stations ?? [])].map((one) => [one.name, one]));
    merged[at] = { ...merged[at], ...region, ...(byName.size ? { stations: [...byName.values()] } : {}) };
  }
  return merged;
}
