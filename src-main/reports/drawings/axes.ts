import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { svg, type Markup } from '../markup';
import { label, MUTED, rule } from './pen';

export type Scale = ScaleLinear<number, number>;

/** Round values between two, about `count` of them. */
export const ticks = (from: number, to: number, count: number): number[] =>
  scaleLinear([from, to], [0, 1]).ticks(count);

/** Rules across a chart, with their values on the left and the axis's name turned beside them. */
export function valueAxis(
  x: Scale,
  y: Scale,
  values: number[],
  name: string,
  format: (value: number) => string,
): Markup {
  const [left, right] = x.range();
  const middle = (y.range()[0] + y.range()[1]) / 2;
  return svg`${values.map((value) => [rule([left, y(value)], [right, y(value)]), label(format(value), [left - 5, y(value) + 3], 'end')])}
    <g transform="translate(9 ${middle}) rotate(-90)">${label(name, [0, 0])}</g>`;
}

/** The line under a chart, with its ticks and name. */
export function baseAxis(x: Scale, y: number, name: string, format: (value: number) => string): Markup {
  const [left, right] = x.range();
  const marks = x
    .ticks(9)
    .map((value) => [rule([x(value), y], [x(value), y + 3], MUTED), label(format(value), [x(value), y + 12])]);
  return svg`${rule([left, y], [right, y], MUTED)}${marks}${label(name, [left - 16, y + 12], 'end')}`;
}
