import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { pathMark, textMark, type ChartFrame, type Mark, type Xy } from './marks';

export type Scale = ScaleLinear<number, number>;

/** Lengths, in heights of the font. */
const EMS = {
  leftMargin: 6.2,
  rightMargin: 1.7,
  tick: 0.35,
  beforeValue: 0.55,
  underAxis: 1.4,
  perTick: 8,
  repeaterRoom: 1.8,
};
const LEAST_REPEATER_SCALE = 0.4;

/** Round values between two, about `count` of them. */
export const ticks = (from: number, to: number, count: number): number[] =>
  scaleLinear([from, to], [0, 1]).ticks(count);

export const formatTick = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 4 });

/** Where a segment starts and ends across its profile and its diagram, so that the two line up. In whole units. */
export function segmentRange({ width, fontSize }: ChartFrame): Xy {
  const left = Math.round(EMS.leftMargin * fontSize);
  return [left, Math.max(left + 1, Math.round(width - EMS.rightMargin * fontSize))];
}

/** Shrinks the marks of repeaters where there are so many that they would hide the cable. */
export const repeaterScale = (count: number, { width, fontSize }: ChartFrame): number =>
  Math.max(LEAST_REPEATER_SCALE, Math.min(1, width / (count * EMS.repeaterRoom * fontSize || 1)));

/** Rules across a chart, with their values on the left. */
export function valueAxis({ fontSize }: ChartFrame, x: Scale, y: Scale, values: number[], format = formatTick): Mark[] {
  const [left, right] = x.range();
  return values.flatMap((value) => [
    pathMark('rule', [
      [left, y(value)],
      [right, y(value)],
    ]),
    textMark(format(value), [left - EMS.beforeValue * fontSize, y(value) + fontSize / 3], 'end'),
  ]);
}

/** The line under a chart, with its ticks. */
export function baseAxis({ fontSize }: ChartFrame, x: Scale, y: number, format = formatTick): Mark[] {
  const [left, right] = x.range();
  const values = x.ticks(Math.max(3, (right - left) / (EMS.perTick * fontSize)));
  return [
    pathMark('axis', [
      [left, y],
      [right, y],
    ]),
    ...values.flatMap((value) => [
      pathMark('axis', [
        [x(value), y],
        [x(value), y + EMS.tick * fontSize],
      ]),
      textMark(format(value), [x(value), y + EMS.underAxis * fontSize]),
    ]),
  ];
}
