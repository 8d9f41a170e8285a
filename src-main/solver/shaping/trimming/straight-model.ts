// A finished network in which some units may move, with each of their segments taken as straight: to the next such unit, or
// out to an anchor on its route. Costs and lengths are then convex in the units' places, and exact over level open water.
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { sumOf } from '../../../domain/sum';
import {
  cablePerSeabed,
  leaving,
  lengthKmOf,
  otherEnd,
  routeCost,
  routeOf,
  type CostModel,
  type GraphNode,
  type MeasuredSegment,
  type Prices,
} from '../../pricing';
import { leastByEllipsoid, type Cut } from './ellipsoid';

/** The units' moves: east and north kilometres for each in turn. */
export type Moves = readonly number[];

/** The most cable that some segments, by their indexes, may have between them. */
export interface Cap {
  segments: number[];
  cableKm: number;
}

/** The straight part of a segment, from a unit to an anchor or to another unit. */
interface Arm {
  segment: number;
  unit: number;
  otherUnit?: number;
  eastKm: number;
  northKm: number;
  costPerKm: number;
}

/** A route counts as straight while it is no longer than this many times its chord. */
const STRAIGHT_RATIO = 1.04;
const FARTHEST_ANCHOR_KM = 600;
/** Of cable: how nearly the cheapest places are found. */
const TOLERANCE_KM = 0.001;

export function straightPartOf(route: readonly LonLat[]): LonLat[] {
  let km = 0;
  let last = 1;
  for (let i = 1; i < route.length && km < FARTHEST_ANCHOR_KM; i++) {
    km += stepKm(route[i - 1], route[i]);
    if (km <= STRAIGHT_RATIO * stepKm(route[0], route[i])) last = i;
  }
  return route.slice(0, last + 1);
}

function armsOf(model: CostModel, segments: readonly MeasuredSegment[], units: readonly GraphNode[]): Arm[] {
  return segments.flatMap(({ from, to, links }, segment) => {
    const arms: Arm[] = [];
    for (const [end, link] of [[from, links[0]] as const, [to, links.at(-1)!] as const]) {
      if (!units.includes(end) || arms[0]?.otherUnit !== undefined) continue;
      const route = routeOf(leaving(link, end));
      const straight = straightPartOf(route);
      const otherUnit = straight.length === route.length ? units.indexOf(otherEnd(link, end)) : -1;
      const [lon, lat] = straight.at(-1)!;
      arms.push({
        segment,
        unit: units.indexOf(end),
        otherUnit: otherUnit < 0 ? undefined : otherUnit,
        eastKm: (lon - end.at[0]) * kmPerDegreeLon(end.at[1]),
        northKm: (lat - end.at[1]) * kmPerDegreeLat(end.at[1]),
        costPerKm: routeCost(model, straight) / lengthKmOf(straight) || model.usualPerKm,
      });
    }
    return arms;
  });
}

/** East and north. Each cheapest route pulls its unit along its first stretch, with the price of cable there. */
function slopeAt(model: CostModel, segments: readonly MeasuredSegment[], unit: GraphNode): number[] {
  const [lon, lat] = unit.at;
  const slope = [0, 0];
  for (const link of segments.flatMap(({ links }) => links).filter(({ from, to }) => from === unit || to === unit)) {
    const next = routeOf(leaving(link, unit))[1];
    const km = stepKm(unit.at, next);
    const perKm = km && model.perKmAt(lon, lat) / km;
    slope[0] -= perKm * (next[0] - lon) * kmPerDegreeLon(lat);
    slope[1] -= perKm * (next[1] - lat) * kmPerDegreeLat(lat);
  }
  return slope;
}

export class StraightModel {
  readonly size: number;
  private readonly arms: Arm[];
  private readonly cablePerKm: number;
  private readonly reachKm: number;
  private readonly firstPrices: number[];
  /** Added to the cost's slope, to make that true where the units start. It is nil there if they start at their best. */
  private readonly correction: number[];
  /** Each segment's cable, less that of its arms. */
  private restKms: number[] = [];

