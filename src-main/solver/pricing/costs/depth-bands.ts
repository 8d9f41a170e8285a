// Which cable is laid, and how, at each depth.
import type { LegChoice } from '../../../domain/result/result';
import { cableTypesOf, landTypeOf, seaTypesOf } from '../../../domain/scenario/cable-types';
import { enforcedLimitsOf } from '../../../domain/scenario/check-limits';
import type { CableType, Scenario } from '../../../domain/scenario/scenario';
import type { Effect } from '../ground/features';

/** The shore itself is sea, whatever rounding does to an elevation of zero. */
export const SHORE_M = 1e-6;

/** A range of elevations with one cable type and one burial. */
export interface DepthBand {
  /** The band holds elevations from this one up to the bottom of the band before it. */
  bottomM: number;
  type: CableType;
  buried: boolean;
  onLand: boolean;
  slackPercent: number;
  /** It would be buried, but the seabed is too steep. */
  isTooSteep: boolean;
  /** What takes its place on ground too steep for burial. */
  onSteepGround?: DepthBand;
}

/** Kilometres of cable for each kilometre of seabed. */
export const cablePerSeabed = ({ slackPercent }: DepthBand): number => 1 + slackPercent / 100;

const slackOf = ({ cable }: Scenario, type: CableType, buried: boolean): number =>
  (buried ? cable.burial?.slackPercent : undefined) ?? type.slackPercent ?? cable.slackPercent ?? 0;

/** From land down to the deepest sea. */
export function depthBandsOf(scenario: Scenario): DepthBand[] {
  const { burial } = scenario.cable;
  const types = seaTypesOf(scenario);
  const depthsM = new Set([
    ...types.map(({ maxDepthM = Infinity }) => maxDepthM),
    burial?.maxDepthM ?? Infinity,
    enforcedLimitsOf(scenario)?.minDepthM || Infinity,
    ...(scenario.faults?.byDepth ?? []).map(({ maxDepthM = Infinity }) => maxDepthM),
  ]);
  const sea = [...depthsM]
    .sort((a, b) => a - b)
    .map((depthM): DepthBand => {
      const type = types.find(({ maxDepthM = Infinity }) => depthM <= maxDepthM)!;
      const laid = (buried: boolean, isTooSteep: boolean): DepthBand => ({
        bottomM: -depthM - SHORE_M,
        type,
        buried,
        onLand: false,
        slackPercent: slackOf(scenario, type, buried),
        isTooSteep,
        onSteepGround: buried && burial!.maxSlopeDeg !== undefined ? laid(false, true) : undefined,
      });
      return laid(burial !== undefined && depthM <= burial.maxDepthM, false);
    });
  const land: DepthBand = {
    bottomM: SHORE_M,
    type: landTypeOf(scenario),
    buried: false,
    onLand: true,
    slackPercent: 0,
    isTooSteep: false,
    onSteepGround: undefined,
  };
  return [land, ...sea];
}

export function bandIndexAt(bands: readonly DepthBand[], elevationM: number): number {
  let i = 0;
  while (elevationM < bands[i].bottomM) i++;
  return i;
}

/** Of the highest of three elevations. */
export function topBandIndex(bands: readonly DepthBand[], firstM: number, secondM: number, thirdM: number): number {
  let i = 0;
  while (firstM < bands[i].bottomM && secondM < bands[i].bottomM && thirdM < bands[i].bottomM) i++;
  return i;
}

/** A band as the engineer, or the rule for short sections, has changed it. The type must be one of `cableTypesOf`. */
export function withChoice(scenario: Scenario, band: DepthBand, choice: LegChoice): DepthBand {
  const type = cableTypesOf(scenario).find(({ name }) => name === choice.type) ?? band.type;
  const buried = choice.buried ?? band.buried;
  const slackPercent = choice.slackPercent ?? (band.onLand ? 0 : slackOf(scenario, type, buried));
  return { ...band, type, buried, slackPercent, isTooSteep: band.isTooSteep && !buried };
}

/** A band as the seabed's type changes it. */
export function bandUnder(scenario: Scenario, band: DepthBand, { cableType, noBurial }: Effect): DepthBand {
  const isHeavier = cableType !== undefined && cableType.costPerKm > band.type.costPerKm;
  if (band.onLand || !(isHeavier || noBurial)) return band;
  const changed = withChoice(scenario, band, {
    type: isHeavier ? cableType.name : undefined,
    buried: band.buried && !noBurial,
  });
  return { ...changed, isTooSteep: band.isTooSteep && !noBurial };
}
