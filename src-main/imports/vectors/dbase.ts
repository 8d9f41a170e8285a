// A Shapefile's attributes. Its code page is named in a .cpg file, or by one byte of its header, or not at all.
import { encodingNamed, guessCodePage } from '../code-pages';
import { decodeAs, encodingWarnings } from '../text';

const LANGUAGE_BYTE = 29;
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** Programs write these whatever the text is, so they count only where its look agrees. */
const WESTERN_LANGUAGES = [0x03, 0x57, 0x58, 0x59];
/** By the header's language byte. */
const CODE_PAGES: Record<number, string | undefined> = {
  0x13: '932',
  0x7b: '932',
  0x4d: '936',
  0x7a: '936',
  0x4e: '949',
  0x79: '949',
  0x4f: '950',
  0x78: '950',
  0x50: '874',
  0x7c: '874',
  0x26: '866',
  0x65: '866',
  0x7d: '1255',
  0x7e: '1256',
  0xc8: '1250',
  0xc9: '1251',
  0xca: '1254',
  0xcb: '1253',
  0xcc: '1257',
};

interface Field {
  name: Uint8Array;
  type: string;
  start: number;
  length: number;
}

function fieldsOf(dbf: Uint8Array, end: number): Field[] {
  const fields: Field[] = [];
  for (let at = FIELD_BYTES, start = 1; at + FIELD_BYTES <= end && dbf[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const name = dbf.subarray(at, at + 11);
    const length = dbf[at + 16];
    fields.push({
      name: name.includes(0) ? name.subarray(0, name.indexOf(0)) : name,
      type: String.fromCharCode(dbf[at + 11]),
      start,
      length,
    });
    start += length;
  }
  return fields;
}

/** A field that is too short cuts its last character in two, so a few faults do not rule UTF-8 out. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\uFFFC]/g) >= 2 * count(/\uFFFD/g);
}

function valueOf(text: string, type: string): string | number | boolean | undefined {
  if (type === 'N' || type === 'F') return parseFloat(text.replace(',', '.'));
  if (type === 'L') return /^[ytnf]$/i.test(text) ? /[yt]/i.test(text) : undefined;
  if (type === 'D') return /^[1-9]\d{7}$/.test(text) ? text.replace(/(....)(..)(..)/, '$1-$2-$3') : undefined;
  return type === 'C' ? text : undefined;
}

/** Null for a record that is marked as deleted. `declared` is the user's code page or the .cpg file's. */
export function readDbase(dbf: Uint8Array, declared: string | undefined, warnings: string[]): (object | null)[] {
  const header = new DataView(dbf.buffer, dbf.byteOffset, dbf.byteLength);
  const count = header.getUint32(4, true);
  const start = header.getUint16(8, true);
  const length = header.getUint16(10, true);
  if (!length || start + count * length > dbf.length + 1) throw new RangeError('Cut short');
  const fields = fieldsOf(dbf, start).filter((field) => field.start + field.length <= length);
  const texts = Buffer.concat([
    ...fields.flatMap(({ name }) => [name, Buffer.from(' ')]),
    dbf.subarray(start, start + count * length),
  ]);
  const stated = [declared, CODE_PAGES[dbf[LANGUAGE_BYTE]]]
    .map((name) => name && encodingNamed(name))
    .find((name) => name && name !== 'utf-8');
  // A short name in another code page may happen to be sound UTF-8, so what is declared counts first.
  const isDeclaredLegacy = !!declared && !!stated && encodingNamed(declared) === stated;
  const isUnicode = !isDeclaredLegacy && isUtf8(texts);
  const encoding = isUnicode ? 'utf-8' : stated || guessCodePage(texts);
  const isBorneOut = encoding === 'windows-1252' && WESTERN_LANGUAGES.includes(dbf[LANGUAGE_BYTE]);
  if (!isUnicode && !stated && !isBorneOut)
    warnings.push(...encodingWarnings({ text: decodeAs(texts, encoding, ''), encoding, assumed: true }));
  const decoder = new TextDecoder(encoding);
  const decode = (bytes: Uint8Array): string =>
    (decoder.decode(bytes, { stream: true }) + decoder.decode())
      .replaceAll('\0', '')
      .trim()
      .replace(/\uFFFD$/, '');
  const names = fields.map(({ name }) => decode(name));
  return Array.from({ length: count }, (_, i) => {
    const record = dbf.subarray(start + i * length, start + (i + 1) * length);
    if (record[0] === DELETED) return null;
    return Object.fromEntries(
      fields.map((field, f) => [
        names[f],
        valueOf(decode(record.subarray(field.start, field.start + field.length)), field.type),
      ]),
    );
  });
}
