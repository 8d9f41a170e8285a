import { cablesPrice, passesTrafficFreely, sitesOf, type Site, type Terminal } from '../../pricing';
import { lowestBit } from './instance';

/** The ways in which subsets can arrive at one terminal, all at the same site, on one cable or several. */
export class Hub {
  readonly sites: Site[];
  /** For each subset that reaches it on one cable, the cost at each site. */
  readonly single = new Map<number, Float64Array>();
  /** By size and subset: the cost on `k + 1` cables at site `s`, at `k * sites.length + s`. */
  readonly bySize: Map<number, Float64Array>[] = [];
  private readonly singleBySize: number[][] = [];
  /** The numbers of arriving cables that are told apart. Where further cables are free, one is enough. */
  private readonly counts: number;
  private readonly isUnlimited: boolean;

  /** `ownCables` is 1 where a cable leaves towards the root, and 0 at the root. */
  constructor(
    readonly terminal: Terminal,
    private readonly ownCables: number,
    mostArriving: number,
  ) {
    this.sites = sitesOf(terminal);
    this.isUnlimited = passesTrafficFreely(terminal) && terminal.minCables <= 1;
    this.counts = this.isUnlimited ? 1 : Math.min(mostArriving, terminal.maxCables - ownCables);
  }

  addSingle(mask: number, size: number, costs: Float64Array): void {
    if (!this.counts || !costs.some(Number.isFinite)) return;
    this.single.set(mask, costs);
    (this.singleBySize[size] ??= []).push(mask);
    this.costsOf(mask, size).set(costs);
  }

  /** Adds the subsets of one size that arrive in parts, unless they cost more than `limitOf` them. Returns the pairs tried. */
  combine(size: number, limitOf: (mask: number) => number): number {
    const width = this.sites.length;
    let tried = 0;
    for (let firstSize = 1; firstSize < size && (this.isUnlimited || this.counts > 1); firstSize++) {
      for (const first of this.singleBySize[firstSize] ?? []) {
        const firstCosts = this.single.get(first)!;
        for (const [rest, restCosts] of this.bySize[size - firstSize] ?? []) {
          tried++;
          if (first & rest || lowestBit(rest) < lowestBit(first)) continue;
          const limit = limitOf(first | rest);
          const shift = this.isUnlimited ? 0 : width;
          let costs: Float64Array | undefined;
          for (let i = 0; i + shift < restCosts.length; i++) {
            const cost = restCosts[i] + firstCosts[i % width];
            if (cost === Infinity || cost > limit) continue;
            costs ??= this.costsOf(first | rest, size);
            costs[i + shift] = Math.min(costs[i + shift], cost);
          }
        }
      }
    }
    return tried;
  }

  /** The cost of a site with a subset's cables arriving there, in the best allowed number. */
  totalAt(costs: Float64Array, site: number): number {
    let least = Infinity;
    for (let k = 0; k < this.counts; k++) {
      least = Math.min(least, costs[k * this.sites.length + site] + cablesPrice(this.terminal, k + 1 + this.ownCables));
    }
    return least + this.sites[site].price;
  }

  /** A lower bound for a subset arriving at a site, on any number of cables. */
  leastAt(costs: Float64Array, site: number): number {
    let least = Infinity;
    for (let i = site; i < costs.length; i += this.sites.length) least = Math.min(least, costs[i]);
    return least;
  }

  private costsOf(mask: number, size: number): Float64Array {
    const table = (this.bySize[size] ??= new Map<number, Float64Array>());
    if (!table.has(mask)) table.set(mask, new Float64Array(this.counts * this.sites.length).fill(Infinity));
    return table.get(mask)!;
  }
}
