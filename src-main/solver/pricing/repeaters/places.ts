// Moves repeaters off crossings, where a repair of either cable would disturb them, and out of the shallows.
// Their number stays as it is.
import { RADIANS_PER_DEGREE } from '../../../domain/geo/geodesy';
import type { Cable } from '../../../domain/result/result';
import type { MeasuredCable } from '../bill/measure';
import type { KmBeyond } from './count';

/** Cable distances. */
type Range = [fromKm: number, toKm: number];

/** A crossing that is nearly alongside would otherwise rule out the whole segment. */
const LEAST_SINE = 0.25;

/** How far along the route a place must be from a crossing to keep the separation from the line. */
export const clearOfCrossingKm = ({ elevationM, angleDeg }: Cable['crossings'][number], depths: number): number =>
  (depths * Math.max(0, -elevationM)) / 1000 / Math.max(LEAST_SINE, Math.sin(angleDeg * RADIANS_PER_DEGREE));

/** Cable is longer than route by its slack and the slope, which this covers. */
const CABLE_MARGIN = 1.08;

export const rangesNearCrossings = ({ crossings }: Pick<Cable, 'crossings'>, depths: number): Range[] =>
  crossings.map((crossing) => {
    const km = CABLE_MARGIN * clearOfCrossingKm(crossing, depths);
    return [crossing.cableKm - km, crossing.cableKm + km];
  });

/** Each runs from the last vertex that is deep enough to the next, and takes in any land. */
export function shallowRanges({ path, markAt }: Pick<MeasuredCable, 'path' | 'markAt'>, leastDepthM: number): Range[] {
  const isShallow = (i: number): boolean => -path[i]?.[2] < leastDepthM;
  const kmAt = (i: number): number => markAt('position', Math.max(0, Math.min(path.length - 1, i))).cableKm;
  const ranges: Range[] = [];
  for (let i = 0; i < path.length; i++) {
    if (isShallow(i) && !isShallow(i - 1)) ranges.push([kmAt(i - 1), NaN]);
    if (isShallow(i) && !isShallow(i + 1)) ranges.at(-1)![1] = kmAt(i + 1);
  }
  return ranges;
}

/**
 * The places nearest the even ones that leave the fewest repeaters in any of the ranges, and no gap too long. In a best
 * answer each repeater is at its even place, or a whole number of longest gaps from the edge of a range or from an end.
 * So dynamic programming over those few places finds it.
 */
export function clearOfRanges(
  evenKms: readonly number[],
  cable: Pick<Cable, 'cableKm'>,
  spacingKm: number,
  beyond: KmBeyond,
  ranges: readonly Range[],
): number[] {
  const isNear = (km: number): boolean => ranges.some(([from, to]) => km > from + 1e-9 && km < to - 1e-9);
  if (!evenKms.some(isNear)) return [...evenKms];

  const [firstGapKm, lastGapKm] = [0, 1].map((end) => (beyond[end] === undefined ? spacingKm : spacingKm / 2));
  const anchors = [...ranges.flat(), firstGapKm, cable.cableKm - lastGapKm];
  type Option = { km: number; cost: number; before?: Option };
  let options: Option[] = [{ km: firstGapKm - spacingKm, cost: 0 }];
  for (const evenKm of evenKms) {
    const places = anchors.flatMap((anchor) => {
      const below = anchor + Math.floor((evenKm - anchor) / spacingKm) * spacingKm;
      return [below, below + spacingKm];
    });
    const earlier = options;
    options = [evenKm, ...places.filter((km) => km > 0 && km < cable.cableKm)].flatMap((km) => {
      const [before] = earlier
        .filter((option) => km > option.km && km - option.km <= spacingKm + 1e-9)
        .sort((a, b) => a.cost - b.cost);
      const moved = ((km - evenKm) / spacingKm) ** 2 / evenKms.length;
      return before ? { km, before, cost: before.cost + Number(isNear(km)) + moved } : [];
    });
  }
  const [best] = options.filter(({ km }) => cable.cableKm - km <= lastGapKm + 1e-9).sort((a, b) => a.cost - b.cost);
  if (!best) return [...evenKms];
  const kms: number[] = [];
  for (let option = best; option.before; option = option.before) kms.unshift(option.km);
  return kms;
}
