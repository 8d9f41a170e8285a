import type { Scenario } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import type { Effect } from '../ground/features';
import { bandIndexAt, bandUnder, type DepthBand } from './depth-bands';
import type { Piece } from './piece';
import type { CostTerm, CrossedLine } from './term';

/** The sums of the terms' rates and barriers, arranged to be asked millions of times. */
export class Rates {
  private readonly asksBand: boolean;
  private readonly changedBands = new Map<Effect, Map<DepthBand, DepthBand>>();
  private readonly ratesOn: NonNullable<CostTerm['rateOn']>[];
  private readonly barriers: NonNullable<CostTerm['bars']>[];
  /** For each band its rate, and then for each band its rate on ground too steep for burial. */
  private readonly tables = new Map<Effect, Float64Array>();
  private readonly crossingCosts = new Map<CrossedLine, number>();
  private lastEffect: Effect | undefined = undefined;
  private lastTable: Float64Array = new Float64Array();

  constructor(
    private readonly terms: readonly CostTerm[],
    private readonly bands: readonly DepthBand[],
    private readonly scenario: Scenario,
  ) {
    this.asksBand = terms.some(({ asksBand }) => asksBand);
    this.ratesOn = terms.flatMap(({ rateOn }) => rateOn ?? []);
    this.barriers = terms.flatMap(({ bars }) => bars ?? []);
  }

  /** By the index of the band, plus the number of bands where the ground is too steep for burial. */
  inBands(effect: Effect): Float64Array {
    if (effect !== this.lastEffect) this.turnTo(effect);
    return this.lastTable;
  }

  /** What is laid in a band under some features. */
  bandUnder(band: DepthBand, effect: Effect): DepthBand {
    if (!effect.cableType && !effect.noBurial) return band;
    const known = this.changedBands.get(effect) ?? new Map<DepthBand, DepthBand>();
    if (!known.has(band)) this.changedBands.set(effect, known.set(band, bandUnder(this.scenario, band, effect)));
    return known.get(band)!;
  }

  /** Of a piece that may span bands: it counts as in that of its middle. */
  onWhole(piece: Piece): number {
    if (this.asksBand) piece.band = this.bandUnder(this.bands[bandIndexAt(this.bands, piece.midM)], piece.effect);
    return this.on(piece);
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
    let cost = this.crossingCosts.get(line);
    if (cost === undefined)
      this.crossingCosts.set(line, (cost = sumOf(this.terms, (term) => term.perCrossing?.(line) ?? 0)));
    return cost;
  }

  private turnTo(effect: Effect): void {
    this.lastEffect = effect;
    this.lastTable = this.tables.get(effect) ?? this.newTable(effect);
  }

  private newTable(effect: Effect): Float64Array {
    const all = [...this.bands, ...this.bands.map((band) => band.onSteepGround ?? band)];
    const table = Float64Array.from(all, (band) =>
      sumOf(this.terms, (term) => term.rateIn?.(this.bandUnder(band, effect), effect) ?? 0),
    );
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
