import { stepKm } from '../geo/geodesy';
import type { GivenLine } from '../route/given-route';
import { countOf, formatKm, formatNumber } from '../text/format';
import type { DistanceCheck } from './import-previews';

/** How far a position list's own distances bear out the positions that were read. */
export function describeDistances(check: DistanceCheck | undefined): string {
  if (!check) return 'The list has no distances to check its positions against.';
  const { column, legs, agreeing, listedKm, measuredKm } = check;
  const share = agreeing === legs ? 'every leg' : `${formatNumber(agreeing)} of ${countOf(legs, 'leg')}`;
  return `"${column}" agrees with the positions on ${share}: ${formatKm(listedKm)} listed, ${formatKm(measuredKm)} measured.`;
}

/** "12 positions over 329.0 km". */
export function describeLength({ points, positions }: GivenLine): string {
  const km = points.slice(1).reduce((sum, point, i) => sum + stepKm(points[i], point), 0);
  return `${countOf((positions ?? points).length, 'position')} over ${formatKm(km)}`;
}
