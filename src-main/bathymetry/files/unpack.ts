import { createWriteStream, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, gunzipSync } from 'node:zlib';
import { CancelledError, UserError } from '../../domain/errors';
import { formatBytes } from '../../domain/text/format';
import { LIMITS } from '../../domain/files/size-limits';
import { decodeText } from '../../imports/text';
import type { Watch } from '../grid-source';
import { damaged, refusal, truncated } from '../raster';
import { type ByteFile, type Bytes, bytesInMemory, openByteFile } from './byte-file';
import { kindOf, notAGrid } from './recognise';
import { chooseGridEntry, entryAsGzip, stemOf, zipEntries } from './zip';

/** A grid's file, out of any archive that held it. */
export interface GridFile extends ByteFile {
  /** The text of the file that has the same name and this extension, such as "prj". */
  sidecar(extension: string): string | undefined;
  /** GDAL's mask, where that is a file of its own beside a TIFF. */
  mask?(): Bytes | undefined;
  /** Removes an unpacked copy from its folder. While open it stays readable, and a crash then leaves nothing behind. */
  unlink(): void;
}

const MAX_SIDECAR_BYTES = 2 ** 20;
const PIECE_BYTES = 2 ** 18;
const TELLING_BYTES = 2 ** 15;
const FOLDER_PREFIX = 'seabranch-grid-';
const ABANDONED_AFTER_MS = 3_600_000;

function sidecarOnDisk(path: string, extension: string): string | undefined {
  const stem = stemOf(path.replace(/\.gz$/i, ''));
  const found = [`${stem}.${extension}`, `${stem}.${extension.toUpperCase()}`].find(existsSync);
  if (!found) return undefined;
  const file = openByteFile(found);
  try {
    return decodeText(file.read(0, MAX_SIDECAR_BYTES), file.name);
  } finally {
    file.close();
  }
}

function withNeighbours(file: ByteFile): GridFile {
  let mask: ByteFile | undefined;
  return {
    ...file,
    sidecar: (extension) => sidecarOnDisk(file.path, extension),
    mask: () => (mask ??= existsSync(`${file.path}.msk`) ? openByteFile(`${file.path}.msk`) : undefined),
    unlink() {},
    close() {
      mask?.close();
      file.close();
    },
  };
}

const tooLarge = ({ name }: ByteFile): Error =>
  refusal(name, `unpacks to more than the limit of ${formatBytes(LIMITS.unpackedGridBytes)}. Use a smaller area.`);

function explain(archive: ByteFile, error: unknown): unknown {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (error instanceof UserError || error instanceof CancelledError) return error;
  if (code === 'Z_BUF_ERROR') return truncated(archive.name, 'its packed data stops short');
  if (code.startsWith('Z_') || code === 'ERR_BUFFER_TOO_LARGE') return damaged(archive.name, 'it cannot be unpacked');
  const reason = code === 'ENOSPC' ? 'the disk is full' : (error as Error).message;
  return refusal(archive.name, `cannot be unpacked into ${tmpdir()}: ${reason}. Unpack it elsewhere first.`);
}

interface Packed {
  name: string;
  gzip: Iterable<Uint8Array>;
  packedBytes: number;
  maxBytes: number;
  sidecar: GridFile['sidecar'];
  mask?: GridFile['mask'];
}

function packedInGzip(archive: ByteFile): Packed {
  function* gzip() {
    for (let position = 0; position < archive.size; position += PIECE_BYTES) yield archive.read(position, PIECE_BYTES);
  }
  const sidecar = (extension: string) => sidecarOnDisk(archive.path, extension);
  return { name: archive.name, gzip: gzip(), packedBytes: archive.size, maxBytes: LIMITS.unpackedGridBytes, sidecar };
}

