// Sentences about faults and outages, the same in the window, the terminal and the report.
import { faultsOf } from '../scenario/faults';
import type { Scenario } from '../scenario/scenario';
import { formatNumber } from '../text/format';
import { isCable, type Cuts } from './cuts';
import { faultRatesOf, worstPairsOf, type Outages } from './outages';
import { describeOutcome } from './wording';

export const OUTAGES_TITLE = 'Faults and outages';

const MOST_DECIMALS = 4;

/** To two figures, but never fewer than the whole number: a protected pair is down a thousandth as long as another. */
export function formatSmall(value: number): string {
  if (!value) return '0';
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(Number(value.toPrecision(2)))));
  const least = 10 ** -MOST_DECIMALS;
  return value < least ? `under ${least}` : formatNumber(value, Math.min(MOST_DECIMALS, decimals));
}

/** "once in 3.2 years", "once in 5 months". */
export function describeInterval(faultsPerYear: number): string {
  if (!faultsPerYear) return 'never';
  const years = 1 / faultsPerYear;
  if (years >= 1) return `once in ${formatSmall(years)} years`;
  return years >= 1 / 6 ? `once in ${formatNumber(12 * years)} months` : `once in ${formatSmall(365.25 * years)} days`;
}

/** Which cable fails most often, and who is then cut off. */
export function likeliestFaultRemark(cuts: Cuts): string | undefined {
  const rates = faultRatesOf(cuts.network);
  const cables = cuts.parts.filter(isCable).sort((a, b) => (rates.get(b.id) ?? 0) - (rates.get(a.id) ?? 0));
  const rate = cables.length && rates.get(cables[0].id);
  if (!rate) return undefined;
  const effect = describeOutcome(cuts.outcomeOf([cables[0].id]))
    .replace(/^No /, 'no ')
    .replace(/^[A-Z]/, (initial) => `a fault there ${initial.toLowerCase()}`);
  return `${cables[0].name} fails ${cables.length > 1 ? 'most often, ' : ''}about ${describeInterval(rate)}, and ${effect}`;
}

export function worstPairRemark(outages: Outages): string | undefined {
  const [worst, ...others] = worstPairsOf(outages);
  if (!worst) return outages.obstacle;
  const subject = `${worst.from} and ${worst.to}`;
  const hours = `${formatSmall(worst.hoursDownPerYear)} hours a year on average`;
  return others.length ? `${subject} are parted longest: ${hours}.` : `${subject} are parted for ${hours}.`;
}

export const outagesMethod = (scenario: Scenario): string =>
  `These are long-run averages: each fault takes ${faultsOf(scenario)!.repairDays} days to repair, and segments fail independently. A pair’s faults are those that part it while it is joined. Units, stations and land never fail.`;
