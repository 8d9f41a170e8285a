// A hemisphere in a cell of its own, in the languages that lists come in.
import type { Axis } from '../../domain/geo/coordinates';
import { hasWord } from '../tables/header';
import type { Cell } from '../tables/table';

const WORDS = {
  N: /^(n|north|nord|norte|с|с\.? ?ш|北|北[緯纬])\.?$/i,
  S: /^(s|south|s[uü]d|sur|sul|z|ю|ю\.? ?ш|南|南[緯纬])\.?$/i,
  E: /^(e|east|este?|ost|l|ø|ö|в|в\.? ?д|[東东][経经經]?)\.?$/i,
  W: /^(w|west|ouest|oeste|ovest|v|з|з\.? ?д|西[経经經]?)\.?$/i,
};

/** N, S, E or W; any other text is left as it is. */
export const hemisphereLetter = (text: string): string =>
  Object.entries(WORDS).find(([, words]) => words.test(text.normalize('NFKC')))?.[0] ?? text;

export const isHemisphereOf = (axis: Axis, text: string): boolean =>
  (axis === 'lat' ? /^[NS]$/ : /^[EWO]$/i).test(hemisphereLetter(text));

/** O is west in the Romance languages and east in German and Dutch. The other letter beside it tells, or the header's language. */
export function meaningOfO(cells: Cell[], title: string): 'E' | 'W' | undefined {
  const letters = cells.map((cell) => hemisphereLetter(String(cell)));
  if (letters.includes('E') || hasWord(title, /^longitud(ine)?$/)) return 'W';
  return letters.includes('W') || hasWord(title, /^(lae?nge|lengte)/) ? 'E' : undefined;
}
