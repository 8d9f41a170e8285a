import { stepKm, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import type { Scenario } from '../../../domain/scenario/scenario';
import { unitLayingCostOf } from '../../../domain/scenario/ship';
import { NO_EFFECT } from '../ground/features';
import type { OtherLine } from '../ground/other-lines';
import { riseOf } from '../ground/slopes';
import { JOINED_WITHIN_KM } from '../limits/surroundings';
import type { CostModel } from './cost-model';
import { SHORE_M } from './depth-bands';
import type { Piece } from './piece';

/** A unit that the program places, one that stands where the user put it, or one on the cable being extended. */
export type Standing = 'free' | 'fixed' | 'joining';

/** A unit that the program places keeps this many times the separation, so that it still does in a rounded list. */
const SEPARATION_MARGIN = 1.002;

/** Distances are measured at the scale of the place that they are measured from, which differs a little across a box. */
const SCALE_MARGIN = 1.05;

type DepthPrice = NonNullable<Scenario['branchingUnits']['depthPrices']>[number];

/** What a branching unit costs where, and how many branches it may have. */
export class UnitPrices {
  readonly maxBranches: number;
  readonly extraBranchCost: number;
  /** The ship's time for one. It is in every price that is given here, but a bill has it with the segments. */
  readonly layingCost: number;
  /** No unit anywhere costs less. */
  readonly least: number;
  /** No zone or depth has a price of its own. */
  readonly hasOnePrice: boolean;
  /** One price wherever a cable may lie. */
  readonly isUniform: boolean;
  private readonly mostRise: number;
  private readonly hasZoneRules: boolean;

  constructor(
    private readonly model: CostModel,
    readonly rules: Scenario['branchingUnits'] = model.scenario.branchingUnits,
  ) {
    const { cost, depthPrices = [], minDepthM, maxDepthM, maxSlopeDeg } = rules;
    const zones = model.scenario.zones ?? [];
    const prices = [...depthPrices.map((step) => step.cost), ...zones.flatMap((zone) => zone.branchingUnitCost ?? [])];
    this.mostRise = riseOf(maxSlopeDeg);
    this.hasZoneRules = zones.some((zone) => zone.noBranchingUnits || zone.branchingUnitCost !== undefined);
    this.maxBranches = rules.maxBranches ?? 3;
    this.extraBranchCost = rules.extraBranchCost ?? 0;
    this.layingCost = unitLayingCostOf(model.scenario);
    this.least = prices.reduce((least, price) => Math.min(least, price), cost) + this.layingCost;
    this.hasOnePrice = !prices.length;
    this.isUniform =
      this.hasOnePrice &&
      (minDepthM ?? maxDepthM ?? maxSlopeDeg) === undefined &&
      !zones.some((zone) => zone.noBranchingUnits || zone.allowLand) &&
      !(model.limits?.minSeparationDepths && !model.otherLines.isEmpty);
  }

  /** With three branches; Infinity where no unit may stand. */
  at(lon: number, lat: number, standing: Standing = 'free'): number {
    const place = this.model.openPlaceAt(lon, lat);
    if (!place || this.refusalOn(place) || this.lineTooNear(lon, lat, standing)) return Infinity;
    return (this.ownPriceOn(place) ?? this.rules.cost) + this.layingCost;
  }

  /** The price of a free unit, if it is the same wherever in a box a cable may lie. */
  throughout(box: Bounds): number | undefined {
    const { limits, otherLines } = this.model;
    const { minDepthM = -Infinity, maxDepthM = Infinity, cost } = this.rules;
    const block = this.model.survey(box);
    if (!block || block.hasGaps || block.mostM > SHORE_M || block.steepestRise > this.mostRise) return undefined;
    if (-block.mostM < minDepthM || -block.leastM > maxDepthM) return undefined;
    const step = this.stepAt(block.mostM);
    const effect = this.hasZoneRules ? block.effect() : NO_EFFECT;
    if (!effect || step !== this.stepAt(block.leastM)) return undefined;
    if (limits && !otherLines.isEmpty) {
      const separationKm = (limits.minSeparationDepths * SEPARATION_MARGIN * -block.leastM) / 1000;
      const middle: LonLat = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
      const reachKm = Math.max(stepKm(middle, [box[0], box[1]]), stepKm(middle, [box[0], box[3]]));
      if (otherLines.near(middle, SCALE_MARGIN * (separationKm + reachKm)).length) return undefined;
    }
    return (effect.unitCost ?? step?.cost ?? cost) + this.layingCost;
  }

  /** The price that a zone or the depth sets here in place of the usual one. */
  ownPriceAt(lon: number, lat: number): number | undefined {
    const place = this.model.placeAt(lon, lat);
    return place && this.ownPriceOn(place);
  }

  /** Why no unit may stand here. */
  refusalAt(lon: number, lat: number): string | undefined {
    const place = this.model.openPlaceAt(lon, lat);
    const refusal = place ? this.refusalOn(place) : 'no cable may lie there';
    const line = this.lineTooNear(lon, lat, 'fixed');
    return refusal ?? (line && `it is within ${this.model.limits!.minSeparationDepths} water depths of "${line.name}"`);
  }

  /** A line from which a unit here would not keep the separation, where the laying limits are enforced. */
  lineTooNear(lon: number, lat: number, standing: Standing): OtherLine | undefined {
    const { limits, otherLines, seabed } = this.model;
    if (!limits || otherLines.isEmpty) return undefined;
    const depths = limits.minSeparationDepths * (standing === 'fixed' ? 1 : SEPARATION_MARGIN);
    const near = otherLines.near([lon, lat], (depths * -seabed.elevationAt(lon, lat)) / 1000);
    const joined = standing === 'joining' ? otherLines.near([lon, lat], JOINED_WITHIN_KM) : [];
    return near.find((line) => !joined.includes(line));
  }

  private ownPriceOn({ midM, effect }: Piece): number | undefined {
    return this.hasOnePrice ? undefined : (effect.unitCost ?? this.stepAt(midM)?.cost);
  }

  private stepAt(elevationM: number): DepthPrice | undefined {
    let deepest: DepthPrice | undefined;
    for (const step of this.rules.depthPrices ?? []) {
      if (step.fromDepthM <= -elevationM && step.fromDepthM > (deepest?.fromDepthM ?? -1)) deepest = step;
    }
    return deepest;
  }

  private refusalOn(place: Piece): string | undefined {
    const { minDepthM = -Infinity, maxDepthM = Infinity } = this.rules;
    if (place.isAshore) return 'it is on land';
    if (-place.midM < minDepthM) return 'the water is too shallow for a unit';
    if (-place.midM > maxDepthM) return 'the water is too deep for a unit';
    if (place.riseAt(0) > this.mostRise) return 'the seabed is too steep for a unit';
    return place.effect.unitCost === Infinity ? 'a zone allows no units there' : undefined;
  }

  /** On top of the three-branch price; Infinity for a number that a unit cannot have. */
  forBranches(branches: number): number {
    return branches < 3 || branches > this.maxBranches ? Infinity : (branches - 3) * this.extraBranchCost;
  }
}
