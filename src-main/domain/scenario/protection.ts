import type { ExistingLine, Scenario } from './scenario';

export const DEFAULT_SEPARATION_KM = 20;
export const DEFAULT_SHARED_PENALTY_PER_KM = 500_000;

/** A scenario's `protection`, with its defaults filled in. */
export type Protection = Required<NonNullable<Scenario['protection']>>;

export function protectionOf({
  protection,
  regions,
}: Pick<Scenario, 'protection' | 'regions'>): Protection | undefined {
  if (!protection) return undefined;
  return {
    regions: protection.regions ?? regions.map(({ name }) => name),
    dualLanding: protection.dualLanding ?? [],
    separationKm: protection.separationKm ?? DEFAULT_SEPARATION_KM,
    penaltyPerKm: protection.penaltyPerKm ?? DEFAULT_SHARED_PENALTY_PER_KM,
  };
}

/** A cable that exists and carries traffic between two regions. */
export interface JoiningLine extends Pick<ExistingLine, 'name' | 'geometry'> {
  /** "j1", "j2" and so on, in the scenario's order. Names need not be unique, and may be those of segments. */
  id: string;
  joins: [string, string];
}

export const joiningLinesOf = ({ existingLines = [] }: Pick<Scenario, 'existingLines'>): JoiningLine[] =>
  existingLines
    .filter(({ joins }) => joins)
    .map(({ name, geometry, joins }, i) => ({ id: `j${i + 1}`, name, geometry, joins: joins! }));
