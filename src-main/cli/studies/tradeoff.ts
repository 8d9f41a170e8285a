import { Option } from 'commander';
import { describeTradeoff, faultDecimalsOf } from '../../domain/result/tradeoff-wording';
import type { Tradeoff } from '../../domain/studies';
import { formatKm, formatMoney, formatNumber } from '../../domain/text/format';
import type { StudyCommand } from '../study-command';
import { paragraphs, table } from '../text/table';

function tradeoffText(tradeoff: Tradeoff, name: string): string {
  const decimals = faultDecimalsOf(tradeoff);
  const rows = tradeoff.points.map(({ cost, faultsPerYear, repairCost, result }, i) => [
    String(i + 1),
    formatMoney(cost, result.currency),
    formatNumber(faultsPerYear, decimals),
    formatKm(result.lengthKm),
    formatMoney(result.ownership!.total, result.currency),
    formatMoney(repairCost, result.currency),
  ]);
  return paragraphs(
    `${name}: money against faults`,
    table('rrrrrr', [['Network', 'Cost', 'Faults a year', 'Length', 'Cost to own', 'Best at a repair of'], ...rows]),
    describeTradeoff(tradeoff),
  );
}

export const command: StudyCommand<'tradeoff'> = {
  name: 'tradeoff',
  summary: 'find the networks that trade money for fewer faults',
  reportFlag: { option: new Option('--tradeoff', 'add a chart of money against faults'), settingsOf: () => ({}) },
  text: (tradeoff, _input, name) => tradeoffText(tradeoff, name),
  networks: ({ points }) => points.filter(({ isBest }) => isBest).map(({ result }) => result),
};
