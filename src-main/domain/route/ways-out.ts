// The shallows at the landings are no findings, yet their risk is in the bill. These words square the two.
import type { Result } from '../result/result';
import { sumOf } from '../sum';
import { formatKm, formatMoney, showsAsKm, showsAsMoney } from '../text/format';
import type { WayOut } from './route-documents';

export const WAYS_OUT_TITLE = 'Shallows at the landings';

/** A stretch that breaks two limits counts once, as it does in the bill. */
function waysOutKm(waysOut: readonly WayOut[]): number {
  const reachedKps = new Map<string, number>();
  return sumOf(
    waysOut.toSorted((a, b) => a.fromKp - b.fromKp),
    ({ cableId, fromKp, toKp }) => {
      const startKp = Math.max(fromKp, reachedKps.get(cableId) ?? 0);
      reachedKps.set(cableId, Math.max(startKp, toKp));
      return Math.max(0, toKp - startKp);
    },
  );
}

/** How much of the breaches' risk is at the landings, and where the rest is. Empty where there is neither. */
export function describeWaysOut({ cables, risk, currency }: Result, waysOut: readonly WayOut[]): string {
  const landingKm = waysOutKm(waysOut);
  const about = waysOut.length
    ? `The ways out from the landings cross ${formatKm(landingKm)} of ${waysOut.some(({ check }) => check === 'nearShore') ? 'shallows and inshore water' : 'shallows'}. Every cable must leave the beach, so these are no findings.`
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
