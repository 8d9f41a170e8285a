// Sentences about a result, the same in the window and the report.
import { sumOf } from '../sum';
import { JOIN_LABELS } from './bill';
import type { StationChange } from './compare';
import { endsOf } from '../route/diagram';
import { formatKm, formatMoney, formatNumber, showsAsKm, showsAsMoney } from '../text/format';
import type { Baseline, Network, NetworkNode, Result } from './result';

export const hasRisk = ({ risk, withoutPenalties }: Result): boolean =>
  showsAsMoney(risk.total) || showsAsMoney(withoutPenalties?.risk ?? 0);

/** Of alternatives. */
export const RANKED_WITH_RISK =
  'They are ranked by cost plus risk: one that costs less carries more risk than it saves.';

export function moreOrLess(difference: number, currency: string): string {
  if (!showsAsMoney(difference)) return 'no more';
  return `${formatMoney(Math.abs(difference), currency)} ${difference > 0 ? 'more' : 'less'}`;
}

/** "costs $1,200 more and carries $300 less in risk penalties", of a network beside a baseline. */
export function againstBaseline({ cost, risk, currency }: Result, baseline: Omit<Baseline, 'lengthKm'>): string {
  const riskMore = risk.total - baseline.risk;
  const riskText = !showsAsMoney(riskMore) ? '' : ` and carries ${moreOrLess(riskMore, currency)} in risk penalties`;
  return `costs ${moreOrLess(cost.total - baseline.cost, currency)}${riskText}`;
}

/** What keeping the laying limits cost, and how much of the route still breaks a soft one. Nothing where they only report. */
export function limitsRemark(result: Result): string | undefined {
  const { withoutLimits, cables, cost, currency } = result;
  if (!cables.some(({ breachKm }) => breachKm !== undefined)) return undefined;
  const breachKm = sumOf(cables, (cable) => cable.breachKm ?? 0);
  const price =
    withoutLimits &&
    `Keeping the laying limits costs ${moreOrLess(cost.total - withoutLimits.cost, currency)} than the best network without them.`;
  const breaches =
    breachKm < 0.0005
      ? 'No soft limit is broken.'
      : `A soft limit is broken for ${formatKm(breachKm)}, any ways out from the landings included; that is priced as risk.`;
  return price ? `${price} ${breaches}` : breaches;
}

/** Rounded up, since it is a promise. */
export const formatGap = (gap: number): string => `${formatNumber(Math.ceil(gap * 1000) / 10, 1)}%`;

/** Whether the network is proven to be the best, and if not, how far from it it can be. */
export function standing(result: Result): string {
  const { optimality, gap, grid } = result;
  const aim = hasRisk(result) ? 'cost plus risk' : 'cost';
  const isLaid = result.cables.some(({ breachKm }) => breachKm !== undefined);
  const bound =
    gap === undefined
      ? ''
      : ` With margins for the grid's error, no network is more than ${formatGap(gap)} lower in ${aim}.`;
  return {
    exact: `Exact: of every topology on a grid of ${formatKm(grid.cellKm)}, this has the least ${aim}${isLaid ? ' within the laying limits' : ''}, to 0.05%. That rests on measured margins for the grid's error, not on a proof.`,
    refined: `Refined: the best of the networks that were ${isLaid ? 'laid within the limits' : 'worked out in full'}, but not proven to have the least ${aim}.${bound}`,
    heuristic: `Heuristic: too large to search whole, so it is not proven to have the least ${aim}.${bound}`,
    given: 'This route was given, and is priced as it stands. It has not been optimised.',
  }[optimality];
}

/** "Pinned; lead of 2.10 km", or nothing. */
export function remarksOn({ onCoast, leadKm = 0, pinned, joins, role }: NetworkNode): string {
  const remarks = [
    role && { cableEnd: 'a cable end at sea, with no station', joint: 'a joint, with no unit' }[role],
    joins && JOIN_LABELS[joins],
    pinned && 'pinned',
    onCoast && 'sited on the coast',
    showsAsKm(leadKm) && `lead of ${formatKm(leadKm)}`,
  ];
  return remarks
    .filter(Boolean)
    .join('; ')
    .replace(/^./, (initial) => initial.toUpperCase());
}

/** The names at the far ends of a node's segments. */
export const neighboursOf = (network: Network, { id }: NetworkNode): string[] =>
  network.cables
    .filter(({ from, to }) => from === id || to === id)
    .map((cable) => endsOf(network, cable)[cable.from === id ? 1 : 0].name);

export function describeChange({ region, a, b, movedKm }: StationChange, [nameA, nameB]: string[]): string {
  if (movedKm !== undefined) return `The two landings at ${a} lie ${formatKm(movedKm)} apart.`;
  if (a === undefined || b === undefined) return `Only “${a === undefined ? nameB : nameA}” lands at ${a ?? b}.`;
  return `${region ? `${region}: ` : ''}“${nameA}” lands at ${a}, and “${nameB}” at ${b}.`;
}
