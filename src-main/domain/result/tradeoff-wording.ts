// Sentences about the trade between money and faults, the same in the window, the terminal and the report.
import type { Tradeoff } from '../studies';
import { formatMoneyShort, formatNumber } from '../text/format';

const LEAST_DECIMALS = 3;
const MOST_DECIMALS = 6;

/** As many decimals as tell each point's faults from the next one's. */
export function faultDecimalsOf({ points }: Tradeoff): number {
  const differAt = (decimals: number): boolean =>
    new Set(points.map(({ faultsPerYear }) => faultsPerYear.toFixed(decimals))).size === points.length;
  let decimals = LEAST_DECIMALS;
  while (decimals < MOST_DECIMALS && !differAt(decimals)) decimals++;
  return decimals;
}

export function describeTradeoff({ points }: Tradeoff): string {
  if (points.length < 2)
    return 'No network was found that trades money for fewer faults, at any price of a repair tried.';
  const cheapest = points[0];
  const safest = points.at(-1)!;
  const fewer = formatNumber(100 * (1 - safest.faultsPerYear / cheapest.faultsPerYear), 1);
  const more = formatMoneyShort(safest.cost - cheapest.cost, cheapest.result.currency);
  const best = points.findIndex(({ isBest }) => isBest) + 1;
  return `From the cheapest network to the safest, ${more} more buys ${fewer}% fewer faults. At your own price of a repair, network ${best} is the best.`;
}
