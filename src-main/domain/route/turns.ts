import { formatNumber } from '../text/format';

/** "12.5° stbd" or "3.0° port"; nothing where the course holds. */
export const formatTurn = (alterCourseDeg: number): string =>
  alterCourseDeg ? `${formatNumber(Math.abs(alterCourseDeg), 1)}° ${alterCourseDeg > 0 ? 'stbd' : 'port'}` : '';
