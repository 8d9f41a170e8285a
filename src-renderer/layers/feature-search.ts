import type { LayerFeature } from '@domain/scenario/scenario';
import { textOf, valueOf, type Field } from './attributes';

/** Letters that Unicode does not take apart into a plain one and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', æ: 'ae', œ: 'oe', ß: 'ss' };

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[øłđðıæœß]/g, (letter) => PLAIN_LETTERS[letter]);

/** For each feature, its name and then its values, a line each. */
const searchTexts = new WeakMap<readonly LayerFeature[], string[]>();

function searchTextsOf(features: readonly LayerFeature[]): string[] {
  const textFor = (feature: LayerFeature): string =>
    [undefined, ...Object.keys(feature.properties ?? {})].map((field) => `${textOf(feature, field)}\n`).join('');
  if (!searchTexts.has(features)) searchTexts.set(features, features.map(textFor).map(folded));
  return searchTexts.get(features)!;
}

const RANKS = { isName: 0, opensName: 1, opensWord: 2, inName: 3, inAttributes: 4 };

function rankOf(text: string, words: string[]): number {
  const name = text.slice(0, text.indexOf('\n'));
  const phrase = words.join(' ');
  if (name === phrase) return RANKS.isName;
  if (name.startsWith(phrase)) return /[\p{L}\p{N}]/u.test(name[phrase.length]) ? RANKS.opensWord : RANKS.opensName;
  return words.every((word) => name.includes(word)) ? RANKS.inName : RANKS.inAttributes;
}

/** The indices of the features that hold every word, whatever its case and accents. The likeliest come first. */
export function searchFeatures(features: readonly LayerFeature[], query: string): number[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (!words.length) return [...features.keys()];
  const byRank = Object.values(RANKS).map((): number[] => []);
  searchTextsOf(features).forEach((text, index) => {
    if (words.every((word) => text.includes(word))) byRank[rankOf(text, words)].push(index);
  });
  return byRank.flat();
}

export interface Order {
  field: Field;
  descending: boolean;
}

/** The indices of all the features. Numbers come before text, and those with no value last, either way. */
export function sortFeatures(features: readonly LayerFeature[], { field, descending }: Order): number[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const keys = features.map((feature) => {
    const value = valueOf(feature, field);
    return typeof value === 'number' ? value : textOf(feature, field);
  });
  const group = (key: string | number): number => (typeof key === 'number' ? 0 : key ? 1 : 2);
  const ascending = (a: string | number, b: string | number): number =>
    typeof a === 'number' ? a - Number(b) : compare(a, String(b));
  return [...features.keys()].sort(
    (a, b) => group(keys[a]) - group(keys[b]) || (descending ? -1 : 1) * ascending(keys[a], keys[b]),
  );
}
