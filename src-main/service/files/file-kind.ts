import { closeSync, openSync, readSync, statSync } from 'node:fs';

const SQLITE_MARK = 'SQLite format 3';

/** Up to `length` bytes, as Latin-1. None where the file cannot be read: its reader will say why. */
export function peek(path: string, length: number, end: 'head' | 'tail' = 'head'): string {
  let file: number | undefined;
  try {
    const stats = statSync(path);
    // A pipe can be read only once.
    if (!stats.isFile()) return '';
    file = openSync(path, 'r');
    const bytes = Buffer.alloc(length);
    const position = end === 'head' ? 0 : Math.max(0, stats.size - length);
    return bytes.toString('latin1', 0, readSync(file, bytes, 0, length, position));
  } catch {
    return '';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Tells without loading SQLite, which the running Node may be too old for. */
export const isProjectFile = (path: string): boolean =>
  /\.seabranch$/i.test(path) || peek(path, SQLITE_MARK.length) === SQLITE_MARK;
