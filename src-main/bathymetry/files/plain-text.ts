import { detectEncoding } from '../../imports/text';
import { type Bytes, latin1 } from './byte-file';

const [QUESTION_MARK, HYPHEN, MINUS_SIGN] = [0x3f, 0x2d, 0x2212];

/** A text file as one byte for each character, without its byte-order mark. Grids use ASCII for all that matters. */
export function plainText(file: Bytes): Bytes {
  const head = file.read(0, 4096);
  const start = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?/.exec(latin1(head))![0].length;
  const encoding = detectEncoding(head);
  if (!encoding.startsWith('utf-16')) {
    return { name: file.name, size: file.size - start, read: (at, length) => file.read(start + at, length) };
  }
  const low = encoding === 'utf-16be' ? 1 : 0;
  return {
    name: file.name,
    size: Math.floor((file.size - start) / 2),
    read(position, length) {
      const wide = file.read(start + 2 * position, 2 * length);
      const narrow = new Uint8Array(wide.length >> 1);
      for (let i = 0; i < narrow.length; i++) {
        const code = wide[2 * i + low] | (wide[2 * i + 1 - low] << 8);
        narrow[i] = code < 256 ? code : code === MINUS_SIGN ? HYPHEN : QUESTION_MARK;
      }
      return narrow;
    },
  };
}

const CHUNK_BYTES = 2 ** 20;

/** The text from `start` to `end` in pieces, each cut after a byte at which `isBreak` holds, where it has one. */
export function* textChunks(
  text: Bytes,
  start: number,
  end: number,
  isBreak: (byte: number) => boolean,
): Generator<{ bytes: Uint8Array; position: number }> {
  for (let position = start; position < end;) {
    const bytes = text.read(position, Math.min(CHUNK_BYTES, end - position));
    const length = position + bytes.length < end ? bytes.findLastIndex(isBreak) + 1 || bytes.length : bytes.length;
    yield { bytes: bytes.subarray(0, length), position };
    position += length;
  }
}

/** A piece of a file, fit to be shown in a message. */
export function quoted(text: string, maxLength = 40): string {
  const printable = Buffer.from(text.slice(0, 4 * maxLength), 'latin1')
    .toString('utf8')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
  return `"${printable.length > maxLength ? `${printable.slice(0, maxLength)}…` : printable}"`;
}

const NO_VALUE = /^([+-]?(nan(\(\w*\))?|inf(inity)?|1[.,]#(qnan|ind|inf)0*)|null|n\/?a|\*)$/i;

/** A number with a decimal point or comma; NaN for the usual spellings of "no value"; undefined for anything else. */
export function parseNumber(word: string): number | undefined {
  const ascii = word.replace('\xe2\x88\x92', '-');
  if (/^[+-]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?$/i.test(ascii)) {
    return Number(ascii.replace(',', '.').replace(/d/i, 'e'));
  }
  return NO_VALUE.test(word) ? NaN : undefined;
}
