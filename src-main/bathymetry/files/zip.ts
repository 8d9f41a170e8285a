import { listOf } from '../../domain/text/format';
import { damaged, refusal, truncated } from '../raster';
import { type Bytes, readExactly } from './byte-file';

// Only the directory is parsed here: fflate's readers want the whole archive in memory, or cannot skip an entry.

export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  packedBytes: number;
  unpackedBytes: number;
  headerPosition: number;
}

const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64 = 0xffffffff;
const MAX_DIRECTORY_BYTES = 2 ** 24;
const PIECE_BYTES = 0xffff;

const bufferAt = (file: Bytes, position: number, length: number): Buffer =>
  Buffer.from(readExactly(file, position, length).buffer);

function readDirectory(file: Bytes): Buffer {
  const tailBytes = Math.min(file.size, 2 ** 16 + 42);
  const tail = bufferAt(file, file.size - tailBytes, tailBytes);
  const end = tail.lastIndexOf('PK\x05\x06', -22, 'latin1');
  if (end < 0) throw truncated(file.name, 'the list of contents that ends a zip file is missing');
  let [length, position] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end >= 20 && tail.toString('latin1', end - 20, end - 16) === 'PK\x06\x07') {
    const record = bufferAt(file, Number(tail.readBigUInt64LE(end - 12)), 56);
    [length, position] = [Number(record.readBigUInt64LE(40)), Number(record.readBigUInt64LE(48))];
  }
  if (length > MAX_DIRECTORY_BYTES) throw refusal(file.name, 'holds too many files. Unpack the grid from it first.');
  return bufferAt(file, position, length);
}

function parseEntries(directory: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length;) {
    const extraStart = at + 46 + directory.readUInt16LE(at + 28);
    const extraEnd = extraStart + directory.readUInt16LE(at + 30);
    let long = extraStart;
    while (long < extraEnd && directory.readUInt16LE(long) !== 1) long += 4 + directory.readUInt16LE(long + 2);
    const [unpackedBytes, packedBytes, headerPosition] = [24, 20, 42].map((field) => {
      const short = directory.readUInt32LE(at + field);
      return short === IN_ZIP64 ? Number(directory.readBigUInt64LE((long += 8) - 4)) : short;
    });
    entries.push({
      name: directory.toString('utf8', at + 46, extraStart),
      isEncrypted: Boolean(directory[at + 8] & 1),
      method: directory.readUInt16LE(at + 10),
      crc: directory.readUInt32LE(at + 16),
      packedBytes,
      unpackedBytes,
      headerPosition,
    });
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
  return entries;
}

export function zipEntries(file: Bytes): ZipEntry[] {
  const directory = readDirectory(file);
  try {
    return parseEntries(directory).filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)|\/$/.test(name));
  } catch {
    throw damaged(file.name, 'its list of contents makes no sense');
  }
}

/** An entry's data in the wrapping of a gzip file, so that zlib both unpacks it and verifies its checksum. */
export function* entryAsGzip(file: Bytes, entry: ZipEntry): Generator<Uint8Array> {
  if (entry.isEncrypted) throw refusal(file.name, 'is protected by a password. Unpack it first.');
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw refusal(file.name, `is packed by a method (${entry.method}) that cannot be read. Unpack it first.`);
  }
  const header = bufferAt(file, entry.headerPosition, 30);
  const start = entry.headerPosition + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const storedBlock = (length: number, isLast: boolean) =>
    Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8);
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for (let done = 0; done < entry.packedBytes; done += PIECE_BYTES) {
    const piece = readExactly(file, start + done, Math.min(PIECE_BYTES, entry.packedBytes - done));
    if (entry.method === STORED) yield storedBlock(piece.length, false);
    yield piece;
  }
  if (entry.method === STORED) yield storedBlock(0, true);
  yield new Uint8Array(Uint32Array.of(entry.crc, entry.unpackedBytes % 2 ** 32).buffer);
}

export const stemOf = (name: string): string => name.replace(/\.[^./\\]*$/, '');

/** Best first, for a download that has one grid in several formats. */
const GRID_NAMES = [/\.(nc4?|grd|cdf)$/i, /\.tiff?$/i, /\.bag$/i, /\.(flt|bil)$/i, /\.asc(ii)?$/i, /\.xyz$/i];
/** Names that may as well be notes, so they count only where there is nothing better. */
const TEXT_NAMES = /\.(txt|csv|dat)$/i;
const COMPANION_NAMES = /(?<![a-z])([ts]id|readme|licen[cs]e|hillshade|shaded|colou?r(map)?|rgb)(?![a-z])[^/]*$/i;

/** What a download adds to a grid's name to say which copy this is, as in "_2D.nc" and "_30Sec_Geotiff.tif". */
const FORMAT_WORDS =
  /^([12]d|\d+(arc)?(sec|min|s)|geo|(geo)?tiff?|gtiff|cog|net|(net)?cdf\d?|nc\d?|cf|coards|gmt|esri|arc|asc(ii)?|xyz|bag|flt|float|gr(i)?d|raster|data)$/;

function areOneGrid(candidates: ZipEntry[]): boolean {
  const isOne = (keys: string[]): boolean => new Set(keys).size === 1;
  const subjectOf = (name: string): string =>
    stemOf(name)
      .toLowerCase()
      .split(/[^\p{L}\d.-]+|(?<=\p{L})[.-]/u)
      .filter((word) => !FORMAT_WORDS.test(word))
      .join(' ');
  const formats = new Set(candidates.map(({ name }) => GRID_NAMES.findIndex((pattern) => pattern.test(name))));
  // Two resolutions are two grids, but then both names give one.
  const resolutions = new Set(
    candidates.flatMap(({ name }) => /\d+(arc)?(sec|min)/.exec(name.toLowerCase())?.[0] ?? []),
  );
  return (
    isOne(candidates.map(({ name }) => stemOf(name))) ||
    (formats.size === candidates.length && resolutions.size < 2 && isOne(candidates.map(({ name }) => subjectOf(name))))
  );
}

/** The grid among the documents, pictures and type identifier grids that come with it. */
export function chooseGridEntry(file: Bytes, entries: ZipEntry[]): ZipEntry {
  const grids = GRID_NAMES.flatMap((pattern) => entries.filter(({ name }) => pattern.test(name)));
  const texts = entries.filter(({ name }) => TEXT_NAMES.test(name));
  const withoutCompanions = (list: ZipEntry[]) => list.filter(({ name }) => !COMPANION_NAMES.test(name));
  const candidates = [withoutCompanions(grids), grids, withoutCompanions(texts)].find(({ length }) => length);
  const names = (list: ZipEntry[]) =>
    listOf([...list.slice(0, 8).map(({ name }) => name), ...(list.length > 8 ? ['more'] : [])]) || 'nothing';
  if (!candidates) {
    throw refusal(
      file.name,
      `is a zip file with no netCDF, GeoTIFF, BAG, ESRI ASCII or XYZ grid. It holds ${names(entries)}.`,
    );
  }
  if (!areOneGrid(candidates)) {
    throw refusal(file.name, `holds several grids: ${names(candidates)}. Unpack it and add those that you need.`);
  }
  return candidates[0];
}
