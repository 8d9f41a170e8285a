import type { Scenario } from '../../../domain/scenario/scenario';
import { checksumOf } from '../../../store/checksums';
import { filesOf, mapFiles } from '../exchange/scenario-files';

/** Keys in order, and nothing that is empty: `"zones": []` says the same as no zones. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  // Positions, of which there may be millions, need no copy.
  if (Array.isArray(value) && typeof value[0] === 'number') return value;
  if (Array.isArray(value)) return value.length ? value.map(canonical) : undefined;
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, canonical(inner)] as const)
    .filter(([, inner]) => inner !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length ? Object.fromEntries(entries) : undefined;
}

export const digestOf = (value: unknown): string => checksumOf(JSON.stringify(canonical(value)) ?? '').toString('hex');

const unnamed = <Item extends { name?: string }>(items?: Item[]) => items?.map(({ name, ...rest }) => rest);

const digestsWithoutFiles = new WeakMap<Scenario, string>();

/** Names of regions, stations, cable types and existing lines do count, since a result repeats them. */
function digestWithoutFiles(scenario: Scenario): string {
  const known = digestsWithoutFiles.get(scenario);
  if (known) return known;
  const { $schema, name, description, currency, checks, routeList, zones, hazards, hazardRasters, ...rest } = mapFiles(
    scenario,
    ({ path }) => path.join(),
  );
  const digest = digestOf({
    ...rest,
    zones: unnamed(zones),
    hazards: unnamed(hazards),
    rasters: unnamed(hazardRasters),
  });
  digestsWithoutFiles.set(scenario, digest);
  return digest;
}

/** Of all that a network depends on, with each grid known by its content. Projects store it, so it must never change. */
export const inputsDigestOf = (scenario: Scenario, contentOf: (sourceName: string) => string | undefined): string =>
  digestOf([digestWithoutFiles(scenario), ...filesOf(scenario).map(({ file }) => contentOf(file) ?? null)]);