function packedInZip(archive: ByteFile): Packed {
  const entries = zipEntries(archive);
  const grid = chooseGridEntry(archive, entries);
  if (grid.unpackedBytes > LIMITS.unpackedGridBytes) throw tooLarge(archive);
  function unpacked(wanted: string, maxOutputLength: number): Uint8Array | undefined {
    const entry = entries.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!entry || entry.packedBytes > maxOutputLength) return undefined;
    try {
      return gunzipSync(Buffer.concat([...entryAsGzip(archive, entry)]), { maxOutputLength });
    } catch (error) {
      throw explain(archive, error);
    }
  }
  function sidecar(extension: string): string | undefined {
    const wanted = `${stemOf(grid.name)}.${extension}`;
    const bytes = unpacked(wanted, MAX_SIDECAR_BYTES);
    return bytes && decodeText(bytes, wanted);
  }
  function mask(): Bytes | undefined {
    const bytes = unpacked(`${grid.name}.msk`, LIMITS.documentBytes);
    return bytes && bytesInMemory(`${grid.name}.msk`, bytes);
  }
  const name = `${basename(grid.name)} in ${archive.name}`;
  const { packedBytes, unpackedBytes } = grid;
  return { name, gzip: entryAsGzip(archive, grid), packedBytes, maxBytes: unpackedBytes, sidecar, mask };
}

/** Spares unpacking gigabytes of something that is no grid. */
function refuseOtherContent(name: string, head: Uint8Array): void {
  const bytes = bytesInMemory(name, head);
  if (head.length >= TELLING_BYTES && !kindOf(bytes)) throw notAGrid(bytes);
}

async function unpackTo(path: string, archive: ByteFile, packed: Packed, watch: Watch): Promise<void> {
  async function* watched() {
    let done = 0;
    for (const piece of packed.gzip) {
      watch.onProgress?.(Math.min(1, (done += piece.length) / packed.packedBytes));
      yield piece;
    }
  }
  async function* limited(pieces: AsyncIterable<Uint8Array>) {
    let written = 0;
    for await (const piece of pieces) {
      if (watch.signal?.aborted) throw new CancelledError();
      if (!written) refuseOtherContent(packed.name, piece);
      written += piece.length;
      if (written > LIMITS.unpackedGridBytes) throw tooLarge(archive);
      if (written > packed.maxBytes) throw damaged(archive.name, 'it unpacks to more than it declares');
      yield piece;
    }
  }
  await pipeline(watched, createGunzip({ chunkSize: PIECE_BYTES }), limited, createWriteStream(path));
}

function removeQuietly(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // Windows keeps a folder while a file in it is open; closing the file tries again.
  }
}

/** Also clears away what a run that was killed while unpacking left behind. */
function temporaryFolder(): string {
  for (const name of readdirSync(tmpdir()).filter((name) => name.startsWith(FOLDER_PREFIX))) {
    const copy = join(tmpdir(), name, 'grid');
    const isAbandoned =
      existsSync(copy) && Date.now() - (statSync(copy, { throwIfNoEntry: false })?.mtimeMs ?? 0) > ABANDONED_AFTER_MS;
    if (isAbandoned) removeQuietly(join(tmpdir(), name));
  }
  return mkdtempSync(join(tmpdir(), FOLDER_PREFIX));
}

/** A .hdr file stands for the grid that it describes. */
const gridBesideHeader = (path: string): string | undefined =>
  /\.hdr$/i.test(path)
    ? ['flt', 'FLT', 'bil', 'BIL'].map((end) => `${stemOf(path)}.${end}`).find(existsSync)
    : undefined;

/** Opens a file, or a temporary copy of the grid that it holds if it is a zip or gzip file. */
export async function openGridFile(path: string, watch: Watch): Promise<GridFile> {
  const outer = openByteFile(gridBesideHeader(path) ?? path);
  let folder: string | undefined;
  const unlink = () => folder && removeQuietly(folder);
  try {
    const kind = kindOf(outer);
    if (kind !== 'gzip' && kind !== 'zip') return withNeighbours(outer);
    const packed = kind === 'zip' ? packedInZip(outer) : packedInGzip(outer);
    folder = temporaryFolder();
    await unpackTo(join(folder, 'grid'), outer, packed, watch);
    const inner = openByteFile(join(folder, 'grid'), packed.name);
    const close = () => {
      inner.close();
      outer.close();
      unlink();
    };
    return { ...inner, sidecar: packed.sidecar, mask: packed.mask, unlink, close };
  } catch (error) {
    outer.close();
    unlink();
    throw explain(outer, error);
  }
}
