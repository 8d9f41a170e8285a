// A list may give a coordinate several times: in another style, on another datum, or as a step in a spreadsheet's sums.
import { lonNear, RADIANS_PER_DEGREE } from '../../domain/geo/geodesy';
import { attempt, ROWS_SAMPLED, sampleOf, type Layout } from '../tables/layout';
import { lastDigitOf } from '../tables/numbers';
import { isBlank, mostly } from '../tables/table';
import { readAxis, type AxisColumns } from './axis-columns';

/** Two columns for one coordinate may differ by rounding to whole minutes. */
export const AGREEMENT_DEG = 0.02;
/** Less than this, about a metre, is no difference. */
const LEAST_DIFFERENCE_DEG = 1e-5;
const DERIVATIONS: ((degrees: number) => number)[] = [
  (degrees) => degrees * RADIANS_PER_DEGREE,
  (degrees) => Math.sin(degrees * RADIANS_PER_DEGREE),
  (degrees) => Math.cos(degrees * RADIANS_PER_DEGREE),
  (degrees) => degrees * 60,
];

export interface Repeat<Columns> {
  columns: Columns;
  /** How far rounding may put it from the first. */
  toleranceDeg: number;
}

interface Measured<Columns> {
  columns: Columns;
  /** For each of the first rows; NaN where it has none. */
  values: number[];
  lastDigitDeg: number;
  isDecimal: boolean;
}

function measure<Columns extends AxisColumns>(columns: Columns, layout: Layout): Measured<Columns> {
  const cells = sampleOf(layout, columns.numbers.at(-1)!);
  const partsInCell = String(cells[0]).match(/\d+(?:[.,]\d+)?/g)?.length ?? 1;
  const parts = columns.packedParts ?? Math.min(3, Math.max(columns.numbers.length, partsInCell));
  const values = layout.body.slice(0, ROWS_SAMPLED).map((row) => {
    const value = isBlank(row.cells[columns.numbers[0]]) ? NaN : attempt(() => readAxis(columns, row));
    return typeof value === 'number' ? value : NaN;
  });
  const isDecimal = parts === 1 && mostly(cells, (text) => /^[-+\d.,]+$/.test(text));
  return { columns, values, lastDigitDeg: lastDigitOf(cells) / 60 ** (parts - 1), isDecimal };
}

/** Whether a test holds in most of the rows that have both. */
function mostRows(a: Measured<unknown>, b: Measured<unknown>, test: (a: number, b: number) => boolean): boolean {
  const both = a.values.flatMap((value, i) => (Number.isNaN(value + b.values[i]) ? [] : test(value, b.values[i])));
  return both.filter(Boolean).length > both.length / 2;
}

const agree = (a: Measured<unknown>, b: Measured<unknown>, withinDeg: number): boolean =>
  mostRows(a, b, (x, y) => Math.abs(lonNear(x - y, 0)) <= withinDeg);

function isDerivedFrom(helper: Measured<unknown>, source: Measured<unknown>): boolean {
  if (!helper.isDecimal) return false;
  const isSize = (derive: (degrees: number) => number): boolean =>
    mostRows(
      helper,
      source,
      (value, degrees) =>
        Math.abs(Math.abs(value) - Math.abs(derive(degrees))) <= helper.lastDigitDeg + 60 * LEAST_DIFFERENCE_DEG,
    );
  const lacksSign =
    helper.values.every((value) => !(value < 0)) &&
    source.values.some((value, i) => value < 0 && Math.abs(helper.values[i] + value) < 0.01);
  return lacksSign || (!agree(helper, source, 1) && DERIVATIONS.some(isSize));
}

/** The ways in which one coordinate is given, the most exact first. Those that are only worked out from another are left out. */
export function rankRepeats<Columns extends AxisColumns>(all: Columns[], layout: Layout): Repeat<Columns>[] {
  if (all.length < 2) return all.map((columns) => ({ columns, toleranceDeg: 0 }));
  const measured = all.map((columns) => measure(columns, layout));
  const countOf = ({ values }: Measured<Columns>): number => values.filter(Number.isFinite).length;
  const kept = measured.filter(
    (one) => countOf(one) && !measured.some((other) => other !== one && isDerivedFrom(one, other)),
  );
  if (!kept.length) return [{ columns: all[0], toleranceDeg: 0 }];
  const [finest] = [...kept].sort((a, b) => a.lastDigitDeg - b.lastDigitDeg);
  const fineDeg = Math.max(finest.lastDigitDeg, LEAST_DIFFERENCE_DEG);
  // Decimal degrees lose their zeros at the end, and so may be exact though they look coarse.
  const first = kept.find((one) => one.isDecimal && agree(one, finest, fineDeg)) ?? finest;
  return [first, ...kept.filter((one) => one !== first)].map((one) => ({
    columns: one.columns,
    toleranceDeg:
      one.lastDigitDeg > fineDeg && !agree(one, first, fineDeg / 10)
        ? one.lastDigitDeg
        : Math.min(fineDeg, AGREEMENT_DEG),
  }));
}
