import type { Scenario } from './scenario';
import { withDefaults } from './with-defaults';

export type Ship = Required<Omit<NonNullable<Scenario['ship']>, 'capacityTonnes'>>;

/** What applies where a scenario's `ship` names no figure. */
export const SHIP_DEFAULTS: Ship = {
  dayRate: 0,
  layKmPerDay: 150,
  ploughKmPerDay: 15,
  daysPerLanding: 0,
  daysPerUnit: 0,
  daysPerCrossing: 0,
};

export const shipOf = ({ ship }: Pick<Scenario, 'ship'>): Ship | undefined => ship && withDefaults(SHIP_DEFAULTS, ship);

/** The ship's time for each end of a cable at a station, in money. */
export const landingCostOf = ({ ship }: Pick<Scenario, 'ship'>): number =>
  (ship?.dayRate ?? 0) * (ship?.daysPerLanding ?? 0);

export const unitLayingCostOf = ({ ship }: Pick<Scenario, 'ship'>): number =>
  (ship?.dayRate ?? 0) * (ship?.daysPerUnit ?? 0);
