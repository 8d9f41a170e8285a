import { SHORE_M } from '../depth-bands';
import type { TermMaker } from '../term';

export const ON_LAND = 'on land';

/** Only a station's lead crosses land, unless the scenario or a zone allows more. Its price is the land band's. */
export const land: TermMaker = ({ scenario, features }) => {
  if (scenario.land === 'allow') return undefined;
  const hasCrossings = features.some(({ allowsLand }) => allowsLand);
  return {
    bars: ({ isAshore, isLead, effect }) => isAshore && !isLead && !effect.allowsLand,
    whyBarred: () => [ON_LAND],
    over(block) {
      if (block.mostM <= SHORE_M) return 'plain';
      const mayBeCrossed = hasCrossings && block.effect()?.allowsLand;
      if (mayBeCrossed) return 'plain';
      return block.leastM > SHORE_M && mayBeCrossed === false ? 'closed' : 'mixed';
    },
  };
};
