// Turns the text of a flag into its value. Commander adds the flag's name to a refusal.
import { InvalidArgumentError } from 'commander';
import { parseCoordinate } from '../domain/geo/coordinates';
import { InputError } from '../domain/errors';
import { CHART_SCALES } from '../domain/files/outputs';
import type { LonLat } from '../domain/geo/geodesy';
import { parseMoney } from '../domain/text/money';

type Parser<T> = (text: string) => T;

function refuse(advice: string): never {
  throw new InvalidArgumentError(advice);
}

function asArgument<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof InputError) refuse(error.message);
    throw error;
  }
}

export const money: Parser<number> = (text) => asArgument(() => parseMoney(text));

export const positiveMoney: Parser<number> = (text) => money(text) || refuse('It must be more than zero.');

export const positiveNumber: Parser<number> = (text) =>
  Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : refuse('It must be a number above zero.');

export const wholeNumber =
  (least: number, most: number): Parser<number> =>
  (text) =>
    /^\d+$/.test(text) && +text >= least && +text <= most
      ? +text
      : refuse(`It must be a whole number from ${least} to ${most}.`);

export const moneyRange: Parser<{ low: number; high: number }> = (text) => {
  const ends = text.split('..');
  if (ends.length !== 2 || ends[1].startsWith('.')) refuse('Write it as LOW..HIGH, such as 0..3M.');
  const [low, high] = ends.map(money);
  return low < high ? { low, high } : refuse('LOW must be less than HIGH.');
};

/** "1:250,000" or "250000". */
export const mapScale: Parser<number> = (text) =>
  wholeNumber(CHART_SCALES[0], CHART_SCALES.at(-1)!)(text.replace(/^1:|,/g, ''));

export const place: Parser<LonLat> = (text) => {
  const parts = text.split(',');
  if (parts.length !== 2) refuse('Write it as LON,LAT, such as 8.963,44.407.');
  return asArgument(() => [parseCoordinate(parts[0], 'lon'), parseCoordinate(parts[1], 'lat')]);
};

export const path: Parser<string> = (text) => text || refuse('It must name a file or folder.');

/** For a flag that may be given several times. */
export const repeated =
  <T>(parse: Parser<T>) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

export const listFrom =
  <T extends string>(choices: readonly T[]): Parser<(T | null)[]> =>
  (text) =>
    text.split(',').map((item) => {
      const word = item.trim() as T;
      return !word ? null : choices.includes(word) ? word : refuse(`"${word}" is not one of ${choices.join(', ')}.`);
    });
