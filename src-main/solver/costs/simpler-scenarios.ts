import type { Scenario } from '../../domain/scenario/scenario';

export function hasPenalties({ terrain, hazards = [], hazardRasters = [], existingLines = [] }: Scenario): boolean {
  return (
    Boolean(terrain?.slopePenalty?.perKmPerDeg) ||
    hazards.some((hazard) => hazard.penaltyPerKm) ||
    hazardRasters.some((raster) => raster.weight) ||
    existingLines.some((line) => line.separationDepths && line.separationPenaltyPerKm !== 0)
  );
}

/** What is forbidden stays so. */
export const withoutPenalties = (scenario: Scenario): Scenario => ({
  ...scenario,
  terrain: { ...scenario.terrain, slopePenalty: undefined },
  hazards: scenario.hazards?.filter((hazard) => hazard.forbidden),
  hazardRasters: scenario.hazardRasters?.map((raster) => ({ ...raster, weight: 0 })),
  existingLines: scenario.existingLines?.map((line) => ({ ...line, separationDepths: 0 })),
});

/** Allows and forbids just the same at one flat price, which is much quicker to lay out. */
export const withRulesOnly = (scenario: Scenario): Scenario => ({
  ...withoutPenalties(scenario),
  cable: { costPerKm: scenario.cable.costPerKm },
  existingLines: undefined,
});
