import { Option } from 'commander';
import { riskLabelOf } from '../../domain/result/owning-lines';
import { hasRisk } from '../../domain/result/wording';
import type { StudySettings, Sweep } from '../../domain/studies';
import { formatKm, formatMoney, formatNumber, listOf } from '../../domain/text/format';
import type { StudyCommand } from '../study-command';
import { paragraphs, table } from '../text/table';
import { moneyRange } from '../values';

function sweepText({ ranges }: Sweep, name: string): string {
  const money = (amount: number): string => formatMoney(amount, ranges[0].result.currency);
  const isRisky = ranges.some(({ result }) => hasRisk(result));
  const rows = ranges.map(({ from, to, branchingUnits, lengthKm, totalFrom, totalTo, result }) => [
    money(from),
    money(to),
    formatNumber(branchingUnits),
    formatKm(lengthKm),
    money(totalFrom),
    money(totalTo),
    ...(isRisky ? [money(result.risk.total)] : []),
  ]);
  const breakEvens = ranges.slice(1).map(({ from }) => money(from));
  return paragraphs(
    `${name}: the best network at each price of a branching unit`,
    table('rrrrrrr', [
      ['Price from', 'to', 'Units', 'Length', 'Total from', 'to', ...(isRisky ? [riskLabelOf(ranges[0].result)] : [])],
      ...rows,
    ]),
    breakEvens.length
      ? `Break-even at ${listOf(breakEvens)}${isRisky ? ', in cost plus risk' : ''}.`
      : 'One network is the best over the whole range.',
  );
}

const settingsOf = (range: StudySettings<'sweep'>): StudySettings<'sweep'> => range;

export const command: StudyCommand<'sweep'> = {
  name: 'sweep',
  summary: 'find the unit prices at which the best network changes',
  flag: {
    option: new Option('--unit-cost <low..high>', 'the range of the unit price, such as 0..3M').argParser(moneyRange),
    settingsOf,
  },
  reportFlag: {
    option: new Option('--sweep <low..high>', 'add a sweep of the unit price').argParser(moneyRange),
    settingsOf,
  },
  text: (sweep, _input, name) => sweepText(sweep, name),
  networks: ({ ranges }) => ranges.map(({ result }) => result),
};
