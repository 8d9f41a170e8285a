import { describeTradeoff, faultDecimalsOf } from '../../domain/result/tradeoff-wording';
import type { Tradeoff } from '../../domain/studies';
import { tradeoffChart } from '../drawings/charts';
import { html } from '../markup';
import { htmlTable, note, paragraph, type Section } from '../page/parts';
import type { ReportInput } from '../report-input';
import { figure, money, tableOf, text } from '../tables/table';

export function section(tradeoff: Tradeoff, { result: { currency } }: ReportInput): Section {
  const { points } = tradeoff;
  const table = tableOf(points, [
    [text('Network'), (point) => `${points.indexOf(point) + 1}${point.isBest ? ', the best' : ''}`],
    [money('Cost of the network'), ({ cost }) => cost],
    [figure('Faults a year', faultDecimalsOf(tradeoff)), ({ faultsPerYear }) => faultsPerYear],
    [figure('Length (km)', 1), ({ result }) => result.lengthKm],
    [money('Cost to own'), ({ result }) => result.ownership!.total],
    [money('Best where a repair costs'), ({ repairCost }) => repairCost],
  ]);
  return {
    title: 'Money against faults',
    body: [
      paragraph(describeTradeoff(tradeoff)),
      points.length > 1 && html`<figure>${tradeoffChart(tradeoff, currency)}</figure>`,
      htmlTable(table, currency),
      note('Each is billed at the scenario’s own prices. The best has the least cost plus risk of every kind.'),
    ],
  };
}
