import {
  describePrices,
  priceMeaningOf,
  PRICES_CAVEAT,
  PRICES_TITLE,
  pricesHaveRisk,
} from '../../domain/resilience/price-wording';
import { riskLabelOf } from '../../domain/result/owning-lines';
import type { StudyOutput } from '../../domain/studies';
import { bullets, htmlTable, note, paragraph, type Section } from '../page/parts';
import type { ReportInput } from '../report-input';
import { money, tableOf, text } from '../tables/table';

export function section(prices: StudyOutput<'protectionPrices'>, { result, planning }: ReportInput): Section {
  const table = tableOf(prices.regions, [
    [text('Region'), ({ region }) => region],
    [text('Figure'), priceMeaningOf],
    [money('Cost'), ({ cost }) => cost ?? 'No figure'],
    pricesHaveRisk(prices) && [money(riskLabelOf(result)), ({ cost, risk }) => (cost === null ? null : risk)],
  ]);
  const reasons = prices.regions.flatMap(({ region, reason }) => (reason ? `${region}: ${reason}` : []));
  return {
    title: PRICES_TITLE,
    body: [
      paragraph(describePrices(prices, planning.scenario, result.currency)),
      htmlTable(table, result.currency),
      reasons.length > 0 && bullets(reasons),
      note(PRICES_CAVEAT),
    ],
  };
}
