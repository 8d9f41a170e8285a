// GDAL hands on the text of older formats as it is stored. A Shapefile's code page is named in a .cpg file, or by one
// byte of its .dbf file, or not at all.
import { encodingNamed, guessCodePage } from '../code-pages';
import { decodeAs, decodeText, encodingWarnings } from '../text';
import type { GisFiles } from './formats';

const LANGUAGE_BYTE = 29;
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
/** The others are Unicode by their standards, or GDAL has made them so. */
const WITH_CODE_PAGES = ['shp', 'tab', 'mif', 'dxf'];

type Attributes = Record<string, unknown>;

/** A field that is too short cuts its last character in two, so a few faults do not rule UTF-8 out. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\uFFFC]/g) >= 2 * count(/\uFFFD/g);
}

function encodingOf(
  { format, parts, name }: GisFiles,
  rows: Attributes[],
  given: string | undefined,
  warnings: string[],
): string {
  if (!WITH_CODE_PAGES.includes(format)) return 'utf-8';
  const words = [
    ...Object.keys(rows[0] ?? {}),
    ...rows.flatMap(Object.values).filter((value) => typeof value === 'string'),
  ];
  const texts = Buffer.from(words.join('  '), 'latin1');
  const cpg = parts.get('cpg');
  const language = format === 'shp' ? (parts.get('dbf')?.[LANGUAGE_BYTE] ?? 0) : 0;
  const declared = given ?? (cpg && decodeText(cpg, name));
  const stated = [declared, CODE_PAGES[language]]
    .map((label) => label && encodingNamed(label))
    .find((label) => label && label !== 'utf-8');
  // A short name in another code page may happen to be sound UTF-8, so what a Shapefile declares counts first.
  if (format === 'shp' && declared && stated && encodingNamed(declared) === stated) return stated;
  if (isUtf8(texts)) return 'utf-8';
  if (stated) return stated;
  const encoding = guessCodePage(texts);
  if (encoding !== 'windows-1252' || !WESTERN_LANGUAGES.includes(language)) {
    warnings.push(...encodingWarnings({ text: decodeAs(texts, encoding, name), encoding, assumed: true }));
  }
  return encoding;
}

/** `rows` have a character for each byte of their texts. `given` is the user's code page. */
export function decodeAttributes(
  files: GisFiles,
  rows: Attributes[],
  given: string | undefined,
  warnings: string[],
): Attributes[] {
  const decoder = new TextDecoder(encodingOf(files, rows, given, warnings));
  const decodeBytes = (text: string): string =>
    /[^ -~]/.test(text)
      ? (decoder.decode(Buffer.from(text, 'latin1'), { stream: true }) + decoder.decode()).replace(/\uFFFD$/, '')
      : text;
  const decode = (value: unknown): unknown =>
    typeof value === 'string' ? decodeBytes(value) : Array.isArray(value) ? value.map(decode) : value;
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [decodeBytes(key), decode(value)])),
  );
}
