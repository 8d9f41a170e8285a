import { unzipSync } from 'fflate';
import { InputError } from '../domain/errors';
import { checkDocumentSize } from './document';

export const hasSignature = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));

export const isZip = (bytes: Uint8Array): boolean =>
  hasSignature(bytes, 'PK\x03\x04') || hasSignature(bytes, 'PK\x05\x06');

const MOST_ENTRIES = 100_000;

/** Folders, and the shadows that macOS packs beside each file. */
const isClutter = (name: string): boolean => /\/$|^__MACOSX\/|(^|\/)\._/.test(name);

/** The entries whose names match, and the names of all. Each is unpacked to no more than the size that it declares. */
export function unzip(
  bytes: Uint8Array,
  fileName: string,
  wanted: RegExp,
): { entries: Map<string, Uint8Array>; names: string[] } {
  const names: string[] = [];
  let unpackedBytes = 0;
  const filter = ({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean => {
    if (names.push(name) > MOST_ENTRIES) throw new RangeError('Too many entries');
    if (isClutter(name) || !wanted.test(name)) return false;
    checkDocumentSize((unpackedBytes += Math.max(size, originalSize)), fileName, 'unpacks to at least');
    return true;
  };
  try {
    return { entries: new Map(Object.entries(unzipSync(bytes, { filter }))), names };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${fileName} is damaged, cut short or locked with a password. Save or fetch it again.`);
  }
}
