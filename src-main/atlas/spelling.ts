// Compares names as people type them.

/** Letters that are not a plain letter with a mark, so that normalising leaves them alone. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
  ħ: 'h',
  ə: 'a',
};
const OTHER_LETTER = new RegExp(`[${Object.keys(LETTERS).join('')}]`, 'g');
const SHORT_FORMS: Record<string, string> = { saint: 'st', sankt: 'st', sainte: 'ste', fort: 'ft', mount: 'mt' };
const LONG_FORM = new RegExp(`\\b(${Object.keys(SHORT_FORMS).join('|')})(?= )`, 'g');

/** Lower case, with no accents or punctuation: "Saint-Valéry" and "st. valery" fold alike. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’‘ʻʼ`]/gu, '')
    .replace(OTHER_LETTER, (letter) => LETTERS[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .replace(LONG_FORM, (word) => SHORT_FORMS[word]);

/** Whether so many letters added, dropped, changed or swapped turn one text into the other. */
export function isWithinSlips(a: string, b: string, slips: number): boolean {
  if (Math.abs(a.length - b.length) > slips) return false;
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  if (i === a.length || i === b.length) return true;
  if (!slips) return false;
  const restAfter = (inA: number, inB: number): boolean => isWithinSlips(a.slice(i + inA), b.slice(i + inB), slips - 1);
  const isSwap = a[i] === b[i + 1] && a[i + 1] === b[i];
  return restAfter(1, 1) || restAfter(1, 0) || restAfter(0, 1) || (isSwap && restAfter(2, 2));
}
