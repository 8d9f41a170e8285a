// Ploughing takes time, which is paid once: in the ship's days where those have a price, and otherwise by the kilometre.
import { PRESETS } from './presets';
import type { Scenario } from './scenario';

const { ship, cable } = PRESETS.engineering.prices;

/** The plough, and what the usual ship would be paid for ploughing a kilometre beyond laying it. */
export const BURIAL_WITHOUT_SHIP_PER_KM = Math.round(
  cable.burial.costPerKm + ship.dayRate / ship.ploughKmPerDay - ship.dayRate / ship.layKmPerDay,
);

export const usualBurial = (scenario: Pick<Scenario, 'ship'>): typeof cable.burial => ({
  ...cable.burial,
  costPerKm: scenario.ship?.dayRate ? cable.burial.costPerKm : BURIAL_WITHOUT_SHIP_PER_KM,
});

/** Gives a scenario the usual ship, or takes its ship away. A price of burial that nobody has set follows. */
export function setShip(draft: Scenario, isWanted: boolean): void {
  const { burial } = draft.cable;
  const wasUsual = burial?.costPerKm === usualBurial(draft).costPerKm;
  if (isWanted) draft.ship = { ...ship };
  else delete draft.ship;
  if (wasUsual) burial.costPerKm = usualBurial(draft).costPerKm;
}
