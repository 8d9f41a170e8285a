// Reads one coordinate from the cells over which it is spread.
import { parseCoordinate, type Axis } from '../../domain/geo/coordinates';
import { InputError } from '../../domain/errors';
import { LONGEST_FIGURE, withoutExponent } from '../tables/numbers';
import { isBlank, textAt, type Row } from '../tables/table';
import { hemisphereLetter } from './hemispheres';

export const AXIS_NAMES = { lat: 'latitude', lon: 'longitude' };

/** One coordinate, perhaps spread over columns for degrees, minutes, seconds and hemisphere. */
export interface AxisColumns {
  axis: Axis;
  /** Of the column that names it, for messages. */
  title: string;
  numbers: number[];
  hemisphere?: number;
  meaningOfO?: 'E' | 'W';
  /** The header says "West" or "South", so positive numbers lie there. */
  reversed: boolean;
  /** Written with nothing between its parts, as 5001.2 or 500112: how many parts that holds. */
  packedParts?: 2 | 3;
  /** Its last column holds only the decimals of the one before, as charts print them: 03' .85. */
  hasDecimalsApart?: boolean;
}

export const columnsOf = ({ numbers, hemisphere }: AxisColumns): number[] =>
  hemisphere === undefined ? numbers : [...numbers, hemisphere];

function unpacked(text: string, parts: number): string {
  return text.replace(/\d+/, (digits) => {
    const padded = digits.padStart(2 * parts - 1, '0');
    const degreesEnd = padded.length - 2 * (parts - 1);
    return [padded.slice(0, degreesEnd), ...padded.slice(degreesEnd).match(/../g)!].join(' ');
  });
}

/** The parts as one text. A sign or a hemisphere may stand on any of them, and rounding may have left 60 minutes. */
function joinedParts(written: string[], { title, hasDecimalsApart }: AxisColumns): string {
  const texts = hasDecimalsApart
    ? [
        ...written.slice(0, -2),
        written
          .slice(-2)
          .join('')
          .replace(/[ °º˚'′’]/g, ''),
      ]
    : written;
  if (texts.slice(0, 2).some(isBlank)) throw new InputError(`The degrees or minutes of "${title}" are missing.`);
  const odd = texts.find((text) => text && !/^[NSEW]? ?[-+−]?[\d.,]+[ °º˚'′’"″”]*[NSEW]?$/i.test(text));
  if (odd) throw new InputError(`"${odd.slice(0, 60)}" is not a number, as each part of "${title}" should be.`);
  const letters =
    texts
      .join('')
      .match(/[NSEW]/gi)
      ?.join('') ?? '';
  const sign = texts.some((text) => /[-−]/.test(text)) ? '-' : '';
  const bare = texts.filter(Boolean).map((text) =>
    text
      .replace(/[-+−NSEW°º˚'′’"″” ]/gi, '')
      .replace(/^([.,])/, '0$1')
      .replace(/[.,]0*$/, ''),
  );
  for (let i = bare.length - 1; i > 0; i--) {
    if (bare[i] === '60' && /^\d+$/.test(bare[i - 1])) bare.splice(i - 1, 2, String(Number(bare[i - 1]) + 1), '0');
  }
  return `${sign}${bare.join(' ')} ${letters}`;
}

export function readAxis(columns: AxisColumns, row: Row): number {
  const { axis, title, numbers, hemisphere, reversed, packedParts } = columns;
  const letter = hemisphereLetter(textAt(row, hemisphere)).replace(/^o$/i, columns.meaningOfO ?? 'O');
  const texts = numbers.map((c) => withoutExponent(textAt(row, c).slice(0, LONGEST_FIGURE)));
  if (hemisphere !== undefined && !letter && texts.some(Boolean)) {
    throw new InputError(`The hemisphere of "${title}" is missing.`);
  }
  const single = packedParts ? unpacked(texts[0], packedParts) : texts[0];
  const written = `${texts.length > 1 ? joinedParts(texts, columns) : single} ${letter}`.trim();
  // Spreadsheets keep a sign for their sums and a letter for their readers. Only where the two disagree is there doubt.
  const value = parseCoordinate(
    /^[SW]|[SW]$/i.test(written) ? written.replace(/^([SW]? ?)[-−]/i, '$1') : written,
    axis,
  );
  if (!reversed || /[NSEW]/i.test(written)) return value;
  if (value < 0) throw new InputError(`"${written}" is negative under "${title}". Write its hemisphere instead.`);
  return 0 - value;
}
