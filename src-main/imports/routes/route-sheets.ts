// Which sheets of a workbook make up the route. Suppliers give each segment a sheet of its own, all laid out alike;
// but so are the crossings and the revision before. A further sheet counts only if it adds a line to the network.
import { lonNear, type LonLat } from '../../domain/geo/geodesy';
import type { GivenLine } from '../../domain/route/given-route';
import { hasWord, namedHeaderIndex } from '../tables/header';
import type { Table } from '../tables/table';

const ASIDE =
  /\b(crossings?|xings?|old|superseded|obsolete|previous|backup|copy|draft|archive|alt|alternat\w+|option|stations?|landings?|hazards?|wrecks?|checks|summary|repeaters?|bodies|changes)\b|\(\d\)$/i;
const SEGMENT = /\b(seg(ment)?|section|branch|spur|trunk|s(?=\d))(?![a-z])/i;
const ROUTE = /\b(rpl|route|positions?)(?![a-z])/i;
const REVISION = /\b(?:rev(?:ision)?|issue|iss|version|v(?=\.? ?\d))[ ._-]*([A-Z]\b|\d+(?:\.\d+)?)/i;
const ROUTE_HEADER = /^(kp|bearing|event|segment|slack)$/;
/** About 100 m. Lines that come so near one another meet. */
const NEAR_DEG = 0.001;
const PLACES_TRIED = 40;

const nameOf = ({ sheet = '' }: Table): string => sheet.replaceAll('_', ' ');
const headerOf = ({ rows }: Table) => rows[namedHeaderIndex(rows)]?.cells ?? [];

const isAside = (table: Table): boolean => ASIDE.test(nameOf(table));
export const haveSameHeader = (a: Table, b: Table): boolean => headerOf(a).join() === headerOf(b).join();

/** Whether another sheet has the same name but for a later revision. Letters count before numbers. */
function isSuperseded(table: Table, among: Table[]): boolean {
  const revisionOf = (one: Table) => {
    const mark = REVISION.exec(nameOf(one))?.[1].toUpperCase();
    const order = mark && (Number.isNaN(Number(mark)) ? mark.charCodeAt(0) - 'Z'.charCodeAt(0) - 1 : Number(mark));
    return { rest: nameOf(one).replace(REVISION, '').trim(), order: order ?? NaN };
  };
  const own = revisionOf(table);
  return among.map(revisionOf).some(({ rest, order }) => rest === own.rest && Number(order) > Number(own.order));
}

/** How likely a sheet is to be the route itself. */
export function rankAsRoute(table: Table, among: Table[]): number {
  if (isAside(table) || isSuperseded(table, among)) return -1;
  return (
    Number(ROUTE.test(nameOf(table)) || SEGMENT.test(nameOf(table))) +
    Number(headerOf(table).some((title) => hasWord(title, ROUTE_HEADER)))
  );
}

/** Whether a sheet is worth reading to see if it is a further segment. */
export const mayBeSegment = (table: Table, first: Table, among: Table[]): boolean =>
  !table.hidden &&
  rankAsRoute(
    table,
    among.filter(({ hidden }) => !hidden),
  ) >= 0 &&
  (haveSameHeader(table, first) || SEGMENT.test(nameOf(table)));

function liesOn([lon, lat]: LonLat, { points }: GivenLine): boolean {
  return points.some(([toLon, toLat], i) => {
    const [fromLon, fromLat] = points[Math.max(0, i - 1)];
    const [x, y] = [lonNear(lon - fromLon, 0), lat - fromLat];
    const [dx, dy] = [lonNear(toLon - fromLon, 0), toLat - fromLat];
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - along * dx, y - along * dy) <= NEAR_DEG;
  });
}

/** Whether the lines of a sheet go on from those taken so far, and do not run over them or between the same ends. */
export function addsToNetwork(table: Table, lines: GivenLine[], taken: GivenLine[]): boolean {
  const isOnNetwork = (place: LonLat): boolean => taken.some((line) => liesOn(place, line));
  const endsOf = ({ points }: GivenLine): LonLat[] => [points[0], points.at(-1)!];
  const inner = lines.flatMap(({ positions = [] }) => positions.slice(1, -1));
  const tried = inner.filter((_, i) => i % Math.ceil(inner.length / PLACES_TRIED) === 0);
  const isNamedSo = SEGMENT.test(nameOf(table));
  if (tried.filter(({ at }) => isOnNetwork(at)).length > (isNamedSo ? tried.length / 2 : 0)) return false;
  const ends = [endsOf(lines[0])[0], endsOf(lines.at(-1)!)[1]];
  const isRevision = taken.some((line) => ends.every((end) => liesOn(end, line)));
  const touching =
    ends.filter(isOnNetwork).length +
    taken
      .flatMap(endsOf)
      .filter((end) => !ends.some((own) => liesOn(end, { points: [own] })) && lines.some((line) => liesOn(end, line)))
      .length;
  return !isRevision && (isNamedSo || touching === 1);
}
