import { scaleLinear } from 'd3-scale';
import type { SweepRange } from '../studies';
import { formatMoneyShort } from '../text/format';
import { baseAxis, formatTick, valueAxis, type Scale } from './axes';
import { pathMark, textMark, textWidth, type ChartFrame, type Mark, type Xy } from './marks';

/** Lengths, in heights of the font. */
const EMS = {
  left: 3.8,
  right: 1,
  title: 1,
  breakEvens: 2.3,
  top: 2.7,
  gap: 2.6,
  unitsTitle: 0.8,
  axis: 3.3,
  perTick: 2.5,
};
const UNITS_SHARE_OF_HEIGHT = 0.15;
/** Above and below the totals: a share of their spread or, where they are level, of their size. */
const MARGIN = { ofSpread: 0.08, ofLevel: 0.01 };

export interface SweepLayout {
  marks: Mark[];
  /** From the price of a unit, and from the total cost. */
  x: Scale;
  totalY: Scale;
  top: number;
  base: number;
}

const inMillions = (amount: number): string => formatTick(amount / 1e6);

/** The total cost and the number of units, against the price of a unit. */
export function layOutSweep(frame: ChartFrame, ranges: readonly SweepRange[], currency: string): SweepLayout {
  const { width, height, fontSize } = frame;
  const top = EMS.top * fontSize;
  const base = height - EMS.axis * fontSize;
  const unitsTop = base - UNITS_SHARE_OF_HEIGHT * height;
  const totalsBase = unitsTop - EMS.gap * fontSize;
  const left = EMS.left * fontSize;
  const right = width - EMS.right * fontSize;

  const x = scaleLinear([ranges[0].from, ranges.at(-1)!.to], [left, right]);
  const totals = ranges.flatMap(({ totalFrom, totalTo }) => [totalFrom, totalTo]);
  const least = Math.min(...totals);
  const most = Math.max(...totals);
  const margin = (most - least) * MARGIN.ofSpread || most * MARGIN.ofLevel;
  const totalY = scaleLinear([least - margin, most + margin], [totalsBase, top]);
  const mostUnits = Math.max(1, ...ranges.map(({ branchingUnits }) => branchingUnits));
  const unitsY = scaleLinear([0, mostUnits], [base, unitsTop]);

  let takenTo = 0;
  const breakEvens = ranges.slice(1).flatMap(({ from }) => {
    const line = pathMark('limit', [
      [x(from), top],
      [x(from), base],
    ]);
    const text = formatMoneyShort(from, currency);
    const half = (textWidth(text, fontSize) + fontSize / 2) / 2;
    if (x(from) - half < takenTo || x(from) + half > width) return [line];
    takenTo = x(from) + half;
    return [line, textMark(text, [x(from), EMS.breakEvens * fontSize])];
  });
  const through = (heightsOf: (range: SweepRange) => number[]): Xy[] =>
    ranges.flatMap((range) => heightsOf(range).map((y, end): Xy => [x(end ? range.to : range.from), y]));

  const marks = [
    textMark(`Total cost (${currency} M)`, [0, EMS.title * fontSize], 'start', { strong: true }),
    ...valueAxis(
      frame,
      x,
      totalY,
      totalY.ticks(Math.max(3, (totalsBase - top) / (EMS.perTick * fontSize))),
      inMillions,
    ),
    textMark('Units', [0, unitsTop - EMS.unitsTitle * fontSize], 'start', { strong: true }),
    ...valueAxis(frame, x, unitsY, [0, mostUnits]),
    ...breakEvens,
    ...baseAxis(frame, x, base, inMillions),
    pathMark(
      'total',
      through(({ totalFrom, totalTo }) => [totalY(totalFrom), totalY(totalTo)]),
    ),
    pathMark(
      'units',
      through(({ branchingUnits }) => [unitsY(branchingUnits), unitsY(branchingUnits)]),
    ),
    textMark(`Price of a branching unit (${currency} M)`, [(left + right) / 2, height - fontSize / 3]),
  ];
  return { marks, x, totalY, top, base };
}
