import { Option } from 'commander';
import type { Result } from '../../domain/result/result';
import { hasRisk } from '../../domain/result/wording';
import type { RoomToMove, StudySettings } from '../../domain/studies';
import { formatMoney, formatNumber } from '../../domain/text/format';
import type { StudyCommand } from '../study-command';
import { lines, paragraphs, table } from '../text/table';
import { positiveMoney } from '../values';

function roomText({ extraCost, corridors, unitAreas }: RoomToMove, result: Result): string {
  const section = (title: string, areas: { name: string; areaKm2: number }[]): string | false =>
    areas.length > 0 &&
    lines(
      title,
      table(
        'lr',
        areas.map(({ name, areaKm2 }) => [name, `${formatNumber(areaKm2, areaKm2 < 10 ? 1 : 0)} km²`]),
      ),
    );
  return paragraphs(
    `Room to move for at most ${formatMoney(extraCost, result.currency)} more${hasRisk(result) ? ' in cost plus risk' : ''}`,
    section('Corridors of the segments', corridors),
    section('Areas of the branching units', unitAreas),
  );
}

const settingsOf = (extraCost: number): StudySettings<'roomToMove'> => ({ extraCost });

export const command: StudyCommand<'roomToMove'> = {
  name: 'room',
  summary: 'find where segments and units can lie for a little more',
  flag: {
    option: new Option(
      '--extra-cost <amount>',
      'the most that a move may add to cost plus risk, such as 250k',
    ).argParser(positiveMoney),
    settingsOf,
  },
  reportFlag: {
    option: new Option('--room <amount>', 'add the room to move at this extra cost').argParser(positiveMoney),
    settingsOf,
  },
  text: (room, { result }) => roomText(room, result),
};
