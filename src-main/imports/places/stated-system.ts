// What a list says of its coordinate system, in its title block, its headers or its notes.
import type { Layout } from '../tables/layout';
import { filledCells, textAt } from '../tables/table';
import { datumIn, type Line } from './stated-datum';

const LONGEST_LINE = 500;
const MOST_NOTES = 200;

export interface UtmZone {
  number: number;
  /** Absent where the list does not say. */
  isSouth?: boolean;
  /** It is marked with a bare S: the southern hemisphere, or the band from 32°N to 40°N. */
  mayBeBand?: boolean;
}

/** "31N", "56 South", or with a band of latitude, "31T". */
export function zoneIn(text: string): UtmZone | undefined {
  const [, digits, letters] = /^(\d\d?) ?\(?(north|south|[C-X](?![a-z]))?/i.exec(text) ?? [];
  if (!(Number(digits) >= 1 && Number(digits) <= 60)) return undefined;
  const isSouth = letters === undefined ? undefined : /^[C-MS]/i.test(letters);
  return { number: Number(digits), isSouth, mayBeBand: /^S$/i.test(letters) };
}

/** The title block, the notes anywhere below it, and what a column headed Datum holds. */
export function linesAbout({ above, notes, body, titles }: Layout): Line[] {
  const isNote = ({ length }: unknown[]): boolean => length <= 2;
  const below = [...notes, ...body.filter((row) => isNote(filledCells(row)))].filter(({ cells }) => {
    const text = cells.join(' ').slice(0, LONGEST_LINE);
    return /datum|utm|epsg|co-?ordinates|positions/i.test(text) || (/[a-z]{2}/i.test(text) && datumIn(text));
  });
  const column = titles.findIndex((title) => /^((geodetic|horizontal) )?datum$|^(crs|epsg)$/i.test(title));
  const prefix = /epsg/i.test(titles[column]) ? 'EPSG' : 'Datum:';
  const inColumn = new Map(column < 0 ? [] : body.map((row) => [textAt(row, column), row.label]));
  inColumn.delete('');
  return [
    ...[...above, ...below.slice(-MOST_NOTES)].map((row) => ({
      label: row.label,
      text: filledCells(row).join('\t').slice(0, LONGEST_LINE),
    })),
    ...[...inColumn]
      .slice(0, MOST_NOTES)
      .map(([text, label]) => ({ label, text: `${prefix} ${text.slice(0, LONGEST_LINE)}` })),
  ];
}

/** The EPSG code and the UTM zone that the lines name. */
export function statedGrid(lines: Line[]): { code?: number; zone?: UtmZone } {
  const text = lines.map((line) => line.text.replaceAll('\t', ' ')).join('\n');
  const zone = zoneIn(
    /\b(?:UTM|MGA)\W{0,3}(?:zone\W{0,3})?(\d\d?(?!\d).{0,8})/i.exec(text)?.[1] ??
      (/\bUTM\b/i.test(text) ? /\bzone\W{0,3}(\d.{0,8})/i.exec(text)?.[1] : '') ??
      '',
  );
  const isSouth =
    /\bMGA|southern hemisphere|hemisphere\W+s/i.test(text) ||
    (/northern hemisphere|hemisphere\W+n/i.test(text) ? false : undefined);
  if (zone && isSouth !== undefined && (zone.isSouth === undefined || zone.mayBeBand))
    Object.assign(zone, { isSouth, mayBeBand: false });
  const codes = [...text.matchAll(/\bEPSG\W{0,3}(?:code\W{0,3})?(\d{4,6})/gi)].map((match) => Number(match[1]));
  // A title block may give the code of the datum before that of the grid.
  return { code: codes.find((one) => one < 4000 || one > 4999) ?? codes[0], zone };
}
