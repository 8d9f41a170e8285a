// Which columns of a station list hold the region, the name and the price.
import type { ColumnRole } from '../../domain/files/import-previews';
import { hasWord, wordsOf } from '../tables/header';
import { isCoordinate, type Layout } from '../tables/layout';
import { isBlank, type Cell } from '../tables/table';

export type Field = 'region' | 'name' | 'cost';

const COST =
  /^(costs?|prices?|pricing|capex|couts?|prix|kosten|preis|cost[eo]s?|precios?|prezzo|custos?|preco|prijs|(station|landing|site|total)(cost|price))$/;
const MAYBE_COST = /^(budget|amount|investment|fee|estimate|[mk]?usd|[mk]?eur|[mk]?gbp)$/;
const NOT_COST = /^(km|per|annual|yearly|opex|year|date|currency|notes?|source|basis|centre|center|code)$/;
const REGION = /^(regions?|regione|regiao|regio|gebiet|regionname)$/;
const AREA = /^(area|zone|zona|group|market|territory)$/;
const COUNTRY = /^(country|pays|pais|paese|land|folder)$/;
const NAME =
  /^(names?|nom|nombre|nome|naam|stationname|sitename|bezeichnung|название|наименование|名称|名前|名稱|이름|명칭)$/;
const STATION = /^(stations?|estacion|stazione|estacao|sites?|landing|candidates?|cls|standort)$/;
const PLACE = /^(city|town|place|location|port|ville|ciudad|citta|ort|stadt|label|title)$/;
const ANOTHER_NAME = /^(alternate|alternative|alt|former|other)$/;
const IDENTIFIER = /^(id|code|no|nr|number|ref)$/;
const ABOUT_A_STATION =
  /^(type|status|owner|operator|notes?|comments?|remarks?|description|depth|elevation|cable|km|file)$/;

/** How surely a header names a field: the highest takes it. */
export function meaningOf(header: Cell | undefined): [Field, number] | undefined {
  const has = (words: RegExp): boolean => hasWord(header, words);
  if (has(COST) || has(MAYBE_COST)) return has(NOT_COST) ? undefined : ['cost', has(COST) ? 2 : 1];
  if (has(ABOUT_A_STATION)) return undefined;
  const rank = (sureness: number): number => (has(IDENTIFIER) ? sureness / 10 : sureness);
  if (has(REGION)) return ['region', rank(3)];
  if (has(AREA)) return ['region', rank(2)];
  if (has(COUNTRY)) return ['region', rank(1)];
  if (has(NAME) && has(ANOTHER_NAME)) return ['name', 0.5];
  if (has(NAME)) return ['name', has(STATION) || wordsOf(header).length === 1 ? 4 : has(PLACE) ? 3.5 : 1.5];
  // "Port" is more surely the name than "Port Security" is.
  const otherWords = wordsOf(header).filter((word) => !STATION.test(word) && !PLACE.test(word) && word !== 'point');
  if (has(STATION) || has(PLACE)) return ['name', rank(has(STATION) ? 3 : 2) - Math.min(otherWords.length, 3) / 100];
  return wordsOf(header).join() === 'id' ? ['name', 0.1] : undefined;
}

export interface FieldColumns extends Partial<Record<Field, number>> {
  problems: string[];
  warnings: string[];
}

/** With no header: of two columns of text the one that repeats itself, or else the first, is the region. */
function guessFromContent({ body, titles }: Layout, free: number[], found: FieldColumns): void {
  const valuesOf = (c: number): string[] => body.flatMap(({ cells }) => (isBlank(cells[c]) ? [] : String(cells[c])));
  const filled = free.filter((c) => valuesOf(c).length);
  const texts = filled.filter((c) => valuesOf(c).some((value) => /\p{L}/u.test(value) && !/^\D{0,4}\d/.test(value)));
  const amounts = filled.filter((c) => !texts.includes(c) && !valuesOf(c).every(isCoordinate));
  const byVariety = texts.slice(0, 2).sort((a, b) => new Set(valuesOf(a)).size - new Set(valuesOf(b)).size);
  const guesses: string[] = [];
  const guess = (field: Field, column: number | undefined): void => {
    if (column === undefined || found[field] !== undefined) return;
    found[field] = column;
    guesses.push(`${titles[column]} as the ${field}`);
  };
  if (found.name === undefined) guess('name', byVariety.pop());
  guess('region', byVariety[0]);
  if (amounts.length === 1) guess('cost', amounts[0]);
  if (guesses.length) found.warnings.push(`The list has no header. Read: ${guesses.join(', ')}.`);
}

export function findFieldColumns(layout: Layout, taken: number[], given: (ColumnRole | null)[]): FieldColumns {
  const { header, titles } = layout;
  const found: FieldColumns = { problems: [], warnings: [] };
  const free = [...titles.keys()].filter((c) => !given[c] && !taken.includes(c));
  const meanings = free.map((c) => meaningOf(header?.cells[c]));
  for (const field of ['region', 'name', 'cost'] as const) {
    const best = Math.max(0, ...meanings.map((meaning) => (meaning?.[0] === field ? meaning[1] : 0)));
    const chosen = [...titles.keys()].filter((c) => given[c] === field);
    const columns = chosen.length
      ? chosen
      : free.filter((_, i) => meanings[i]?.[0] === field && meanings[i][1] === best);
    found[field] = columns[0];
    if (columns.length > 1) {
      const rivals = `Both "${titles[columns[0]]}" and "${titles[columns[1]]}" could be the ${field}`;
      found.problems.push(`${header ? `${header.label}: ` : ''}${rivals}. Rename one, or choose each column's role.`);
    }
    if (field === 'region' && !chosen.length && columns.length === 1 && best < 3) {
      found.warnings.push(`Stations are grouped by "${titles[columns[0]]}": one is built in each group.`);
    }
  }
  if (!header) guessFromContent(layout, free, found);
  return found;
}
