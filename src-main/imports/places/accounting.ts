// What a list holds beyond what was read. Nothing that looks like a position is dropped without a word.
import { parseCoordinate } from '../../domain/geo/coordinates';
import type { ColumnRole } from '../../domain/files/import-previews';
import { countOf } from '../../domain/text/format';
import { shiftsOfAll } from '../crs';
import { attempt, type Layout } from '../tables/layout';
import { filledCells, textAt, type Row, type Table } from '../tables/table';
import { positionsIn, withoutChartStyle, type WrittenPosition } from '../tables/written-positions';
import type { FoundPlaces } from './find-places';

const MOST_SHOWN = 3;
const LONGEST_TEXT = 2000;
/** About 300 m, which allows for rounding and for a datum. */
const SAME_PLACE_DEG = 0.003;
const DECIMAL_PAIR = /(?<![\d.])(-?\d{1,3}\.\d{4,})°?[ ,;/]+(-?\d{1,3}\.\d{4,})(?![\d.])/g;
/** Degrees and minutes by their marks, though the hemisphere is missing. */
const MARKED_ANGLE = /\d{1,3} ?[°º] ?\d\d?(?:\.\d+)? ?['′’]/g;
/** The same with only a space or a dash between, which tells only in a line of text. */
const SPACED_ANGLE = /(?<![\d.])\d{1,3}[ -]\d\d(?:[.,]\d+|[ -]\d\d(?!\d))/g;

type Stray = Pick<WrittenPosition, 'lat' | 'lon'> & { text: string };

function straysIn(text: string, { mayBeBare, isText }: { mayBeBare: boolean; isText: boolean }): Stray[] {
  const lettered = positionsIn(text).map(({ start, end, lat, lon }) => ({ text: text.slice(start, end), lat, lon }));
  if (lettered.length) return lettered;
  const bare = mayBeBare ? [...text.matchAll(DECIMAL_PAIR)].map(([pair, lat, lon]) => ({ text: pair, lat, lon })) : [];
  const hasAngles = [MARKED_ANGLE, ...(isText ? [SPACED_ANGLE] : [])].some(
    (angle) => (text.match(angle)?.length ?? 0) > 1,
  );
  return bare.length || !hasAngles ? bare : [{ text, lat: '', lon: '' }];
}

function shiftWarnings({ places }: FoundPlaces): string[] {
  const { datum, grid } = places.source;
  const { used, warnings } = shiftsOfAll(datum ? [datum] : (grid?.projections ?? []));
  const shifted = `${datum ? `The list is on ${datum.name}. ` : ''}Its positions were shifted to WGS84 by ${used}.`;
  return used ? [shifted, ...warnings] : warnings;
}

export interface Reading {
  table: Table;
  layout: Layout;
  found: FoundPlaces;
  /** The rows that gave a place. */
  read: Row[];
  /** The user's roles. A column that has one was looked at. */
  given?: (ColumnRole | null)[];
}

/** To be called once the places are read: how they were shifted, and each position that was passed over. */
export function accountFor({ table, layout, found, read, given = [] }: Reading): string[] {
  const { places, ends, setAside } = found;
  const taken = new Set([...places.used, ...(ends?.used ?? []), ...setAside.keys()]);
  const wasRead = new Set(read);
  let known: number[][] | undefined;

  /** A title block repeats the ends of its route, and a template's empty rows give 0, 0. */
  function isKnown({ lat, lon }: Stray): boolean {
    known ??= [[0, 0], ...read.map((row) => attempt(() => places.readBoth(row).at)).filter((at) => Array.isArray(at))];
    const wanted = attempt(() => [lon ? parseCoordinate(lon, 'lon') : NaN, lat ? parseCoordinate(lat, 'lat') : NaN]);
    const isAt = (at: number[], place: number[]): boolean =>
      at.every((value, i) => !(Math.abs(value - place[i]) > SAME_PLACE_DEG));
    return !!(lat || lon) && Array.isArray(wanted) && known.some((at) => isAt(at, wanted));
  }

  const warnings: string[] = [];
  const above = new Set(layout.above);
  let more = 0;
  for (const row of table.rows) {
    const isRead = wasRead.has(row);
    const cells = row.cells.filter((_, c) => !(isRead && taken.has(c)) && (given[c] !== 'ignored' || above.has(row)));
    // Bare numbers in cells of their own are lengths and bearings, unless they stand where the coordinates do.
    const mayBeBare =
      !isRead && (above.has(row) || filledCells(row).length <= 2 || places.numbers.every((c) => textAt(row, c)));
    const text = withoutChartStyle(cells.join(isRead ? ' | ' : ' ').slice(0, LONGEST_TEXT));
    const strays = straysIn(text, {
      mayBeBare: isRead || mayBeBare,
      isText: !isRead && !above.has(row) && filledCells(row).length === 1,
    });
    // A coordinate alone has lost its partner, unless a title block names it.
    const mayRepeat = ({ lat, lon }: Stray): boolean => !!(lat && lon) || /\b(lat|lon)/i.test(text);
    const stray = warnings.length < MOST_SHOWN ? strays.find((one) => !(mayRepeat(one) && isKnown(one))) : strays[0];
    if (stray && warnings.length === MOST_SHOWN) more++;
    else if (stray)
      warnings.push(`${row.label}: "${stray.text.trim().slice(0, 60)}" looks like a position, and was not used.`);
  }
  if (more) warnings.push(`Positions are also left unused in up to ${countOf(more, 'more row')}.`);
  return [...shiftWarnings(found), ...warnings];
}
