import type { Scenario } from '../../domain/scenario/scenario';

export const DEFAULT_TYPE_NAME = 'Cable';
const LAND_TYPE_NAME = 'Land cable';

/** A range of elevations with one cable type and one burial. Prices are for a kilometre of seabed. */
export interface DepthBand {
  /** The band holds elevations from this one up to the bottom of the band before it. */
  bottomM: number;
  type: string;
  buried: boolean;
  onLand: boolean;
  slackPercent: number;
  cablePerKm: number;
  burialPerKm: number;
  /** Repeaters, spread evenly. */
  repeatersPerKm: number;
}

/** The shore itself is sea, whatever rounding does to an elevation of zero. */
export const SHORE_M = 1e-6;

/** From land down to the deepest sea. */
export function depthBandsOf({ cable, repeaters }: Scenario): DepthBand[] {
  const { burial, types = [] } = cable;
  const byDepth = [...types].sort((a, b) => (a.maxDepthM ?? Infinity) - (b.maxDepthM ?? Infinity));
  const typeAt = (depthM: number): { name: string; costPerKm: number; slackPercent?: number } =>
    byDepth.find(({ maxDepthM = Infinity }) => depthM <= maxDepthM) ?? {
      name: DEFAULT_TYPE_NAME,
      costPerKm: cable.costPerKm,
    };
  const repeatersPerCableKm = repeaters ? repeaters.cost / repeaters.spacingKm : 0;

  const land: DepthBand = {
    bottomM: SHORE_M,
    type: cable.landCostPerKm === undefined ? typeAt(0).name : LAND_TYPE_NAME,
    buried: false,
    onLand: true,
    slackPercent: 0,
    cablePerKm: cable.landCostPerKm ?? typeAt(0).costPerKm,
    burialPerKm: 0,
    repeatersPerKm: repeatersPerCableKm,
  };
  const limits = new Set([...types.map(({ maxDepthM }) => maxDepthM ?? Infinity), burial?.maxDepthM ?? Infinity]);
  const sea = [...limits.add(Infinity)]
    .sort((a, b) => a - b)
    .map((depthM): DepthBand => {
      const type = typeAt(depthM);
      const buried = burial !== undefined && depthM <= burial.maxDepthM;
      const slackPercent = (buried ? burial.slackPercent : undefined) ?? type.slackPercent ?? cable.slackPercent ?? 0;
      return {
        bottomM: -depthM - SHORE_M,
        type: type.name,
        buried,
        onLand: false,
        slackPercent,
        cablePerKm: type.costPerKm * (1 + slackPercent / 100),
        burialPerKm: buried ? burial.costPerKm : 0,
        repeatersPerKm: repeatersPerCableKm * (1 + slackPercent / 100),
      };
    });
  return [land, ...sea];
}

export function bandAt(bands: readonly DepthBand[], elevationM: number): DepthBand {
  let i = 0;
  while (elevationM < bands[i].bottomM) i++;
  return bands[i];
}

/** What the search pays for a kilometre in a band, where zones multiply the price by `factor`. */
export const searchPerKm = (band: DepthBand, factor: number): number =>
  (band.cablePerKm + band.burialPerKm) * factor + band.repeatersPerKm;

/** The mean of `searchPerKm` on an even slope, so that cost changes smoothly as a path moves across a band's edge. */
export function meanPerKm(bands: readonly DepthBand[], fromM: number, toM: number, factor: number): number {
  const low = Math.min(fromM, toM);
  const high = Math.max(fromM, toM);
  let i = 0;
  while (high < bands[i].bottomM) i++;
  if (low >= bands[i].bottomM) return searchPerKm(bands[i], factor);
  let sum = 0;
  for (let top = high; top > low; i++) {
    const bottom = Math.max(low, bands[i].bottomM);
    sum += (top - bottom) * searchPerKm(bands[i], factor);
    top = bottom;
  }
  return sum / (high - low);
}
