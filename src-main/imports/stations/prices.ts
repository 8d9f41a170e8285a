import { InputError } from '../../domain/errors';
import { decimalMarkOf, exponentOfScale, parseMoney, splitCurrency, type DecimalMark } from '../../domain/text/money';
import { hasWord } from '../tables/header';
import type { Layout } from '../tables/layout';
import type { Cell } from '../tables/table';

const GREATEST_PRICE = 1e15;
const SAME_CURRENCY: Record<string, string> = { USD: '$', US$: '$', EUR: '€', GBP: '£', JPY: '¥' };

function currencyOf(text: string): string | undefined {
  const currency = splitCurrency(text)
    .currency?.toUpperCase()
    .replace(/^DOLLARS?/, '$')
    .replace(/^EUROS?/, '€');
  return currency && (SAME_CURRENCY[currency] ?? currency);
}

/** A bare "$" may be any dollar. */
const mayBeSame = (a: string, b: string): boolean =>
  a === b || ([a, b].includes('$') && [a, b].every((one) => /[$D]$/.test(one)));

/** The power of ten that "Cost ($M)", "kEUR", "x1000" or "in thousands" states. A lone "B" is more likely an option's name. */
function exponentIn(text: string): number {
  const power = /(?:10\^|1e\+?0?)([369])\b/i.exec(text.replace(/10([³⁶⁹])/, '10^$1').normalize('NFKC'))?.[1];
  const thousands = /(?<!\d)(?:1[,. ]?|')?(000(?:[,. ]?000)*)(?!\d)/.exec(text)?.[1];
  if (power ?? thousands) return Number(power ?? thousands!.replace(/\D/g, '').length);
  const words = splitCurrency(text.replace(/([a-z])(M|K)\b/, '$1 $2')).rest.split(/[^\p{L}\d]+/u);
  return words.map((word) => (/^b$/i.test(word) ? undefined : exponentOfScale(word))).find(Boolean) ?? 0;
}

function commonMark(marks: DecimalMark[]): DecimalMark {
  const seen = new Set(marks.filter((mark) => mark !== 'unknown'));
  return seen.size === 1 ? [...seen][0] : 'unknown';
}

/** Reads a column of prices with all that the list says about them. */
export class PriceColumn {
  readonly exponent: number;
  readonly problems: string[] = [];
  private readonly mark: DecimalMark;
  private readonly markOfCoordinates: DecimalMark;
  private currency?: string;

  constructor({ above, header, body, titles }: Layout, column: number, placeColumns: number[], mark?: DecimalMark) {
    const textsOf = (c: number): string[] =>
      body.map(({ cells }) => cells[c]).filter((cell) => typeof cell === 'string');
    this.exponent = exponentIn(titles[column]);
    this.currency = currencyOf(titles[column]);
    this.mark = mark ?? commonMark(textsOf(column).map(decimalMarkOf));
    this.markOfCoordinates = commonMark(
      placeColumns.flatMap(textsOf).map((text) => (/\d([.,])\d/.exec(text)?.[1] ?? 'unknown') as DecimalMark),
    );
    const note = above.find(({ cells }) => {
      const stated = /\b(?:costs?|prices?|amounts?|figures?|values?)\b[^.]{0,20}?(?:\bin\b|\()(.{1,25})/i.exec(
        cells.join(' '),
      );
      return stated && exponentIn(stated[1]);
    });
    if (note && !this.exponent) {
      const advice = `Say so in the header, as "${titles[column]} (M)" or "${titles[column]} (k)", or remove the note.`;
      this.problems.push(`${note.label}: This note seems to give the prices in thousands or millions. ${advice}`);
    }
    for (const [c, title] of titles.entries()) {
      if (c === column || !hasWord(title, /^(currency|units?)$/)) continue;
      const currencies = new Set(textsOf(c).map(currencyOf).filter(Boolean));
      const isScaled =
        (c === column + 1 || currencies.size > 0) && textsOf(c).some((text) => text !== 'm' && exponentIn(text));
      if (currencies.size < 2 && !isScaled) continue;
      const cause = `"${title}" gives the prices in several currencies, or in thousands or millions`;
      this.problems.push(`${header?.label}: ${cause}. Write each price in full, in one currency.`);
    }
  }

  read(cell: Cell): number {
    const text = String(cell);
    const currency = currencyOf(text);
    this.currency ??= currency;
    if (currency && !mayBeSame(currency, this.currency!)) {
      throw new InputError(`"${text}" is not in ${this.currency} like the other prices. Convert them to one currency.`);
    }
    const hasOwnScale = typeof cell === 'string' && /[a-z]\.?$/i.test(splitCurrency(text).rest);
    const amount = parseMoney(
      text,
      typeof cell === 'number' ? '.' : this.markFor(text, hasOwnScale || this.exponent > 0),
    );
    const price = hasOwnScale || !this.exponent ? amount : Number((amount * 10 ** this.exponent).toPrecision(15));
    if (price > GREATEST_PRICE) throw new InputError(`"${text}" is too large for a price.`);
    return price;
  }

  /** Coordinates are often pasted from elsewhere, so their mark cannot turn "10.000" into ten unless that is in millions. */
  private markFor(text: string, isScaled: boolean): DecimalMark {
    if (this.mark !== 'unknown') return this.mark;
    return isScaled || !text.includes(this.markOfCoordinates) ? this.markOfCoordinates : 'unknown';
  }
}
