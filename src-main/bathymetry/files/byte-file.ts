import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../domain/errors';
import { formatNumber } from '../../domain/text/format';
import { truncated } from '../raster';

/** Bytes that can be read at any position. */
export interface Bytes {
  /** For messages. */
  name: string;
  size: number;
  /** Fewer than `length` at the end of the file. The array has its buffer to itself. */
  read(position: number, length: number): Uint8Array<ArrayBuffer>;
}

export interface ByteFile extends Bytes {
  path: string;
  close(): void;
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file. Check its name and folder',
  ENOTDIR: 'there is no such file. Check its name and folder',
  EACCES: 'you do not have permission to read it',
  EPERM: 'you do not have permission to read it',
  EISDIR: 'it is a folder. Choose the grid file inside it',
};

export function openByteFile(path: string, name = basename(path)): ByteFile {
  const unreadable = (reason: string) => new InputError(`Cannot read the grid ${path}: ${reason}.`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw unreadable(REASONS[code] ?? message);
  }
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) {
    closeSync(descriptor);
    throw unreadable(REASONS.EISDIR);
  }
  return {
    path,
    name,
    size: stats.size,
    read(position, length) {
      if (descriptor === undefined) throw new Error(`${name} was read after it was closed.`);
      const bytes = new Uint8Array(Math.max(0, Math.min(length, stats.size - position)));
      for (let done = 0; done < bytes.length;) {
        const count = readSync(descriptor, bytes, done, bytes.length - done, position + done);
        if (!count) throw truncated(name, 'it became shorter while it was being read');
        done += count;
      }
      return bytes;
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

export const bytesInMemory = (name: string, bytes: Uint8Array): Bytes => ({
  name,
  size: bytes.length,
  read: (at, length) => new Uint8Array(bytes.subarray(at, at + length)),
});

export function requireSize({ name, size }: Bytes, neededBytes: number): void {
  if (neededBytes <= size) return;
  throw truncated(name, `it has ${formatNumber(size)} bytes and needs at least ${formatNumber(neededBytes)}`);
}

export function readExactly(file: Bytes, position: number, length: number): Uint8Array<ArrayBuffer> {
  requireSize(file, position + length);
  return file.read(position, length);
}

/** One character for each byte. */
export const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
