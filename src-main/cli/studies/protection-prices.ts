import { Option } from 'commander';
import { describePrices, priceMeaningOf, PRICES_CAVEAT, pricesHaveRisk } from '../../domain/resilience/price-wording';
import { DEFAULT_CURRENCY, type Scenario } from '../../domain/scenario/scenario';
import type { StudyOutput } from '../../domain/studies';
import { formatMoney } from '../../domain/text/format';
import type { StudyCommand } from '../study-command';
import { paragraphs, table } from '../text/table';

function pricesText(prices: StudyOutput<'protectionPrices'>, name: string, scenario: Scenario): string {
  const currency = scenario.currency ?? DEFAULT_CURRENCY;
  const rows = prices.regions.map((price) => [
    price.region,
    priceMeaningOf(price).toLowerCase(),
    price.cost === null ? 'no figure' : formatMoney(price.cost, currency),
    price.cost !== null && pricesHaveRisk(prices) ? `risk ${formatMoney(price.risk, currency)}` : '',
    price.reason ?? '',
  ]);
  return paragraphs(
    `${name}: the price of each region’s protection`,
    describePrices(prices, scenario, currency),
    table('llrrl', rows),
    PRICES_CAVEAT,
  );
}

export const command: StudyCommand<'protectionPrices'> = {
  name: 'protection-prices',
  summary: 'find what it costs to protect each region',
  reportFlag: {
    option: new Option('--protection-prices', 'add what it costs to protect each region'),
    settingsOf: () => ({}),
  },
  text: (prices, _input, name, scenario) => pricesText(prices, name, scenario),
};
