import { faultsOf } from '../../../domain/scenario/faults';
import type { Scenario } from '../../../domain/scenario/scenario';

export function hasPenalties(scenario: Scenario): boolean {
  const { terrain, hazards = [], hazardRasters = [], existingLines = [] } = scenario;

  return (
    Boolean(
      terrain?.slopePenalty?.perKmPerDeg || faultsOf(scenario)?.repairCost || scenario.territorialSeas?.transitPerKm,
    ) ||
    hazards.some((hazard) => hazard.penaltyPerKm) ||
    hazardRasters.some((raster) => raster.weight) ||
    existingLines.some((line) => line.separationDepths && line.separationPenaltyPerKm !== 0)
  );
}

/** What is forbidden stays so, hard limits still hold, and backups keep apart. */
export const withoutPenalties = (scenario: Scenario): Scenario => ({
  ...scenario,
  terrain: { ...scenario.terrain, slopePenalty: undefined },
  hazards: scenario.hazards?.filter((hazard) => hazard.forbidden),
  hazardRasters: scenario.hazardRasters?.map((raster) => ({ ...raster, weight: 0 })),
  existingLines: scenario.existingLines?.map((line) => ({ ...line, separationDepths: 0 })),
  checks: scenario.checks?.enforce ? { ...scenario.checks, breachPerKm: 0 } : scenario.checks,
  faults: undefined,
  territorialSeas: undefined,
});

export const withoutLimits = (scenario: Scenario): Scenario => ({
  ...scenario,
  checks: { ...scenario.checks, enforce: false },
});

/** Allows and forbids just the same at one flat price, which is much quicker to lay out. */
export const withRulesOnly = (scenario: Scenario): Scenario => ({
  ...withoutPenalties(scenario),
  cable: { costPerKm: scenario.cable.costPerKm },
  ship: undefined,
  existingLines: undefined,
  checks: undefined,
});

/** For the best tree. That has one station in each region, and cannot keep a topology with cycles. */
export function withoutProtection({ protection, pins, ...scenario }: Scenario): Scenario {
  const stations = pins?.stations?.filter((pin, i, all) => all.findIndex(({ region }) => region === pin.region) === i);
  return { ...scenario, pins: { ...pins, stations, topology: undefined } };
}
