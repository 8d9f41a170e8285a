import type { LonLat } from '../../../domain/geo/geodesy';
import { EDGES_BYTES } from '../kernels/assembly/layout';
import type { Engine } from '../kernels/engine';
import { bytesOfNumbers, numbersOfBytes, type StoredWork } from './stored-work';

/** Larger edges would crowd everything else out of the cache. */
const MOST_STORED_BYTES = 100e6;
/** One piece is copied into the kernels' memory while the next is read. */
const PIECE_BYTES = 640 * EDGES_BYTES;

/** The edges of `openTiles`, one after another in the kernels' memory from `address`. */
export interface Edges {
  address: number;
  openTiles: readonly number[];
  moved: ReadonlyMap<number, LonLat>;
}

function piecesOf(engine: Engine, address: number, length: number): Uint8Array[] {
  const bytes = engine.bytesAt(address, length);
  return Array.from({ length: Math.ceil(length / PIECE_BYTES) }, (_, i) =>
    bytes.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES),
  );
}

/** The index holds the number of open tiles, the tiles, and each moved node with its place. */
export function storeEdges(storedWork: StoredWork, engine: Engine, { address, openTiles, moved }: Edges): void {
  const length = openTiles.length * EDGES_BYTES;
  if (length > MOST_STORED_BYTES) return;
  storedWork.put('surface', [], bytesOfNumbers([openTiles.length, ...openTiles, ...[...moved].flat(2)]));
  for (const [i, piece] of piecesOf(engine, address, length).entries())
    storedWork.put('edges', [i], new Uint8Array(piece));
}

export function recallEdges(storedWork: StoredWork, engine: Engine): Edges | undefined {
  const stored = storedWork.get('surface');
  if (!stored) return undefined;
  const index = numbersOfBytes(stored);
  const [count] = index;
  const length = count * EDGES_BYTES;
  // The memory is claimed for good only once every piece has been found.
  const isWhole = engine.scoped(() =>
    piecesOf(engine, engine.allocate(length), length).every((piece, i) => {
      const bytes = storedWork.get('edges', [i]);
      if (bytes) piece.set(bytes);
      return bytes;
    }),
  );
  if (!isWhole) return undefined;
  const moved = new Map<number, LonLat>();
  for (let i = count + 1; i < index.length; i += 3) moved.set(index[i], [index[i + 1], index[i + 2]]);
  return { address: engine.allocate(length), openTiles: Array.from(index.subarray(1, count + 1)), moved };
}
