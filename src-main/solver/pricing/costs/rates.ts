import { sumOf } from '../../../domain/sum';
import type { Effect } from '../ground/features';
import type { DepthBand } from './depth-bands';
import type { Piece } from './piece';
import type { CostTerm, CrossedLine } from './term';

/** The sums of the terms' rates and barriers, arranged to be asked millions of times. */
export class Rates {
  private readonly ratesOn: NonNullable<CostTerm['rateOn']>[];
  private readonly barriers: NonNullable<CostTerm['bars']>[];
  /** For each band its rate, and then for each band its rate on ground too steep for burial. */
  private readonly tables = new Map<Effect, Float64Array>();
  private lastEffect: Effect | undefined = undefined;
  private lastTable: Float64Array = new Float64Array();

  constructor(
    private readonly terms: readonly CostTerm[],
    private readonly bands: readonly DepthBand[],
  ) {
    this.ratesOn = terms.flatMap(({ rateOn }) => rateOn ?? []);
    this.barriers = terms.flatMap(({ bars }) => bars ?? []);
  }

  /** By the index of the band, plus the number of bands where the ground is too steep for burial. */
  inBands(effect: Effect): Float64Array {
    if (effect !== this.lastEffect) this.turnTo(effect);
    return this.lastTable;
  }

  on(piece: Piece): number {
    let perKm = 0;
    for (let i = 0; i < this.ratesOn.length; i++) perKm += this.ratesOn[i](piece);
    return perKm;
  }

  isBarred(piece: Piece): boolean {
    for (let i = 0; i < this.barriers.length; i++) if (this.barriers[i](piece)) return true;
    return false;
  }

  perCrossing(line: CrossedLine): number {
    return sumOf(this.terms, (term) => term.perCrossing?.(line) ?? 0);
  }

  private turnTo(effect: Effect): void {
    this.lastEffect = effect;
    this.lastTable = this.tables.get(effect) ?? this.newTable(effect);
  }

  private newTable(effect: Effect): Float64Array {
    const all = [...this.bands, ...this.bands.map((band) => band.onSteepGround ?? band)];
    const table = Float64Array.from(all, (band) => sumOf(this.terms, (term) => term.rateIn?.(band, effect) ?? 0));
    this.tables.set(effect, table);
    return table;
  }
}

/** The mean of the bands' rates on an even slope, so that cost changes smoothly as a path moves across a band's edge. */
export function meanRate(bands: readonly DepthBand[], rates: Float64Array, fromM: number, toM: number): number {
  const low = Math.min(fromM, toM);
  const high = Math.max(fromM, toM);
  let i = 0;
  while (high < bands[i].bottomM) i++;
  if (low >= bands[i].bottomM) return rates[i];
  let sum = 0;
  for (let top = high; top > low; i++) {
    const bottom = Math.max(low, bands[i].bottomM);
    sum += (top - bottom) * rates[i];
    top = bottom;
  }
  return sum / (high - low);
}
