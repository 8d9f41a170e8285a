import { boundsContain, stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { CostModel } from '../costs/cost-model';
import { between, turnDeg } from './resample';

const LEAST_TURN_DEG = 3;

/**
 * Slides each bend along the lines of its own stretches for as long as that pays, to within `finestKm`. Where a stretch
 * touches a barrier's corner, or follows the edge of a zone, the bend can gain in no other direction.
 */
export function slideIntoCorners(model: CostModel, route: readonly LonLat[], finestKm: number): LonLat[] {
  const points = [...route];
  const { area } = model;
  for (let i = 1; i < points.length - 1; i++) {
    if (turnDeg(points, i) < LEAST_TURN_DEG) continue;
    const before = points[i - 1];
    const after = points[i + 1];
    const costVia = (at: LonLat): number => model.stretchCost(...before, ...at) + model.stretchCost(...at, ...after);
    let cost = costVia(points[i]);
    for (const towards of [before, after]) {
      const start = points[i];
      const lengthKm = stepKm(start, towards);
      for (let share = 0, step = 0.5; step * lengthKm > finestKm; step /= 2) {
        for (const next of [share + step, share - step]) {
          const at = between(start, towards, next);
          const trial = area && !boundsContain(area, at) ? Infinity : costVia(at);
          if (trial < cost * (1 - 1e-9)) [points[i], cost, share] = [at, trial, next];
        }
      }
    }
  }
  return points;
}
