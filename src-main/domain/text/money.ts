import { InputError } from '../errors';

/** What a lone mark before three digits means, as in "1,500". Every other number shows its own decimal mark. */
export type DecimalMark = '.' | ',' | 'unknown';

const LONGEST_AMOUNT = 60;
const CODES = 'USD|EUR|GBP|JPY|CNY|RMB|CHF|CAD|AUD|NZD|SGD|HKD|INR|BRL|ZAR|NOK|SEK|DKK|ISK|PLN|KRW|IDR|AED|SAR|MXN';
const CURRENCY = new RegExp(
  String.raw`(?:US|AU?|CA?|NZ|HK|S|R)?\$|\p{Sc}|${CODES}|dollars?|euros?|pounds?|\bkr\b\.?`,
  'iu',
);
const SCALES: [RegExp, number][] = [
  [/^(k|thousands?|tsd\.?)$/i, 3],
  [/^(m|mm|mn|mio\.?|mln|mill|millions?)$/i, 6],
  [/^(b|bn|billions?|mrd\.?)$/i, 9],
];

/** The power of ten that a word such as "M" or "thousand" stands for. */
export const exponentOfScale = (word: string): number | undefined => SCALES.find(([words]) => words.test(word))?.[1];

/** The currency that a text names, as it is written there, and the text without it. */
export function splitCurrency(text: string): { currency?: string; rest: string } {
  return { currency: CURRENCY.exec(text)?.[0], rest: text.replace(new RegExp(CURRENCY, 'giu'), ' ').trim() };
}

/** In thousands, or in lakhs and crores. */
const isGrouped = (groups: string[]): boolean =>
  /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/.test(groups.join('_'));

/** The decimal mark that a number shows by itself, if it does. */
export function decimalMarkOf(text: string): DecimalMark {
  const digits = /[\d.,]*\d/.exec(text)?.[0] ?? '';
  const marks = digits.replace(/\d/g, '');
  const last = marks.at(-1) as '.' | ',' | undefined;
  if (!last) return 'unknown';
  if (marks.length > 1) return marks[0] !== last ? last : last === '.' ? ',' : '.';
  return isGrouped(digits.split(last)) ? 'unknown' : last;
}

/** An amount as people write it: "$10,000,000", "10.000.000 €", "10 M", "1,5 million", "1e7". */
export function parseMoney(text: string, decimalMark: DecimalMark = '.'): number {
  const refuse = (cause: string): never => {
    throw new InputError(`"${text.trim().slice(0, LONGEST_AMOUNT)}" ${cause}.`);
  };
  const unreadable = 'is not an amount of money: write it like 10000000, $10,000,000 or 10 M';
  if (!text.trim()) throw new InputError('The amount is missing: write it like 10000000, $10,000,000 or 10 M.');
  if (text.trim().length > LONGEST_AMOUNT) refuse(unreadable);

  const plain = text.normalize('NFKC').replace(/\p{Cf}/gu, '');
  const { rest } = splitCurrency(plain.replace(/\s+/g, ' ').replace(/[.,]-+ ?$|^'/g, ''));
  if (/^[-−–(].*\d|\d ?-$/.test(rest)) refuse('is negative: a price must be zero or more');
  const match = /^\+? *([\d.,'’ ]*\d)\.?(?:e([+-]?\d{1,3}))? *([a-z.]*)$/i.exec(rest);
  const scale = match?.[3] ? exponentOfScale(match[3]) : 0;
  if (!match || scale === undefined) return refuse(unreadable);

  const [, digits, power] = match;
  let mark = decimalMarkOf(digits);
  const lone = /[.,]/.exec(digits)?.[0];
  if (mark === 'unknown' && lone) {
    mark = power || /['’ ]/.test(digits) ? (lone as DecimalMark) : decimalMark;
    if (mark === 'unknown') {
      refuse(`is ambiguous, as "${lone}" may mark thousands or decimals: write it in full, with no separator`);
    }
  }
  const [whole, fraction = '0', ...more] = mark === 'unknown' ? [digits] : digits.split(mark);
  const groups = whole.split(/[.,'’ ]/);
  if (more.length || /\D/.test(fraction) || (groups.length > 1 && !isGrouped(groups))) refuse(unreadable);
  const amount = Number(`${groups.join('')}.${fraction}e${scale + Number(power ?? 0)}`);
  return Number.isFinite(amount) ? amount : refuse(unreadable);
}
