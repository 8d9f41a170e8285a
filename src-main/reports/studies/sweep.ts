import { riskLabelOf } from '../../domain/result/owning-lines';
import { hasRisk } from '../../domain/result/wording';
import type { Sweep } from '../../domain/studies';
import { formatMoney, listOf } from '../../domain/text/format';
import { sweepChart } from '../drawings/charts';
import { html } from '../markup';
import { htmlTable, paragraph, type Section } from '../page/parts';
import type { ReportInput } from '../report-input';
import { figure, money, tableOf } from '../tables/table';

export function section(sweep: Sweep, { result: { currency }, planning: { scenario } }: ReportInput): Section | false {
  if (!sweep.ranges.length) return false;
  const { ranges } = sweep;
  const breakEvens = ranges.slice(1).map(({ from }) => formatMoney(from, currency));
  const hasLocalPrices =
    !!scenario.branchingUnits.depthPrices?.length ||
    scenario.zones?.some((zone) => zone.branchingUnitCost !== undefined);
  const risky = ranges.some(({ result }) => hasRisk(result));
  const table = tableOf(ranges, [
    [money('Unit price from'), ({ from }) => from],
    [money('To'), ({ to }) => to],
    [figure('Units', 0), ({ branchingUnits }) => branchingUnits],
    [figure('Length (km)', 1), ({ lengthKm }) => lengthKm],
    [money('Total cost from'), ({ totalFrom }) => totalFrom],
    [money('To'), ({ totalTo }) => totalTo],
    risky && [money(riskLabelOf(ranges[0].result)), ({ result }) => result.risk.total],
  ]);
  return {
    title: 'The price of a branching unit',
    body: [
      paragraph(
        breakEvens.length
          ? `The best network${risky ? ', in cost plus risk,' : ''} changes where a unit costs ${listOf(breakEvens)}.`
          : 'One network is the best over the whole range of prices.',
        risky &&
          breakEvens.length > 0 &&
          'The chart shows money alone, so it steps where one network carries more risk than the next.',
        hasLocalPrices && 'A unit that is priced by its depth or its zone keeps that price.',
      ),
      html`<figure>${sweepChart(sweep, currency)}</figure>`,
      htmlTable(table, currency),
    ],
  };
}
