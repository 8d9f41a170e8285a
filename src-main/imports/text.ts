import { InputError } from '../domain/errors';
import { encodingNamed, guessCodePage, labelOfCodePage } from './code-pages';

/** Labels that `TextDecoder` takes. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

/** With no byte-order mark, UTF-16 shows in the zero half of each digit and separator. */
function unmarkedUtf16(head: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  const sample = head.subarray(0, 4096);
  sample.forEach((byte, i) => (zeros[i % 2] += byte ? 0 : 1));
  if (zeros[1] > sample.length / 8 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 8 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

/** From the first bytes of a file, which may end in the middle of a character. */
export function detectEncoding(head: Uint8Array): Encoding {
  if (startsWith(head, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(head, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(head, 0xfe, 0xff)) return 'utf-16be';
  const wide = unmarkedUtf16(head);
  if (wide) return wide;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: true });
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

export interface DecodedText {
  text: string;
  encoding: string;
  /** A legacy code page leaves no mark, so it can only be assumed. */
  assumed: boolean;
}

export function decodeAs(bytes: Uint8Array, encoding: string, fileName: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encodingNamed(encoding) ?? encoding);
  } catch {
    throw new InputError(`${fileName}: "${encoding}" is not a known text encoding. Try utf-8 or windows-1252.`);
  }
  // Streaming avoids a fast path of some Node versions, which reads windows-1252 as Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Reading such a file in a code page would garble all its accents for the sake of one byte. */
function refuseDamagedUtf8(bytes: Uint8Array, fileName: string): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const damaged = count(/\uFFFD/g);
  if (count(/[\u0080-\uFFFC]/g) < 2 * damaged) return;
  const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n|\r|\n/).length;
  throw new InputError(
    `${fileName}, line ${line}: a character is not UTF-8, as the rest of the file is. Type it again.`,
  );
}

/** The text of a file and how it was read. `declared` counts only where the bytes are not Unicode. */
export function readText(bytes: Uint8Array, fileName: string, declared?: string): DecodedText {
  const detected = detectEncoding(bytes);
  const legacy = detected === 'windows-1252';
  const assumed = legacy && (!declared || /^utf/i.test(declared));
  if (assumed) refuseDamagedUtf8(bytes, fileName);
  const encoding = assumed ? guessCodePage(bytes) : legacy ? declared! : detected;
  const text = decodeAs(bytes, encoding, fileName).replace(/^\uFEFF+/, '');
  // DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
  let end = text.length;
  while (end && '\0\x1a'.includes(text[end - 1])) end--;
  if (text.lastIndexOf('\0', end - 1) >= 0) {
    throw new InputError(`${fileName} is not a text file in UTF-8, UTF-16 or a code page. Save it as UTF-8 text.`);
  }
  return { text: text.slice(0, end), encoding, assumed };
}

/** What to tell the user about an encoding that had to be assumed. */
export function encodingWarnings({ text, encoding, assumed }: DecodedText): string[] {
  // Degree and currency signs are the same in most code pages; letters are not.
  const word = assumed && /\p{L}{0,30}[^\P{L}a-zA-Zº]\p{L}{0,30}/u.exec(text)?.[0];
  const advice = 'If that is wrong, name its code page, or save it as UTF-8.';
  return word
    ? [
        `The text is not Unicode and was read as ${labelOfCodePage(encoding)} (${encoding}), giving "${word}". ${advice}`,
      ]
    : [];
}

/** Without its byte-order mark. Line ends are left as they are. */
export const decodeText = (bytes: Uint8Array, fileName: string): string => readText(bytes, fileName).text;
