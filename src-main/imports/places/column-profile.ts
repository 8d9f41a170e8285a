// What one column could be to a coordinate, by its header and by its cells.
import type { Axis } from '../../domain/geo/coordinates';
import type { ColumnRole } from '../../domain/files/import-previews';
import { coordinateRoleOf, gridRoleOf, wordsOf } from '../tables/header';
import { isCoordinate, sampleOf, type Layout } from '../tables/layout';
import { numberIn, withoutExponent } from '../tables/numbers';
import { mostly, type Cell } from '../tables/table';
import { isHemisphereOf } from './hemispheres';

const HEMISPHERE_HEADERS = { lat: /\bN ?\/? ?S\b/, lon: /\bE ?\/? ?W\b/ };
const LETTERED = {
  lat: /^[NS] ?\d[^NSEW]*$|^[^NSEW]*\d[^NSEW]*[NS]$/i,
  lon: /^[EW] ?\d[^NSEW]*$|^[^NSEW]*\d[^NSEW]*[EW]$/i,
};
const PARTS = {
  degrees: /^(d|dd|ddd|deg|degs|degrees?|degres?|grad|grados?|gradi|度|град\p{L}*)$/u,
  minutes: /^(m|mm+|mins?|minutes?|minuten|minut[io]s?|分|мин\p{L}*)$/u,
  seconds: /^(s|ss+|secs?|seconds?|sek\w*|secondes?|secondi|segundos?|秒|сек\p{L}*)$/u,
  hemisphere: /^(hem|hemi|hemisphere|h|dir|direction|ref|ns|ew|n|e|w)$/,
  style: /^(dec|decimal|dm|dms|ddm)$/,
};
/** What a spreadsheet works out from a coordinate on the way to a distance. */
const DERIVED =
  /^(rad|radians?|gon|grads|sin|sine|cos|cosine|tan|diff|difference|delta|δ|change|mean|mid|meridional|error|accuracy|offset)$/;
const OTHER_MEANING =
  /^(pos|no|nr|number|id|index|seq|point|wp|kp|km|depth|elevation|distance|dist|length|bearing|course|slack|cost|price|region|name|station|event|zone|date|year|time|leg)$/;

export interface ColumnProfile {
  column: number;
  cells: Cell[];
  /** The coordinate that the user or the header names it for. */
  named?: Axis;
  isGiven: boolean;
  /** It is known to be something else. */
  isBarred: boolean;
  /** Its header says that it is worked out from a coordinate. */
  isDerived: boolean;
  /** The one part of an angle that its header names. */
  part?: 'degrees' | 'minutes' | 'seconds';
  /** The words of its header that name neither a coordinate nor a part of one, such as "wgs 84" or "from". */
  qualifier: string;
  /** The coordinate whose hemisphere is all that it holds. */
  hemisphereOf?: Axis;
  /** The coordinate whose hemisphere stands in its cells, beside a number. */
  lettered?: Axis;
  isWhole: boolean;
  /** Its cells could be minutes or seconds. */
  isUnderSixty: boolean;
  /** Every cell begins with its decimal mark, and no header or mark makes seconds of them. */
  isOnlyDecimals: boolean;
  /** It is empty, or holds only such marks as ° and '. */
  isSpacer: boolean;
  /** Its numbers are too large for degrees. */
  isLarge: boolean;
}

const AXES = ['lat', 'lon'] as const;

function partOf(words: string[], header: string): ColumnProfile['part'] {
  const marks = { degrees: /[°º]/, minutes: /['′]/, seconds: /["″]/ };
  const parts = (['degrees', 'minutes', 'seconds'] as const).filter(
    (part) => words.some((word) => PARTS[part].test(word)) || marks[part].test(header),
  );
  return parts.length === 1 ? parts[0] : undefined;
}

function profileOf(layout: Layout, column: number, header: string, given?: ColumnRole | null): ColumnProfile {
  const cells = sampleOf(layout, column).map(withoutExponent);
  const words = wordsOf(header);
  const role = coordinateRoleOf(header);
  const isLarge = mostly(cells, (text) => Math.abs(numberIn(text, layout.decimalMark)) > 360);
  const isDerived = !given && !!role && words.some((word) => DERIVED.test(word));
  const byHeader = role === 'position' || isDerived || (isLarge && gridRoleOf(header)) ? undefined : role;
  const named = given ? AXES.find((axis) => axis === given) : byHeader;
  // Under "E/W", even a word that is not known must be read, and refused: to pass it over would drop the sign.
  const isHeadedSo = (axis: Axis): boolean =>
    HEMISPHERE_HEADERS[axis].test(header) && mostly(cells, (text) => !/\d/.test(text));
  const hemisphereOf =
    AXES.find((axis) => mostly(cells, (text) => isHemisphereOf(axis, text))) ?? AXES.find(isHeadedSo);
  const isOwnWord = (word: string): boolean =>
    AXES.some((axis) => coordinateRoleOf(word) === axis) || Object.values(PARTS).some((part) => part.test(word));
  return {
    column,
    cells,
    named,
    isGiven: !!given && !!named,
    isBarred: !named && (!!given || isDerived || words.some((word) => OTHER_MEANING.test(word))),
    isDerived,
    part: partOf(words, header),
    qualifier: words.filter((word) => !isOwnWord(word)).join(' '),
    hemisphereOf,
    lettered: AXES.find((axis) => mostly(cells, (text) => LETTERED[axis].test(text))),
    isWhole: mostly(cells, (text) => /^([NSEW] ?)?[-+−]?\d{1,3}([.,]0+)? ?[°º˚'′]? ?[NSEW]?$/i.test(text)),
    isUnderSixty: mostly(cells, (text) => /^-?([0-5]?\d([.,]\d*)?|[.,]\d+) ?(''|['′’"″”])? ?[NSEW]?$/i.test(text)),
    isOnlyDecimals:
      partOf(words, header) !== 'seconds' && cells.every((cell) => /^[.,]\d+ ?[NSEW]?$/i.test(String(cell))),
    isSpacer: cells.every((cell) => /^[°º˚o'′’"″”]+$/.test(String(cell))),
    isLarge,
  };
}

export function profilesOf(layout: Layout, given: (ColumnRole | null)[]): ColumnProfile[] {
  const headers = layout.titles.map((_, c) => String(layout.header?.cells[c] ?? ''));
  // A merged header may begin over a narrow empty column.
  for (const [c, header] of headers.entries()) {
    if (headers[c + 1] === '' && coordinateRoleOf(header) && !sampleOf(layout, c).length) {
      headers[c + 1] = header;
      headers[c] = '';
    }
  }
  // "North" and "East" head degrees where nothing else does, and their numbers are small.
  if (!headers.some((header) => AXES.some((axis) => coordinateRoleOf(header) === axis))) {
    const [north, east] = [/^north$/i, /^east$/i].map((word) => headers.findIndex((header) => word.test(header)));
    const holdsDegrees = (c: number): boolean => mostly(sampleOf(layout, c), isCoordinate);
    if (holdsDegrees(north) && holdsDegrees(east)) [headers[north], headers[east]] = ['Latitude', 'Longitude'];
  }
  return headers.map((header, c) => profileOf(layout, c, header, given[c]));
}
