// Moves repeaters off crossings, where a repair of either cable would disturb them. Their number stays as it is.
import { RADIANS_PER_DEGREE } from '../../../domain/geo/geodesy';
import type { Cable } from '../../../domain/result/result';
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

/**
 * The places nearest the even ones that leave the fewest repeaters near a crossing and no gap too long. In a best
 * answer each repeater is at its even place, or a whole number of longest gaps from the edge of a crossing's range or
 * from an end. So dynamic programming over those few places finds it.
 */
export function clearOfCrossings(
  evenKms: readonly number[],
  cable: Pick<Cable, 'cableKm' | 'crossings'>,
  spacingKm: number,
  beyond: KmBeyond,
  depths: number,
): number[] {
  const ranges = cable.crossings.map((crossing): Range => {
    const km = CABLE_MARGIN * clearOfCrossingKm(crossing, depths);
    return [crossing.cableKm - km, crossing.cableKm + km];
  });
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
