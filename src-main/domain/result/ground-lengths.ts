// A `lengthKm` follows the ground, on land as at sea. Only its part at sea may be called seabed.
import { sumOf } from '../sum';
import { formatKm, showsAsKm } from '../text/format';
import type { Cable, Network } from './result';

const landKmOf = (cables: readonly Cable[]): number =>
  sumOf(cables, ({ spans }) => sumOf(spans, ({ onLand, lengthKm }) => (onLand ? lengthKm : 0)));

export const runsOnLand = (cables: readonly Cable[]): boolean => showsAsKm(landKmOf(cables));

/** The heading for these segments' `lengthKm`. */
export const groundOf = (cables: readonly Cable[]): string => (runsOnLand(cables) ? 'Seabed and land' : 'Seabed');

/** "42.8 km of seabed and 76.0 km of land". */
export function describeLength({ cables, lengthKm }: Pick<Network, 'cables' | 'lengthKm'>): string {
  if (!runsOnLand(cables)) return `${formatKm(lengthKm)} of seabed`;
  const landKm = landKmOf(cables);
  return `${formatKm(lengthKm - landKm)} of seabed and ${formatKm(landKm)} of land`;
}
