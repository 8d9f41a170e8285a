// What it costs to build, with no more precision than the prices behind it have.
import { hasFittedPrices } from '../scenario/default-prices';
import type { Scenario } from '../scenario/scenario';
import { formatMoney, formatMoneyRounded } from '../text/format';
import type { Result } from './result';

/** How the Engineering preset's estimates, without stations, stood beside published budgets. See docs/validation.md. */
export const BUDGET_FIT = { systems: 52, withinFactor: 1.5, share: 'about two in three' } as const;

export const FIT_WORDS = `${BUDGET_FIT.share} of ${BUDGET_FIT.systems} real systems’ published budgets`;

export const costToBuildOf = ({ budget, cost }: Result): number => budget?.total ?? cost.total;

/** Beside a budget, the network's own bill is not all that is paid. */
export const billLabelOf = ({ budget }: Result, otherwise: string): string =>
  budget ? 'Cost of the network' : otherwise;

/** Only under the prices that were fitted. Stations were no part of the fit, so their price is taken as it stands. */
export function likelyRangeOf(scenario: Scenario, result: Result): [low: number, high: number] | undefined {
  if (!result.budget || !result.cables.length || !hasFittedPrices(scenario)) return undefined;
  const { stations } = result.cost;
  const rest = result.budget.total - stations;
  return [stations + rest / BUDGET_FIT.withinFactor, stations + rest * BUDGET_FIT.withinFactor];
}

export interface Estimate {
  /** "About $57 M" under the fitted prices, and otherwise the sum in full. */
  toBuild: string;
  toOwn?: string;
  /** "$40 M to $83 M". */
  range?: string;
  remark?: string;
}

export function estimateOf(scenario: Scenario, result: Result, exactly = formatMoney): Estimate {
  const { currency, ownership } = result;
  const range = likelyRangeOf(scenario, result)
    ?.map((amount) => formatMoneyRounded(amount, currency))
    .join(' to ');
  const worded = (amount: number): string =>
    range ? `About ${formatMoneyRounded(amount, currency)}` : exactly(amount, currency);
  return {
    toBuild: worded(costToBuildOf(result)),
    toOwn: ownership && worded(ownership.total),
    range,
    remark: range && `At default prices, expect ${range} to build. Such a range held ${FIT_WORDS}.`,
  };
}
