import type { Geometry } from '../../domain/geo/geometry';
import type { Scenario } from '../../domain/scenario/scenario';

/** A zone, hazard or existing line, with what it does to a cable. */
export interface Feature {
  name: string;
  geometry: Geometry;
  bufferKm: number;
  /** For an existing line: its buffer, in water depths. */
  separationDepths: number;
  forbidden?: boolean;
  factor?: number;
  hazardPerKm?: number;
  separationPerKm?: number;
  unitCost?: number;
  noUnits?: boolean;
  /** Set for existing lines only. */
  crossingCost?: number;
}

/** All the features over one place, taken together. */
export interface Effect {
  features: readonly Feature[];
  forbidden: boolean;
  factor: number;
  hazardPerKm: number;
  separationPerKm: number;
  /** Replaces the price of a unit; Infinity where none may stand. */
  unitCost: number | undefined;
}

export function effectOf(features: readonly Feature[]): Effect {
  const effect: Effect = {
    features,
    forbidden: false,
    factor: 1,
    hazardPerKm: 0,
    separationPerKm: 0,
    unitCost: undefined,
  };
  for (const feature of features) {
    effect.forbidden ||= feature.forbidden ?? false;
    effect.factor *= feature.factor ?? 1;
    effect.hazardPerKm += feature.hazardPerKm ?? 0;
    effect.separationPerKm += feature.separationPerKm ?? 0;
    const unitCost = feature.noUnits ? Infinity : feature.unitCost;
    if (unitCost !== undefined) effect.unitCost = Math.max(effect.unitCost ?? 0, unitCost);
  }
  return effect;
}

export const NO_EFFECT: Effect = effectOf([]);

export function featuresOf({ zones = [], hazards = [], existingLines = [], cable }: Scenario): Feature[] {
  const unbuffered = { bufferKm: 0, separationDepths: 0 };
  return [
    ...zones.map((zone, i) => ({
      ...unbuffered,
      name: zone.name ?? `Zone ${i + 1}`,
      geometry: zone.geometry,
      forbidden: zone.forbidden,
      factor: zone.cableCostFactor,
      unitCost: zone.branchingUnitCost,
      noUnits: zone.noBranchingUnits,
    })),
    ...hazards.map(({ name, geometry, bufferKm = 0, forbidden, penaltyPerKm }) => ({
      ...unbuffered,
      name,
      geometry,
      bufferKm,
      forbidden,
      hazardPerKm: penaltyPerKm,
    })),
    ...existingLines.map(({ name, geometry, crossingCost = 0, separationDepths = 0, separationPenaltyPerKm }) => ({
      ...unbuffered,
      name,
      geometry,
      separationDepths,
      separationPerKm: separationPenaltyPerKm ?? cable.costPerKm,
      crossingCost,
    })),
  ];
}
