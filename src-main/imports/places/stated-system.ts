// The datum or the grid that a list names, in its title block, its headers or its notes.
import type { Layout } from '../tables/layout';
import { filledCells } from '../tables/table';

const NOTES_SEARCHED = 30;

export interface Datum {
  name: string;
  /** Of its longitudes and latitudes. */
  code: number;
}

export const WGS84: Datum = { name: 'WGS84', code: 4326 };

const DATUMS: [pattern: RegExp, datum: Datum][] = [
  [/\bwgs[ _-]?(19)?84|world geodetic system 1984|\b(etrs|itrf|gda|sirgas|jgd|nzgd ?2000|nad[ _-]?(19)?83)/i, WGS84],
  [/\bed[ _-]?(19)?50|european (datum )?1950/i, { name: 'ED50', code: 4230 }],
  [/\bed[ _-]?87/i, { name: 'ED87', code: 4231 }],
  [/\bnad[ _-]?(19)?27/i, { name: 'NAD27', code: 4267 }],
  [/\bosgb/i, { name: 'OSGB36', code: 4277 }],
  [/\bwgs[ _-]?(19)?72/i, { name: 'WGS72', code: 4322 }],
  [/\bagd[ _-]?66/i, { name: 'AGD66', code: 4202 }],
  [/\bagd[ _-]?84/i, { name: 'AGD84', code: 4203 }],
  [/\bsad[ _-]?69/i, { name: 'SAD69', code: 4618 }],
  [/\bpulkovo|\bsk[ _-]?42/i, { name: 'Pulkovo 1942', code: 4284 }],
  [/\btokyo datum|datum\W+tokyo|^tokyo$/i, { name: 'Tokyo', code: 4301 }],
];

/** WGS84 wins where it is named beside another, as in "converted from ED50 to WGS84". */
export const datumIn = (text: string): Datum | undefined => DATUMS.find(([pattern]) => pattern.test(text))?.[1];

export interface StatedSystem {
  datum?: Datum;
  /** What it gives as its datum, where that is not known here. */
  unknownDatum?: string;
  /** An EPSG code. */
  code?: number;
  zone?: UtmZone;
}

export interface UtmZone {
  number: number;
  /** Absent where the list does not say. */
  isSouth?: boolean;
}

/** "31N", "56 South", or with a band of latitude, "31T". S is taken for south, though it is also a northern band. */
export function zoneIn(text: string): UtmZone | undefined {
  const [, digits, letters] = /^(\d\d?) ?\(?(north|south|[C-X](?![a-z]))?/i.exec(text) ?? [];
  if (!(Number(digits) >= 1 && Number(digits) <= 60)) return undefined;
  return { number: Number(digits), isSouth: letters === undefined ? undefined : /^[C-MS]/i.test(letters) };
}

export function statedSystem({ above, body }: Layout, titles: string[]): StatedSystem {
  const notes = body
    .slice(-NOTES_SEARCHED)
    .filter((row) => filledCells(row).length <= 2 && /datum|utm|epsg|co-?ordinates|positions/i.test(row.cells.join()));
  const lines = [...[...above, ...notes].map((row) => filledCells(row).join(' ')), ...titles].map((line) =>
    line.slice(0, 500),
  );
  const text = lines.join('\n');
  const datum = datumIn(text);
  const named = lines.map(
    (line) =>
      /(?<!(?:vertical|chart|depth|sounding|tidal) )\bdatum ?[:=] ?(?!LAT\b|MSL\b|CD\b)(\p{L}.{1,30})/iu.exec(
        line,
      )?.[1],
  );
  const zone = zoneIn(
    /\b(?:UTM|MGA)\W{0,3}(?:zone\W{0,3})?(\d\d?(?!\d).{0,8})/i.exec(text)?.[1] ??
      (/\bUTM\b/i.test(text) ? /\bzone\W{0,3}(\d.{0,8})/i.exec(text)?.[1] : '') ??
      '',
  );
  if (zone && zone.isSouth === undefined && /\bMGA|southern hemisphere/i.test(text)) zone.isSouth = true;
  const codes = [...text.matchAll(/\bEPSG\W{0,3}(?:code\W{0,3})?(\d{4,6})/gi)].map((match) => Number(match[1]));
  // A title block may give the code of the datum before that of the grid.
  const code = codes.find((one) => one < 4000 || one > 4999) ?? codes[0];
  return { datum, unknownDatum: datum ? undefined : named.find(Boolean), code, zone };
}
