import { stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { RhumbLine } from '../../../domain/geo/rhumb';
import type { Cable } from '../../../domain/result/result';

/** A shore this near a position is at that position. */
const SAME_POSITION_KM = 0.02;

/** A laid segment with a position, on its leg, wherever it passes between sea and land. */
export function withShorePoints(cable: Cable): Cable {
  const { positions, spans } = cable;
  const shoreKps = spans.flatMap((span, i) => (i && span.onLand !== spans[i - 1].onLand ? span.fromKp : []));
  if (!positions || !shoreKps.length) return cable;
  const all: LonLat[] = [positions[0]];
  let kp = 0;
  for (const [i, to] of positions.slice(1).entries()) {
    const leg = new RhumbLine(positions[i], to);
    for (const shoreKp of shoreKps.filter((each) => each > kp && each < kp + leg.distanceKm)) {
      const shore = leg.pointAt((shoreKp - kp) / leg.distanceKm);
      if (Math.min(stepKm(all.at(-1)!, shore), stepKm(shore, to)) > SAME_POSITION_KM) all.push(shore);
    }
    all.push(to);
    kp += leg.distanceKm;
  }
  return { ...cable, positions: all };
}
