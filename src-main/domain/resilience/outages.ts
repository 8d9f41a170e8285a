// How often, and for how long, faults part each pair of regions.
//
// A fault parts a pair when the rest of the network leaves them only that way. The chance of that is the slope of the pair's
// outage against the segment's share of time down. So the faults that part them, summed over the segments, are one slope:
// that along the rates of faults. The outage is a polynomial, and a central difference gives it to nine digits.
import { InputError } from '../errors';
import type { Result } from '../result/result';
import { faultsOf } from '../scenario/faults';
import { availabilityOf, HOURS_PER_YEAR, type Availability } from './availability';
import type { Cuts } from './cuts';

const DAYS_PER_YEAR = HOURS_PER_YEAR / 24;
const STEP_YEARS = 1e-6;

export interface PairOutage extends Availability {
  /** Those that part the two. One that a backup covers does not count. */
  faultsPerYear: number;
}

export interface Outages {
  /** Each pair of regions once, in the scenario's order. A cable being extended counts as one more region. */
  pairs: PairOutage[];
  /** Why there are none. */
  obstacle?: string;
}

/** By the ids of the segments and joining lines. */
export function faultRatesOf({ cables, lineFaults = [] }: Pick<Result, 'cables' | 'lineFaults'>): Map<string, number> {
  return new Map([...cables, ...lineFaults].map(({ id, faultsPerYear = 0 }) => [id, faultsPerYear]));
}

function pairsOf({ served, wiring, network }: Cuts, repairDays: number): PairOutage[] {
  const rates = [...faultRatesOf(network)];
  const [below, pairs, above] = [-STEP_YEARS, 0, STEP_YEARS].map((step) => {
    const downShareOf = (rate: number): number => (rate * repairDays) / (DAYS_PER_YEAR + rate * repairDays);
    return availabilityOf(served, wiring, new Map(rates.map(([id, rate]) => [id, downShareOf(rate) + step * rate])));
  });
  return pairs.map((pair, i) => {
    const rise = (above[i].hoursDownPerYear - below[i].hoursDownPerYear) / HOURS_PER_YEAR;
    return { ...pair, faultsPerYear: Math.max(0, rise / (2 * STEP_YEARS)) };
  });
}

/** Nothing where the scenario has no faults. */
export function outagesOf(cuts: Cuts): Outages | undefined {
  const faults = faultsOf(cuts.scenario);
  if (!faults) return undefined;
  try {
    return { pairs: pairsOf(cuts, faults.repairDays) };
  } catch (error) {
    if (error instanceof InputError) return { pairs: [], obstacle: error.message };
    throw error;
  }
}

/** The longest down first. Regions that the network never joins are left out. */
export const worstPairsOf = ({ pairs }: Outages): PairOutage[] =>
  pairs.filter(({ share }) => share > 0).sort((a, b) => b.hoursDownPerYear - a.hoursDownPerYear);
