import type { GridSource } from './grid-source';
import { buildPyramid, type Pyramid, type PyramidInfo, type TileKey } from './pyramid';

// A pyramid as one file: the length of a JSON header (32 bits, little-endian), the header, and the tiles.

interface Header {
  info: PyramidInfo;
  /** Where each tile starts and ends, counted from the end of the header. */
  tiles: Record<string, [start: number, end: number] | undefined>;
}

const idOf = ({ level, x, y }: TileKey): string => `${level}/${x}/${y}`;

export function packTiles(info: PyramidInfo, entries: [TileKey, Uint8Array][]): Uint8Array {
  const tiles: Header['tiles'] = {};
  let end = 0;
  for (const [key, tile] of entries) tiles[idOf(key)] = [end, (end += tile.length)];
  const header = Buffer.from(JSON.stringify({ info, tiles } satisfies Header));
  const headerLength = new Uint8Array(Uint32Array.of(header.length).buffer);
  return Buffer.concat([headerLength, header, ...entries.map(([, tile]) => tile)]);
}

export async function packPyramid(source: GridSource): Promise<Uint8Array> {
  const entries: [TileKey, Uint8Array][] = [];
  return packTiles(await buildPyramid(source, (key, tile) => void entries.push([key, tile])), entries);
}

export function unpackPyramid(file: Buffer): Pyramid {
  const body = file.subarray(4 + file.readUInt32LE(0));
  const { info, tiles } = JSON.parse(file.toString('utf8', 4, file.length - body.length)) as Header;
  return { info, getTile: (key) => tiles[idOf(key)] && body.subarray(...tiles[idOf(key)]!) };
}
