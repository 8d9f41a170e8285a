import { Option } from 'commander';
import type { Result } from '../../domain/result/result';
import { chosenIn } from '../../domain/result/topology';
import type { StationChoice } from '../../domain/studies';
import { showsAsMoney } from '../../domain/text/format';
import type { StudyCommand } from '../study-command';
import { signedMoney } from '../text/figures';
import { paragraphs, table } from '../text/table';

function choicesText(choices: StationChoice[], { nodes, currency }: Result): string {
  if (!choices.length) return 'No candidate station was passed over.';
  const isRisky = choices.some(({ riskMore }) => showsAsMoney(riskMore));
  const rows = choices.map(({ region, station, wouldCostMore, riskMore, reason, optimality = 'exact' }) => [
    region,
    chosenIn({ nodes }, region),
    station,
    wouldCostMore === null ? 'not possible' : signedMoney(wouldCostMore, currency),
    reason ??
      [Math.round(riskMore) && `of which risk ${signedMoney(riskMore, currency)}`, optimality !== 'exact' && optimality]
        .filter(Boolean)
        .join(', '),
  ]);
  return paragraphs(
    `What the best network through each other candidate would ${isRisky ? 'add in cost plus risk' : 'cost more'}: the discount that would make it win`,
    table('lllrl', [['Region', 'Chosen', 'Passed over', isRisky ? 'Cost plus risk' : 'Would cost'], ...rows]),
  );
}

export const command: StudyCommand<'stationChoices'> = {
  name: 'why',
  summary: 'find what each passed-over station would cost more',
  reportFlag: { option: new Option('--why', 'add what each passed-over station would cost'), settingsOf: () => ({}) },
  text: (choices, { result }) => choicesText(choices, result),
  json: (stations) => ({ stations }),
};
