import { chosenIn } from '../../domain/result/topology';
import type { StationChoice } from '../../domain/studies';
import { showsAsMoney } from '../../domain/text/format';
import { bullets, htmlTable, paragraph, type Section } from '../page/parts';
import type { ReportInput } from '../report-input';
import { money, tableOf, text } from '../tables/table';

export function section(choices: StationChoice[], { result }: ReportInput): Section | false {
  if (!choices.length) return false;
  const risky = choices.some(({ riskMore }) => showsAsMoney(riskMore));
  const table = tableOf(choices, [
    [text('Region'), ({ region }) => region],
    [text('Chosen'), ({ region }) => chosenIn(result, region) || 'No new station'],
    [text('Passed over'), ({ station }) => station],
    risky && [
      money('Extra cost'),
      ({ wouldCostMore, riskMore }) => (wouldCostMore === null ? null : wouldCostMore - riskMore),
    ],
    risky && [money('Extra risk'), ({ wouldCostMore, riskMore }) => (wouldCostMore === null ? null : riskMore)],
    [money(risky ? 'Cost plus risk' : 'Would cost more'), ({ wouldCostMore }) => wouldCostMore ?? 'Out of reach'],
  ]);
  const reasons = choices.flatMap(({ station, reason }) => (reason ? `${station}: ${reason}` : []));
  return {
    title: 'Why these stations',
    body: [
      paragraph(
        `For each candidate passed over: what the best network through it would ${risky ? 'add in cost plus risk' : 'cost more'}, which is the discount that would make it win.`,
        choices.some(({ wouldCostMore }) => showsAsMoney(Math.min(0, wouldCostMore ?? 0))) &&
          'A negative figure is a gain that this network forgoes, as where a station is pinned.',
      ),
      htmlTable(table, result.currency),
      reasons.length > 0 && bullets(reasons),
    ],
  };
}
