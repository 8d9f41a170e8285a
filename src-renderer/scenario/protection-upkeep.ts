// Protection and joining lines name regions, so they must follow when those are renamed, merged or deleted.
import { InputError } from '@domain/errors';
import type { Scenario } from '@domain/scenario/scenario';

const LISTS = ['regions', 'dualLanding'] as const;

/** Where `to` is another region, that takes on the protection and the lines of this one. */
export function moveProtection({ protection, existingLines = [] }: Scenario, from: string, to: string): void {
  const moved = (name: string): string => (name === from ? to : name);
  for (const list of LISTS) if (protection?.[list]) protection[list] = [...new Set(protection[list].map(moved))];
  for (const line of existingLines) {
    if (line.joins) line.joins = [moved(line.joins[0]), moved(line.joins[1])];
    if (line.joins?.every((name) => name === to)) delete line.joins;
  }
}

/** Call before the region is given its new name. Two regions of one name could not be told apart afterwards. */
export function renameRegionInProtection(draft: Scenario, from: string, to: string): void {
  const { protection, existingLines = [], regions } = draft;
  const named = [
    ...LISTS.flatMap((list) => protection?.[list] ?? []),
    ...existingLines.flatMap(({ joins = [] }) => joins),
  ];
  const isTaken = to !== from && regions.some(({ name }) => name === to);
  if (isTaken && (named.includes(from) || named.includes(to))) throw new InputError(`Another region is named "${to}".`);
  moveProtection(draft, from, to);
}

/** Protection that is left with too few regions stays, as a problem for the user to settle. */
export function dropOrphanedProtection({ protection, existingLines = [], regions }: Scenario): void {
  const exists = (name: string): boolean => regions.some((region) => region.name === name);
  for (const list of LISTS) if (protection?.[list]) protection[list] = protection[list].filter(exists);
  if (protection?.dualLanding?.length === 0) delete protection.dualLanding;
  for (const line of existingLines) if (line.joins && !line.joins.every(exists)) delete line.joins;
}
