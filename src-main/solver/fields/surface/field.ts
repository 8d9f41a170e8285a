import * as Layout from '../kernels/assembly/layout';
import type { TileBox } from './mesh';
import type { Surface } from './surface';
import { indexInTile, tileOf } from './tiles';

const { FIELD_DIRECTORY, TILE_BYTES, TILE_NODES } = Layout;

/** A cost for each node of a surface, in money. Only the tiles that matter are stored; the rest is Infinity. */
export class Field {
  readonly box: TileBox;
  readonly least: number;
  readonly tileCount: number;

  /** `offset` is added to every stored value, so that large prices cost no precision. */
  constructor(
    readonly surface: Surface,
    readonly address: number,
    readonly offset: number,
  ) {
    const { words, floats } = surface.engine;
    const [x, y, width, height] = words.subarray(address / 4, address / 4 + 4);
    this.box = [x, y, x + width - 1, y + height - 1];
    this.least = offset + floats[(address + Layout.FIELD_LEAST) / 4] * surface.scale;
    this.tileCount = words[(address + Layout.FIELD_TILES) / 4];
  }

  /** `fill` is to give the value of each node of each of the surface's open tiles. */
  static of(surface: Surface, offset: number, fill: (tile: number, values: Float64Array) => void): Field {
    const { engine, mesh, openTiles, scale } = surface;
    const tilesFrom = Math.ceil((FIELD_DIRECTORY + mesh.tiles * 8) / 64) * 64;
    const bytes = tilesFrom + openTiles.length * TILE_BYTES;
    const address = engine.allocateCleared(bytes);
    const { words, floats } = engine;
    const values = new Float64Array(TILE_NODES);
    words.set([0, 0, mesh.tilesX, mesh.tilesY, 0, bytes, openTiles.length], address / 4);
    for (const [i, tile] of openTiles.entries()) {
      const at = tilesFrom + i * TILE_BYTES;
      const first = (address + at) / 4;
      let least = Infinity;
      fill(tile, values);
      for (let node = 0; node < TILE_NODES; node++) {
        const value = (floats[first + node] = (values[node] - offset) / scale);
        if (value < least) least = value;
      }
      words[(address + FIELD_DIRECTORY) / 4 + tile * 2] = at;
      floats[(address + FIELD_DIRECTORY) / 4 + tile * 2 + 1] = least;
    }
    return new Field(surface, address, offset);
  }

  static fromBytes(surface: Surface, bytes: Uint8Array, offset: number): Field {
    const address = surface.engine.allocate(bytes.length);
    surface.engine.bytesAt(address, bytes.length).set(bytes);
    return new Field(surface, address, offset);
  }

  /** A copy that outlives the engine. */
  toBytes(): Uint8Array {
    const { engine } = this.surface;
    return new Uint8Array(engine.bytesAt(this.address, engine.words[(this.address + Layout.FIELD_BYTES) / 4]));
  }

  plus(amount: number): Field {
    return amount ? new Field(this.surface, this.address, this.offset + amount) : this;
  }

  at(node: number): number {
    const { words, floats } = this.surface.engine;
    const entry = this.entryOf(tileOf(node));
    if (!entry || !words[entry]) return Infinity;
    return this.offset + floats[(this.address + words[entry]) / 4 + indexInTile(node)] * this.surface.scale;
  }

  leastIn(tile: number): number {
    const { words, floats } = this.surface.engine;
    const entry = this.entryOf(tile);
    return entry && words[entry] ? this.offset + floats[entry + 1] * this.surface.scale : Infinity;
  }

  overlaps({ box }: Field): boolean {
    return this.box[0] <= box[2] && box[0] <= this.box[2] && this.box[1] <= box[3] && box[1] <= this.box[3];
  }

  private entryOf(tile: number): number {
    const { box } = this;
    const { tilesX } = this.surface.mesh;
    const y = (tile / tilesX) | 0;
    const x = tile - y * tilesX;
    if (x < box[0] || x > box[2] || y < box[1] || y > box[3]) return 0;
    return (this.address + FIELD_DIRECTORY) / 4 + ((y - box[1]) * (box[2] - box[0] + 1) + x - box[0]) * 2;
  }
}
