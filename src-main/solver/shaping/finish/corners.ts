import { boundsContain, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { between, turnDeg, type CostModel } from '../../pricing';

const LEAST_TURN_DEG = 3;

/** For each bend that has been slid, its neighbours then. It can gain no more until one of them moves. */
export type SlidBends = WeakMap<LonLat, [before: LonLat, after: LonLat]>;

/** The best place for a bend on the line of its stretch to `towards`. */
function slidAlong(model: CostModel, bend: LonLat, towards: LonLat, other: LonLat, finestKm: number): LonLat {
  const { area } = model;
  const costOf = (a: LonLat, b: LonLat): number => model.stretchCost(a[0], a[1], b[0], b[1]);
  const lengthKm = stepKm(bend, towards);
  // Where a step either way changes the cost by less than the finest step's cable, smaller ones gain nothing.
  const flat = finestKm * model.usualPerKm;
  let best = bend;
  let along = costOf(bend, towards);
  let cost = along + costOf(bend, other);
  for (let share = 0, step = 0.5; step * lengthKm > finestKm; step /= 2) {
    let change = -1;
    for (const next of [share + step, share - step]) {
      const at = between(bend, towards, next);
      const across = area && !boundsContain(area, at) ? Infinity : costOf(at, other);
      if (across === Infinity) continue;
      // The stretch keeps its line, so only the part that it gains or loses need be priced.
      const trialAlong = along < Infinity ? along + Math.sign(share - next) * costOf(best, at) : costOf(at, towards);
      const trial = trialAlong + across;
      if (!Number.isFinite(trial)) continue;
      change = Math.max(change, Math.abs(trial - cost));
      if (trial >= cost * (1 - 1e-9)) continue;
      // A line that grazes a barrier may be open in parts and yet closed as a whole.
      const whole = costOf(at, towards);
      if (whole + across >= cost) continue;
      [best, along, cost, share] = [at, whole, whole + across, next];
      break;
    }
    if (change >= 0 && change < flat) break;
  }
  return best;
}

/**
 * Slides each bend along the lines of its own stretches for as long as that pays, to within `finestKm`. Where a stretch
 * touches a barrier's corner, or follows the edge of a zone, the bend can gain in no other direction.
 */
export function slideIntoCorners(
  model: CostModel,
  route: readonly LonLat[],
  finestKm: number,
  slid: SlidBends,
): LonLat[] {
  const points = [...route];
  for (let i = 1; i < points.length - 1; i++) {
    const before = points[i - 1];
    const after = points[i + 1];
    const last = slid.get(points[i]);
    if ((last?.[0] === before && last[1] === after) || turnDeg(points, i) < LEAST_TURN_DEG) continue;
    const bend = points[i];
    points[i] = slidAlong(model, slidAlong(model, bend, before, after, finestKm), after, before, finestKm);
    if (points[i] === bend) slid.set(bend, [before, after]);
  }
  return points;
}
