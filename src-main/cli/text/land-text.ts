import { describeSaving, landCrossingsOf } from '../../domain/result/land-crossings';
import type { Result } from '../../domain/result/result';
import { formatKm, formatMoney, formatNumber } from '../../domain/text/format';
import { lines, paragraphs, table } from './table';

/** What crosses land, and what could. */
export function landText(result: Result): string {
  const { shortcuts, currency } = result;
  const crossings = landCrossingsOf(result).map(({ cable, fromKp, toKp, cableKm, cost }) => [
    cable.name,
    `KP ${formatNumber(fromKp, 1)} to ${formatNumber(toKp, 1)}`,
    formatKm(cableKm),
    formatMoney(cost, currency),
  ]);
  return paragraphs(
    crossings.length > 0 && lines('Over land', table('llrr', crossings)),
    shortcuts &&
      lines(
        'Shortcuts over land',
        table(
          'll',
          shortcuts.map((shortcut) => [shortcut.zone.name ?? '', describeSaving(shortcut, currency)]),
        ),
        'To take them, solve again with --take-shortcuts, or add the zones under "shortcuts" in the JSON result to the scenario.',
      ),
  );
}
