// The countries whose territorial seas a network lies in, in the words of the window and the report.
import { formatKm, listOf } from '../text/format';

export interface ListedWaters {
  /** One country; or a territory and its country, where they are the same water. */
  names: string[];
  /** Of route, leaving out any that is on land. */
  seaKm: number;
  /** The network has a station there. */
  lands: boolean;
  /** Absent where transits have no price, or a region lies there. */
  penalty?: 'priced' | 'exempt';
}

export const WATERS_TITLE = 'Territorial waters';

export const WATERS_NOTE =
  'Expect to need a permit from each, for a transit as for a landing. Lengths leave out any land. The limits are indicative, and economic zones are not counted.';

export const watersName = ({ names }: ListedWaters): string => names.join(' / ');

export const watersStanding = ({ lands, penalty }: ListedWaters): string =>
  (lands ? 'Landing' : 'Transit') + (penalty ? { priced: ', priced as risk', exempt: ', exempt' }[penalty] : '');

/** Nothing where the network lands in every country whose waters it enters. */
export function transitsRemark(waters: readonly ListedWaters[]): string | undefined {
  const transits = waters.filter(({ lands }) => !lands).map((each) => `${watersName(each)} (${formatKm(each.seaKm)})`);
  if (!transits.length) return undefined;
  return `The route passes through the territorial sea of ${listOf(transits)} without landing there, which needs a permit.`;
}
