// The price of protection by region, in the same words in the window, the terminal and the report.
import type { Scenario } from '../scenario/scenario';
import type { ProtectionPrices as Prices } from '../studies';
import { formatMoney, showsAsMoney } from '../text/format';

export const PRICES_TITLE = 'Price of protection';

export const PRICES_CAVEAT =
  'Each figure changes that one region and no other, so the figures do not add up: a ring that one region needs may protect others for little.';

export const priceMeaningOf = ({ isProtected }: Prices['regions'][number]): string =>
  isProtected ? 'Saved without its protection' : 'Added by protecting it';

export const pricesHaveRisk = ({ regions }: Prices): boolean => regions.some(({ risk }) => showsAsMoney(risk));

/** The two networks that the study compares. */
export function describePrices(prices: Prices, scenario: Scenario, currency: string): string {
  const totals = ({ cost, risk }: Prices['protected']): string =>
    formatMoney(cost, currency) + (showsAsMoney(risk) ? `, with ${formatMoney(risk, currency)} of risk` : '');
  const subject = scenario.protection ? 'Protected as asked' : 'With every region protected';
  const usesLines = scenario.existingLines?.some(({ joins }) => joins);
  const tree = usesLines ? 'Merely joining the regions, with the cables that exist,' : 'The best tree';
  return `${subject}, the network costs ${totals(prices.protected)}. ${tree} costs ${totals(prices.unprotected)}.`;
}
