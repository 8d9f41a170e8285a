// Finds towns by name. "Alexandria, Egypt" and "portland oregon" narrow a name by its country or province.
import type { Place } from '../domain/atlas';
import { OTHER_COUNTRY_NAMES, OTHER_TOWN_NAMES } from './other-names';
import { fold, isWithinSlips } from './spelling';
import { placeOf, towns, type Town } from './towns';
import { typedPositions } from './typed-position';

/** How a town answers a query, and what that counts for beside its importance. */
const WEIGHTS = { exact: 1, start: 0.01, area: 0.003, word: 0.003, misspelt: 0.001 };

export interface Hit {
  town: Town;
  kind: keyof typeof WEIGHTS;
}

interface Entry {
  town: Town;
  names: string[];
  /** Its country and its province. */
  areas: string[];
}

const LEAST_LETTERS_FOR_SLIPS = [4, 8];
/** The start of so large a town's name is not taken for a slip in another's. */
const LIKELY_IMPORTANCE = 100_000;
const MOST_WORDS = 12;

let entries: Entry[] | undefined;

function indexTowns(): Entry[] {
  const areasByProvince = new Map<string, string[]>();
  return towns().map((town) => {
    const { name, formerName, countryCode, country, province } = town;
    const key = countryCode + province;
    if (!areasByProvince.has(key)) {
      const written = [country.replace('&', 'and'), country, province].filter(Boolean).map(fold);
      areasByProvince.set(key, [...written, ...(OTHER_COUNTRY_NAMES[countryCode] ?? [])]);
    }
    const names = formerName ? [fold(name), fold(formerName)] : [fold(name)];
    // Few say "New York City" or "Kuwait City" in full.
    if (names[0].endsWith(' city')) names.push(names[0].slice(0, -' city'.length));
    names.push(...(OTHER_TOWN_NAMES[`${countryCode} ${names[0]}`] ?? []));
    return { town, names, areas: areasByProvince.get(key)! };
  });
}

/** Whether some words name nothing but the town's province and country. The last may be unfinished. */
function liesIn(entry: Entry, words: string): boolean {
  if (!words || words === entry.town.countryCode.toLowerCase()) return true;
  return entry.areas.some(
    (area) => area.startsWith(words) || (words.startsWith(`${area} `) && liesIn(entry, words.slice(area.length + 1))),
  );
}

function kindOf({ names }: Entry, name: string, isWholeQuery: boolean): Hit['kind'] | undefined {
  if (names.includes(name)) return 'exact';
  if (names.some((each) => each.startsWith(name) && (isWholeQuery || each[name.length] === ' '))) return 'start';
  return names.some((each) => each.includes(` ${name}`)) ? 'word' : undefined;
}

/** The best first. */
export function findTowns(query: string): Hit[] {
  const text = fold(query);
  const words = text.split(' ');
  if (!text || words.length > MOST_WORDS) return [];
  entries ??= indexTowns();
  const readings = words.map((_, i) => ({
    name: words.slice(0, words.length - i).join(' '),
    area: words.slice(words.length - i).join(' '),
  }));
  const hits = new Map<Town, Hit>();
  const note = (town: Town, kind: Hit['kind']): void => {
    const known = hits.get(town);
    if (!known || WEIGHTS[kind] > WEIGHTS[known.kind]) hits.set(town, { town, kind });
  };
  for (const entry of entries) {
    for (const { name, area } of readings) {
      const kind = entry.names.some((each) => each.includes(name)) && kindOf(entry, name, !area);
      if (kind && liesIn(entry, area)) note(entry.town, kind);
    }
    if (entry.areas.includes(text)) note(entry.town, 'area');
  }
  const isLikely = ({ town, kind }: Hit): boolean => kind === 'exact' || town.importance >= LIKELY_IMPORTANCE;
  if (![...hits.values()].some(isLikely)) {
    for (const { name, area } of readings) {
      const slips = LEAST_LETTERS_FOR_SLIPS.filter((letters) => name.length >= letters).length;
      for (const entry of slips ? entries : []) {
        const isNear = entry.names.some((each) => isWithinSlips(each, name, slips));
        if (isNear && liesIn(entry, area)) note(entry.town, 'misspelt');
      }
    }
  }
  const scoreOf = ({ town, kind }: Hit): number => WEIGHTS[kind] * town.importance;
  return [...hits.values()].sort((a, b) => scoreOf(b) - scoreOf(a));
}

/** By name or by coordinates, the likeliest first. */
export function searchPlaces(query: string, limit: number): Place[] {
  const positions = typedPositions(query);
  if (positions.length) return positions.slice(0, limit);
  return findTowns(query)
    .slice(0, limit)
    .map(({ town }) => placeOf(town));
}
