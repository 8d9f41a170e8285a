import { scaleLinear } from 'd3-scale';
import type { Sweep } from '../../domain/studies';
import { formatMoneyShort } from '../../domain/text/format';
import { svg, type Markup } from '../markup';
import { baseAxis, valueAxis } from './axes';
import { drawing, DRAWING_WIDTH, label, MUTED, pathData, textWidth, type Xy } from './pen';
import { formatTick } from './profile-chart';

const [TOTAL_RANGE, UNITS_RANGE]: Xy[] = [
  [160, 18],
  [228, 186],
];

/** The total cost and the number of units, against the price of a unit. */
export function sweepChart({ ranges }: Sweep, currency: string): Markup {
  const x = scaleLinear([ranges[0].from, ranges.at(-1)!.to], [62, DRAWING_WIDTH - 14]);
  const totals = ranges.flatMap(({ totalFrom, totalTo }) => [totalFrom, totalTo]);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const margin = (most - least) * 0.05 || most * 0.01;
  const y = scaleLinear([least - margin, most + margin], TOTAL_RANGE).nice(5);
  const unitsY = scaleLinear([0, Math.max(1, ...ranges.map(({ branchingUnits }) => branchingUnits))], UNITS_RANGE);
  const inMillions = (amount: number): string => formatTick(amount / 1e6);

  let takenTo = -Infinity;
  const breakEvens = ranges.slice(1).map(({ from }) => {
    const text = formatMoneyShort(from, currency);
    const half = textWidth(text, 8.5) / 2 + 2;
    const hasRoom = x(from) - half > takenTo && x(from) + half < DRAWING_WIDTH;
    if (hasRoom) takenTo = x(from) + half;
    return svg`<path d="M${x(from)} 13V${UNITS_RANGE[0]}" stroke="${MUTED}" stroke-width="0.7" stroke-dasharray="3 2"/>
      ${hasRoom && label(text, [x(from), 9], 'middle', 'place')}`;
  });
  const cost = ranges.flatMap(({ from, to, totalFrom, totalTo }): Xy[] => [
    [x(from), y(totalFrom)],
    [x(to), y(totalTo)],
  ]);
  const units = ranges.flatMap(({ from, to, branchingUnits }) =>
    [from, to].map((price): Xy => [x(price), unitsY(branchingUnits)]),
  );
  return drawing(
    UNITS_RANGE[0] + 36,
    'Total cost and number of branching units against the price of a unit',
    svg`${valueAxis(x, y, y.ticks(5), `Total cost (${currency} M)`, inMillions)}
      ${valueAxis(x, unitsY, unitsY.ticks(3).filter(Number.isInteger), 'Units', formatTick)}${breakEvens}
      <path d="${pathData(cost)}" fill="none" stroke="#0b4f80" stroke-width="2"/>
      <path d="${pathData(units)}" fill="none" stroke="#d55e00" stroke-width="2"/>
      ${baseAxis(x, UNITS_RANGE[0] + 6, '', inMillions)}
      ${label(`Price of a branching unit (${currency} M)`, [(DRAWING_WIDTH + 48) / 2, UNITS_RANGE[0] + 32])}`,
  );
}