  /** Without `withinKm`, the units must start where the cable alone is cheapest, and may move as far as could pay. */
  constructor(
    private readonly prices: Prices,
    segments: readonly MeasuredSegment[],
    private readonly units: readonly GraphNode[],
    withinKm?: number,
  ) {
    const { model } = prices;
    this.size = 2 * units.length;
    this.arms = armsOf(model, segments, units);
    this.cablePerKm = cablePerSeabed(model.bands.at(-1)!);
    this.firstPrices = units.map(({ at }) => prices.units.at(...at));
    // Moving d across an arm of length L costs about d² / 2L of cable, and is worth a few repeaters at most.
    const longestKm = Math.max(...this.arms.map(({ eastKm, northKm }) => Math.hypot(eastKm, northKm)));
    const repeaterKm = model.scenario.repeaters!.cost / model.usualPerKm;
    this.reachKm = withinKm ?? Math.sqrt(units.length) * Math.min(2 * longestKm, 4 * Math.sqrt(longestKm * repeaterKm));
    const still = new Array<number>(this.size).fill(0);
    this.correction = [...still];
    for (const arm of this.arms) this.armKm(arm, still, this.correction, -arm.costPerKm);
    if (withinKm !== undefined)
      units.flatMap((unit) => slopeAt(model, segments, unit)).forEach((slope, i) => (this.correction[i] += slope));
    this.calibrate(still, segments);
  }

  /** Of the cable that can move, with the units where they stand. */
  get costAtStart(): number {
    return this.cutByCost(new Array<number>(this.size).fill(0)).value!;
  }

  /** Makes the lengths true for these moves. */
  calibrate(moves: Moves, measured: readonly MeasuredSegment[]): void {
    this.restKms = measured.map(({ cableKm }) => cableKm);
    for (const arm of this.arms) this.restKms[arm.segment] -= this.cablePerKm * this.armKm(arm, moves);
  }

  cableKmsAt(moves: Moves): number[] {
    const kms = [...this.restKms];
    for (const arm of this.arms) kms[arm.segment] += this.cablePerKm * this.armKm(arm, moves);
    return kms;
  }

  hasArmIn(segment: number): boolean {
    return this.arms.some((arm) => arm.segment === segment);
  }

  placeOf(unit: number, moves: Moves): LonLat {
    const [lon, lat] = this.units[unit].at;
    return [lon + moves[2 * unit] / kmPerDegreeLon(lat), lat + moves[2 * unit + 1] / kmPerDegreeLat(lat)];
  }

  /** The moves that keep the caps for the least cost of cable, if any do for under `limit`. */
  cheapestWithin(caps: readonly Cap[], limit = Infinity): { point: number[]; value: number } | undefined {
    const cutAt = (moves: Moves): Cut => this.cutByCap(caps, moves) ?? this.cutByGround(moves) ?? this.cutByCost(moves);
    const tolerance = TOLERANCE_KM * this.prices.model.usualPerKm;
    return leastByEllipsoid(cutAt, { size: this.size, radius: this.reachKm, tolerance, limit });
  }

  private cutByCap(caps: readonly Cap[], moves: Moves): Cut | undefined {
    const kms = this.cableKmsAt(moves);
    const excessOf = ({ segments, cableKm }: Cap): number => sumOf(segments, (i) => kms[i]) - cableKm;
    const broken = caps.find((cap) => excessOf(cap) > 0);
    if (!broken) return undefined;
    const slope = moves.map(() => 0);
    for (const arm of this.arms)
      if (broken.segments.includes(arm.segment)) this.armKm(arm, moves, slope, this.cablePerKm);
    return { slope, excess: excessOf(broken) };
  }

  /** Ground where a unit is dearer, or may not stand, is taken to go on beyond where it begins. */
  private cutByGround(moves: Moves): Cut | undefined {
    const { model, units } = this.prices;
    const stray = this.firstPrices.findIndex((price, unit) => {
      const place = this.placeOf(unit, moves);
      return !model.isInArea(place) || units.at(...place) > price;
    });
    return stray < 0 ? undefined : { slope: moves.map((km, i) => (i >> 1 === stray ? km : 0)) };
  }

  private cutByCost(moves: Moves): Cut {
    const slope = [...this.correction];
    const cables = sumOf(this.arms, (arm) => arm.costPerKm * this.armKm(arm, moves, slope, arm.costPerKm));
    return { slope, value: cables + sumOf(moves, (km, i) => km * this.correction[i]) };
  }

  /** Its length. If given a slope, it adds its own to that, times a weight. */
  private armKm({ unit, otherUnit, eastKm, northKm }: Arm, moves: Moves, slope?: number[], weight = 0): number {
    const east = eastKm - moves[2 * unit] + (otherUnit === undefined ? 0 : moves[2 * otherUnit]);
    const north = northKm - moves[2 * unit + 1] + (otherUnit === undefined ? 0 : moves[2 * otherUnit + 1]);
    const km = Math.sqrt(east * east + north * north);
    if (!slope || !km) return km;
    slope[2 * unit] -= (weight * east) / km;
    slope[2 * unit + 1] -= (weight * north) / km;
    if (otherUnit === undefined) return km;
    slope[2 * otherUnit] += (weight * east) / km;
    slope[2 * otherUnit + 1] += (weight * north) / km;
    return km;
  }
}
