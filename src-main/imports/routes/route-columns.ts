// Which columns of a position list hold what, beside its coordinates.
import type { ColumnRole } from '../../domain/files/import-previews';
import { wordsOf } from '../tables/header';
import { sampleOf, type Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { mostly, type Cell } from '../tables/table';

export const ROUTE_FIELDS = {
  segment: 'Segment',
  number: 'Position number',
  event: 'Event',
  name: 'Name',
  remarks: 'Remarks',
  depth: 'Depth',
  kp: 'KP',
  distance: 'Length of the leg',
  bearing: 'Bearing',
  type: 'Cable type',
  burial: 'Burial',
  slack: 'Slack',
} satisfies Partial<Record<ColumnRole, string>>;

export type RouteField = keyof typeof ROUTE_FIELDS;

/** For each field, every column that could hold it, the likeliest first. */
export type RouteColumns = Record<RouteField, number[]>;

/** The trade's names for cable, such as "DA", "SAL", "LWP 17" or "Single armour". */
const CABLE_TYPE = /^(DA[HLM]?|SA[HLM]?|RA|LW[APS]?|SPA|MDA|HA|LA)(?![a-z])|armou?r|light ?weight/i;
const ALONG_THE_ROUTE =
  /\b(dist|distance|distancia|length|longueur|entfernung)\b|^(leg|route|total|cumulative) (km|nm|m)$/;
const RUNNING = /\b(cum|cumul\w*|total|running|accum\w*|run)\b/;
const OTHER_LENGTH = /\b(cable|equator|difference|seabed|bottom|offset|off|burial|span|remaining|reverse)\b/;

type Test = (words: string, cells: Cell[]) => boolean;

const matches =
  (wanted: RegExp, unwanted?: RegExp): Test =>
  (words) =>
    wanted.test(words) && !unwanted?.test(words);
const holdsCableTypes = (cells: Cell[]): boolean => mostly(cells, (text) => CABLE_TYPE.test(text));

/** The first that fits a header takes it. */
const MEANINGS: [RouteField, Test][] = [
  ['slack', matches(/\b(slack|mou)\b/, /\b(km|m|total|cumul\w*|with|incl\w*|avg|average|mean)\b/)],
  [
    'burial',
    matches(/\b(burial|buried|bury|ensouillage|dob|dol)\b/, /\b(km|length|total|dist\w*|tool|remarks?|comments?)\b/),
  ],
  [
    'type',
    matches(/\b(cable ?type|type (of|de) cable|tipo de cable|kabeltyp|armou?r(ing)?)\b/, /\b(totals?|km|length)\b/),
  ],
  [
    'type',
    (words, cells) => /^(type|cable|protection|cable (design|code|class)|)$/.test(words) && holdsCableTypes(cells),
  ],
  [
    'bearing',
    matches(
      /\b(bearing|brg|course|heading|azimuth)\b/,
      /\b(alter\w*|change|turn|rad|radians?|grid|magnetic|reverse)\b/,
    ),
  ],
  ['kp', matches(/\b(kp|pk|chainage|kilomet(re|er) (point|post))\b/, /\b(cable|reverse)\b/)],
  ['kp', (words) => ALONG_THE_ROUTE.test(words) && RUNNING.test(words) && !OTHER_LENGTH.test(words)],
  ['distance', matches(ALONG_THE_ROUTE, OTHER_LENGTH)],
  ['depth', matches(/\b(depth|wd|profondeur|tiefe|wassertiefe|profundidad|elevation)\b/)],
  ['segment', matches(/^(segment|seg|section|route|line|cable|branch|system)( (name|id|no|number))?$/)],
  [
    'number',
    matches(
      /^(rpl )?(position|posn?|point|pt|waypoint|wpt?|no|nr|number|seq|order|item|id|fix)( (no|nr|num|number|id))?$/,
    ),
  ],
  ['event', matches(/\b(events?|evenement|ereignis)\b|^((point|position|pos) )?type$|^feature$/, /\b(no|number|id)\b/)],
  ['name', matches(/^((position|point|waypoint|pos) )?(name|station|label)$/)],
  [
    'remarks',
    matches(
      /\b(remarks?|remarques?|comments?|commentaires?|description|notes?|features|bemerkung(en)?|observaciones)\b/,
    ),
  ],
];

export function findRouteColumns(layout: Layout, taken: number[], given: (ColumnRole | null)[]): RouteColumns {
  const fields = Object.keys(ROUTE_FIELDS) as RouteField[];
  const meanings = layout.titles.map((_, c) => {
    if (given[c] || taken.includes(c)) return undefined;
    const words = wordsOf(layout.header?.cells[c]).join(' ');
    const cells = sampleOf(layout, c);
    const field = MEANINGS.find(([, test]) => test(words, cells))?.[0];
    // "Point" may head names as well as numbers.
    if (field === 'number' && cells.length && !mostly(cells, (text) => /^\d/.test(text))) return 'name';
    if (field || words) return field;
    if (mostly(cells, (text) => text.endsWith('%'))) return 'slack';
    return mostly(cells, (text) => /\p{L}{2}/u.test(text) && Number.isNaN(numberIn(text, '.')))
      ? 'unheaded'
      : undefined;
  });
  const columnsWith = (list: unknown[], meaning: string): number[] =>
    list.flatMap((one, c) => (one === meaning && c < meanings.length ? c : []));
  const found = Object.fromEntries(
    fields.map((field) => [field, columnsWith(given.includes(field) ? given : meanings, field)]),
  ) as RouteColumns;
  // Words under no header are kept too: the first as events, where there are none yet.
  const unheaded = columnsWith(meanings, 'unheaded');
  if (!found.event.some((c) => sampleOf(layout, c).length) && !given.includes('event') && unheaded.length)
    found.event = unheaded.splice(0, 1);
  if (!given.includes('remarks')) found.remarks.push(...unheaded);
  return found;
}
