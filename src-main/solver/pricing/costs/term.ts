import type { Bounds } from '../../../domain/geo/geodesy';
import type { BillLine } from '../../../domain/result/bill-lines';
import type { Scenario } from '../../../domain/scenario/scenario';
import type { Effect, Feature } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import type { DepthBand } from './depth-bands';
import type { Piece } from './piece';

/**
 * One thing that makes cable cost money, carry risk or be forbidden. The mesh, the finishing, the bill and the
 * explanation of a price all ask the same terms, so they cannot disagree. Rates are for a kilometre of seabed, are never
 * negative, and are the same in both directions.
 */
export interface CostTerm {
  /** Where its amounts are billed. A term that only forbids has none. */
  line?: BillLine;
  /** A rate that depends only on the depth band and the features overhead. It is asked once for each pair. */
  rateIn?(band: DepthBand, effect: Effect): number;
  /** The mean rate on a piece, where that depends on the ground or the heading. */
  rateOn?(piece: Piece): number;
  /** Whether `rateOn` reads the piece's band. */
  asksBand?: boolean;
  perCrossing?(line: CrossedLine): number;
  /** For each end of a segment that is no bare joint: its share of what is paid there. The search has it from the site or the unit. */
  perEnd?(end: SegmentEnd): number;
  /** Set where its amounts are of something that a segment reports, and the bill pays for at a price. */
  counts?: Counted;
  /** For a cost that no rate can hold: its amount in the bill. The term's rates are then only the search's estimate. */
  billed?(segment: CountedSegment): number;
  /** Whether no cable may lie on the piece. */
  bars?(piece: Piece): boolean;
  /** For a barred place, phrases that follow "it lies". */
  whyBarred?(place: Piece): string[];
  /**
   * Lets a whole block be priced without asking this term. `closed`: it bars all of the block. `plain`: it bars none of it, and
   * `rateOn` is zero throughout. Without this, a term with `rateOn` or `bars` is asked about every piece, which is slow.
   */
  over?(block: Block): 'closed' | 'mixed' | 'plain';
  /** The parts of its rate at a place, for people. */
  explain?(place: Piece): { label: string; perKm: number }[];
}

export interface Counted extends Pick<CostTerm, 'rateIn' | 'rateOn' | 'perCrossing' | 'perEnd'> {
  quantity: 'faultsPerYear' | 'shipDays';
}

export interface SegmentEnd {
  kind: 'landing' | 'unit';
  /** Of a unit: one over its number of new cables. */
  share: number;
}

/** A term that pays a price for each of what it counts. */
export function priced(counts: Counted, price: number): CostTerm {
  const { rateIn, rateOn, perCrossing, perEnd } = counts;
  return {
    counts,
    rateIn: rateIn && ((band, effect) => price * rateIn(band, effect)),
    rateOn: rateOn && ((piece) => price * rateOn(piece)),
    perCrossing: perCrossing && ((line) => price * perCrossing(line)),
    perEnd: perEnd && ((end) => price * perEnd(end)),
  };
}

export type CrossedLine = Pick<Feature, 'name' | 'crossingCost'>;

/** What is known of a segment only once all of the network has been measured. */
export interface CountedSegment {
  repeaters: number;
  breachKm: number;
  sharedKm: number;
}

/** A box of seabed. */
export interface Block {
  box: Bounds;
  /** The finest bathymetry in it. */
  cursor: GridCursor;
  leastM: number;
  mostM: number;
  /** No slope in it rises more for each metre. */
  steepestRise: number;
  /** The features over all of it; undefined where an outline runs through it. */
  effect(): Effect | undefined;
}

/** How the costs that no rate can hold are estimated. */
export interface Estimates {
  /** Charged for each kilometre of cable, in place of whole repeaters. */
  repeatersPerKm: number;
  /** Whether places that break a laying limit on every heading are charged for it. */
  chargesBreaches: boolean;
}

/** What terms are made from. */
export interface TermInputs {
  scenario: Scenario;
  features: readonly Feature[];
  /** In the order of `scenario.hazardRasters`. A piece lies in one cell of each. */
  rasters: readonly GridCursor[];
  estimates: Estimates;
}

/** Gives nothing where the scenario has no such cost. */
export type TermMaker = (inputs: TermInputs) => CostTerm | CostTerm[] | undefined;
