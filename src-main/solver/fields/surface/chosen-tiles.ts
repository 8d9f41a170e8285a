import type { CostModel } from '../../pricing';
import { EdgeBuilder, type TilePricer } from './edge-builder';
import type { Mesh } from './mesh';
import { tileOf } from './tiles';

/** Prices only the tiles whose bound is within a limit, and each of those once, however often the limit is raised. */
export class ChosenTiles {
  private readonly builder: EdgeBuilder;
  /** Null for a closed tile. */
  private readonly priced = new Map<number, Float32Array | null>();

  constructor(
    model: CostModel,
    private readonly mesh: Mesh,
    scale: number,
    private readonly bounds: Float64Array,
  ) {
    this.builder = new EdgeBuilder(model.forOnePass(), mesh, scale);
  }

  /** For a mesh of the same shape. `isLast` spares it from keeping anything more. */
  upTo(limit: number, isLast: boolean): TilePricer {
    const { builder, priced } = this;
    const { planes } = builder;
    const buildTile = (column: number, row: number): boolean => {
      const tile = tileOf(this.mesh.node(column, row));
      const known = priced.get(tile);
      if (known) planes.set(known);
      if (known !== undefined) return known !== null;
      if (this.bounds[tile] > limit) return false;
      const isOpen = builder.buildTile(column, row);
      if (!isLast) priced.set(tile, isOpen ? planes.slice() : null);
      return isOpen;
    };
    return { planes, buildTile };
  }
}
