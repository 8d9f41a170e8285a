// The ways out from the landings are no findings, yet their risk is in the bill. These words square the two.
import type { Result } from '../result/result';
import { sumOf } from '../sum';
import { formatKm, formatMoney, showsAsKm, showsAsMoney } from '../text/format';
import type { WayOut } from './route-documents';

/** What they cross. */
export const waysOutGround = (waysOut: readonly WayOut[]): string =>
  waysOut.every(({ check }) => check === 'shallow') ? 'shallows' : 'inshore water';

export const waysOutTitle = (waysOut: readonly WayOut[]): string =>
  `${waysOutGround(waysOut).replace(/^./, (initial) => initial.toUpperCase())} at the landings`;

/** How much of the breaches' risk is at the landings, and where the rest is. Empty where there is neither. */
export function describeWaysOut({ cables, risk, currency }: Result, waysOut: readonly WayOut[]): string {
  const landingKm = sumOf(waysOut, ({ fromKp, toKp }) => toKp - fromKp);
  const about = waysOut.length
    ? `The ways out from the landings cross ${formatKm(landingKm)} of ${waysOutGround(waysOut)}. Every cable must leave the beach, so these are no findings.`
    : '';
  const { breaches = 0 } = risk;
  if (!showsAsMoney(breaches)) return about;
  const pricedKm = sumOf(cables, ({ breachKm = 0 }) => breachKm);
  const restKm = Math.max(0, pricedKm - landingKm);
  const whole = `the ${formatMoney(breaches, currency)} of risk for breaches of the laying limits`;
  const elsewhere = `${formatKm(restKm)} in the findings or within rounding of a limit`;
  if (!waysOut.length) return `All of ${whole} is for ${elsewhere}.`;
  if (!showsAsKm(restKm)) return `${about} They carry all of ${whole}.`;
  return `${about} They carry ${formatMoney((breaches * landingKm) / pricedKm, currency)} of ${whole}; the rest is for ${elsewhere}.`;
}
