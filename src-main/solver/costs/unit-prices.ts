import type { Scenario } from '../../domain/scenario/scenario';
import type { CostModel } from './cost-model';

/** What a branching unit costs where, and how many branches it may have. */
export class UnitPrices {
  readonly maxBranches: number;
  readonly extraBranchCost: number;
  /** No unit anywhere costs less. */
  readonly least: number;
  /** No zone or depth has a price of its own. */
  readonly hasOnePrice: boolean;
  /** One price wherever a cable may lie. */
  readonly isUniform: boolean;

  constructor(
    private readonly model: CostModel,
    readonly rules: Scenario['branchingUnits'] = model.scenario.branchingUnits,
  ) {
    const { cost, depthPrices = [], minDepthM, maxDepthM, maxSlopeDeg } = rules;
    const zones = model.scenario.zones ?? [];
    const prices = [...depthPrices.map((step) => step.cost), ...zones.flatMap((zone) => zone.branchingUnitCost ?? [])];
    this.maxBranches = rules.maxBranches ?? 3;
    this.extraBranchCost = rules.extraBranchCost ?? 0;
    this.least = prices.reduce((least, price) => Math.min(least, price), cost);
    this.hasOnePrice = !prices.length;
    this.isUniform =
      this.hasOnePrice &&
      (minDepthM ?? maxDepthM ?? maxSlopeDeg) === undefined &&
      !zones.some((zone) => zone.noBranchingUnits);
  }

  /** With three branches; Infinity where no unit may stand. */
  at(lon: number, lat: number): number {
    return this.refusalAt(lon, lat) ? Infinity : (this.ownPriceAt(lon, lat) ?? this.rules.cost);
  }

  /** The price that a zone or the depth sets here in place of the usual one. */
  ownPriceAt(lon: number, lat: number): number | undefined {
    const elevationM = this.model.seabed.elevationAt(lon, lat);
    let deepest: { fromDepthM: number; cost: number } | undefined;
    for (const step of this.rules.depthPrices ?? []) {
      if (step.fromDepthM <= -elevationM && step.fromDepthM > (deepest?.fromDepthM ?? -1)) deepest = step;
    }
    return this.model.effectAt(lon, lat, elevationM).unitCost ?? deepest?.cost;
  }

  /** Why no unit may stand here. */
  refusalAt(lon: number, lat: number): string | undefined {
    const { model } = this;
    if (model.perKmAt(lon, lat) === Infinity) return 'no cable may lie there';
    if (this.isUniform) return undefined;
    const { minDepthM = -Infinity, maxDepthM = Infinity, maxSlopeDeg } = this.rules;
    const elevationM = model.seabed.elevationAt(lon, lat);
    if (-elevationM < minDepthM) return 'the water is too shallow for a unit';
    if (-elevationM > maxDepthM) return 'the water is too deep for a unit';
    if (maxSlopeDeg !== undefined && model.seabed.slopeDegAt(lon, lat) > maxSlopeDeg)
      return 'the seabed is too steep for a unit';
    return model.effectAt(lon, lat, elevationM).unitCost === Infinity ? 'a zone allows no units there' : undefined;
  }

  /** On top of the three-branch price; Infinity for a number that a unit cannot have. */
  forBranches(branches: number): number {
    return branches < 3 || branches > this.maxBranches ? Infinity : (branches - 3) * this.extraBranchCost;
  }
}
