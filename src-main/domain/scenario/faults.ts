import type { Scenario } from './scenario';
import { withDefaults } from './with-defaults';

export type Faults = Required<NonNullable<Scenario['faults']>>;

/** What applies where a scenario's `faults` name no figure. */
export const FAULT_DEFAULTS: Omit<Faults, 'byDepth'> = {
  buriedFactor: 1,
  repairCost: 1_500_000,
  repairDays: 30,
  years: 25,
  discountPercent: 0,
  maintenancePercent: 0,
};

/** With its defaults filled in, and its depths from the shallowest down. */
export function faultsOf({ faults }: Pick<Scenario, 'faults'>): Faults | undefined {
  if (!faults) return undefined;
  const byDepth = faults.byDepth.toSorted((a, b) => (a.maxDepthM ?? Infinity) - (b.maxDepthM ?? Infinity));
  return { ...withDefaults(FAULT_DEFAULTS, faults), byDepth };
}

/** What 1 a year, paid at the end of each year of the life, is worth today. */
export function lifeFactorOf({ years, discountPercent }: Faults): number {
  const rate = discountPercent / 100;
  return rate ? (1 - (1 + rate) ** -years) / rate : years;
}
