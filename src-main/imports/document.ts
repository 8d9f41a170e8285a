import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../domain/errors';
import { formatBytes } from '../domain/text/format';
import { LIMITS } from '../domain/files/size-limits';
import { explainFileError } from '../platform/file-errors';

export function checkDocumentSize(bytes: number, fileName: string, verb = 'has'): void {
  if (bytes <= LIMITS.documentBytes) return;
  const limit = formatBytes(LIMITS.documentBytes);
  throw new InputError(`${fileName} ${verb} ${formatBytes(bytes)}; the limit is ${limit}. Clip or split it.`);
}

/** The whole of a scenario, station list, layer or route. */
export async function readDocument(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    checkDocumentSize(stats.size, path);
    if (stats.isFile()) return await readFile(path);
    // A pipe does not tell its size.
    const pieces: Buffer[] = [];
    for await (const piece of createReadStream(path, { end: LIMITS.documentBytes })) pieces.push(piece);
    const bytes = Buffer.concat(pieces);
    checkDocumentSize(bytes.length, path, 'has at least');
    return bytes;
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

/** Puts the file's name before the message of an `InputError` from `read`, keeping its problems. */
export function inFile<T>(fileName: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError)
      error.message = `${fileName}:${error.message.includes('\n') ? '\n' : ' '}${error.message}`;
    throw error;
  }
}
