import type { Geometry } from '../../../domain/geo/geometry';
import type { Planning } from '../../../domain/jobs';
import { seaTypesOf } from '../../../domain/scenario/cable-types';
import type { CableType, Scenario, Zone } from '../../../domain/scenario/scenario';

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
  allowsLand?: boolean;
  cableType?: CableType;
  noBurial?: boolean;
  burialFactor?: number;
  faultFactor?: number;
  /** The territorial sea of a country in which no region lies. */
  isForeign?: boolean;
  /** Set for existing lines only. */
  crossingCost?: number;
}

/** All the features over one place, taken together. Each combination is made once, so that its rates can be kept. */
export class Effect {
  readonly forbidden: boolean;
  readonly allowsLand: boolean;
  /** Multiplies the price of cable and burial. */
  readonly factor: number;
  readonly burialFactor: number;
  readonly faultFactor: number;
  readonly noBurial: boolean;
  /** The dearest that any of them asks for. */
  readonly cableType: CableType | undefined;
  /** Replaces the price of a unit; Infinity where none may stand. */
  readonly unitCost: number | undefined;
  private readonly wider = new WeakMap<Feature, Effect>();

  constructor(readonly features: readonly Feature[]) {
    const unitCosts = features.flatMap(({ noUnits, unitCost }) => (noUnits ? Infinity : (unitCost ?? [])));
    this.forbidden = features.some(({ forbidden }) => forbidden);
    this.allowsLand = features.some(({ allowsLand }) => allowsLand);
    this.factor = features.reduce((product, { factor = 1 }) => product * factor, 1);
    this.burialFactor = features.reduce((product, { burialFactor = 1 }) => product * burialFactor, 1);
    this.faultFactor = features.reduce((product, { faultFactor = 1 }) => product * faultFactor, 1);
    this.noBurial = features.some(({ noBurial }) => noBurial);
    this.cableType = features.flatMap(({ cableType }) => cableType ?? []).sort((a, b) => b.costPerKm - a.costPerKm)[0];
    this.unitCost = unitCosts.length ? unitCosts.reduce((a, b) => Math.max(a, b)) : undefined;
  }

  with(feature: Feature): Effect {
    let effect = this.wider.get(feature);
    if (!effect) {
      effect = this.features.includes(feature) ? this : new Effect([...this.features, feature]);
      this.wider.set(feature, effect);
    }
    return effect;
  }
}

export const NO_EFFECT = new Effect([]);

/** A zone whose factors have nothing to multiply, as in the baseline that ignores faults. It may have thousands of polygons. */
function isIdle(
  { name, geometry, properties, faultFactor, burialCostFactor, ...rules }: Zone,
  scenario: Scenario,
): boolean {
  if ((faultFactor ?? burialCostFactor) === undefined || Object.values(rules).some((rule) => rule !== undefined))
    return false;
  return (
    (faultFactor === undefined || !scenario.faults) &&
    (burialCostFactor === undefined || !scenario.cable.burial?.costPerKm)
  );
}

export function featuresOf({ scenario, foreignSeas = [] }: Pick<Planning, 'scenario' | 'foreignSeas'>): Feature[] {
  const { zones = [], hazards = [], existingLines = [], cable } = scenario;
  const types = seaTypesOf(scenario);
  const unbuffered = { bufferKm: 0, separationDepths: 0 };
  return [
    ...zones
      .map((zone, i) => ({
        ...unbuffered,
        name: zone.name ?? `Zone ${i + 1}`,
        geometry: zone.geometry,
        forbidden: zone.forbidden,
        factor: zone.cableCostFactor,
        unitCost: zone.branchingUnitCost,
        noUnits: zone.noBranchingUnits,
        allowsLand: zone.allowLand,
        cableType: types.find(({ name }) => name === zone.cableType),
        noBurial: zone.noBurial,
        burialFactor: zone.burialCostFactor,
        faultFactor: zone.faultFactor,
      }))
      .filter((_, i) => !isIdle(zones[i], scenario)),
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
    ...(scenario.territorialSeas?.transitPerKm ? foreignSeas : []).map((sea) => ({
      ...unbuffered,
      ...sea,
      isForeign: true,
    })),
  ];
}
