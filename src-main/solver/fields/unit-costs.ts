import type { UnitPrices } from '../pricing';
import { TILE_SIDE } from './kernels/assembly/layout';
import { Field } from './surface/field';
import type { Term } from './surface/marching';
import type { Surface } from './surface/surface';
import { firstNodeOf } from './surface/tiles';

/** In cells: tips a tie towards the network with fewer units. */
const UNIT_HANDICAP = 0.02;
/** Blocks are halved down to this size in search of one price. */
const LEAST_BLOCK = 4;

/** No cable reaches a closed node, so its price does not matter. */
function priceTile(surface: Surface, prices: UnitPrices, tile: number, values: Float64Array): void {
  const { mesh } = surface;
  const first = firstNodeOf(tile);
  const priceOf = (node: number): number => (surface.isOpen(node) ? prices.at(...mesh.position(node)) : Infinity);
  function priceBlock(left: number, bottom: number, size: number): void {
    const price = prices.throughout(mesh.boxOf(mesh.column(first) + left, mesh.row(first) + bottom, size - 1));
    if (price === undefined && size > LEAST_BLOCK) {
      const half = size / 2;
      for (let i = 0; i < 4; i++) priceBlock(left + (i & 1) * half, bottom + (i >> 1) * half, half);
      return;
    }
    for (let y = bottom; y < bottom + size; y++)
      for (let i = y * TILE_SIDE + left; i < y * TILE_SIDE + left + size; i++) values[i] = price ?? priceOf(first + i);
  }
  priceBlock(0, 0, TILE_SIDE);
}

/** Unit prices on the nodes of one surface. */
export class UnitCosts {
  private readonly field?: Field;
  private readonly handicap: number;

  constructor(
    surface: Surface,
    readonly prices: UnitPrices,
  ) {
    this.handicap = UNIT_HANDICAP * surface.cellCost;
    if (!prices.isUniform)
      this.field = Field.of(surface, prices.least, (tile, values) => priceTile(surface, prices, tile, values));
  }

  /** The cost of a unit with this many branches that joins these fields. */
  term(fields: Field[], branches: number): Term {
    const cost = this.prices.forBranches(branches) + this.handicap;
    return this.field ? { fields: [...fields, this.field], cost } : { fields, cost: cost + this.prices.least };
  }
}
