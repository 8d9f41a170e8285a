import { cablePerSeabed, type DepthBand } from '../depth-bands';
import type { TermMaker } from '../term';

/** The bill counts repeaters one by one. No rate can, so the search is told what to charge for length in their place. */
export const repeaters: TermMaker = ({ scenario, estimates }) => {
  const rateIn = (band: DepthBand): number => estimates.repeatersPerKm * cablePerSeabed(band);
  return {
    line: 'repeaters',
    rateIn,
    billed: (segment) => segment.repeaters * (scenario.repeaters?.cost ?? 0),
    explain: ({ band }) => [{ label: 'Repeaters, averaged', perKm: rateIn(band) }],
  };
};
