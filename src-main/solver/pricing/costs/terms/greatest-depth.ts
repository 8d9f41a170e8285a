import { SHORE_M } from '../depth-bands';
import { peakOf } from '../piece';
import type { TermMaker } from '../term';

export const greatestDepth: TermMaker = ({ scenario }) => {
  const maxDepthM = scenario.terrain?.maxDepthM;
  if (maxDepthM === undefined) return undefined;
  const deepestM = maxDepthM + SHORE_M;
  return {
    bars: ({ fromM, midM, toM }) => peakOf(-fromM, -midM, -toM) > deepestM,
    whyBarred: () => [`deeper than the greatest depth of ${maxDepthM} m`],
    over: ({ leastM, mostM }) => (-mostM > deepestM ? 'closed' : -leastM > deepestM ? 'mixed' : 'plain'),
  };
};
