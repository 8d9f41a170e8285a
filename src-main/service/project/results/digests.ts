import { enforcedLimitsOf } from '../../../domain/scenario/check-limits';
import { withoutAnnotations } from '../../../domain/scenario/annotations';
import { protectionOf } from '../../../domain/scenario/protection';
import { bathymetryNames, ETOPO5_RELIEF, WORLD_RELIEF } from '../../../domain/scenario/reliefs';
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
    .map(([key, inner]) => [key, key === 'coordinates' ? inner : canonical(inner)] as const)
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
    withoutAnnotations(scenario),
    ({ path }) => path.join(),
  );
  const digest = digestOf({
    ...rest,
    checks: enforcedLimitsOf(scenario),
    // Even an empty one protects every region.
    protection: protectionOf(scenario),
    zones: unnamed(zones),
    hazards: unnamed(hazards),
    rasters: unnamed(hazardRasters),
  });
  digestsWithoutFiles.set(scenario, digest);
  return digest;
}

type ContentOf = (sourceName: string) => string | undefined;

const digestAsWritten = (scenario: Scenario, contentOf: ContentOf): string =>
  digestOf([digestWithoutFiles(scenario), ...filesOf(scenario).map(({ file }) => contentOf(file) ?? null)]);

const respellings = new WeakMap<Scenario, Scenario>();

/** The same object each time, so that its digest is worked out once. */
function respelt(scenario: Scenario, bathymetry: string[]): Scenario {
  if (!respellings.has(scenario)) respellings.set(scenario, { ...scenario, bathymetry });
  return respellings.get(scenario)!;
}

/** Of all that a network depends on, with each grid known by its content. Projects store it, so it must never change. */
export const inputsDigestOf = (scenario: Scenario, contentOf: ContentOf): string =>
  digestAsWritten(scenario.bathymetry?.length ? scenario : respelt(scenario, [WORLD_RELIEF]), contentOf);

/** Whether a stored digest is of these inputs. In one from version 1, no bathymetry meant ETOPO5. */
export function isDigestOfInputs(digest: string, scenario: Scenario, contentOf: ContentOf): boolean {
  if (digest === inputsDigestOf(scenario, contentOf)) return true;
  const isOnEtopo5Alone = bathymetryNames(scenario).join() === ETOPO5_RELIEF;
  return isOnEtopo5Alone && digest === digestAsWritten(respelt(scenario, []), contentOf);
}
