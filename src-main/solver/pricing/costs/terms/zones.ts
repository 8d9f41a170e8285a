import type { CostTerm, TermMaker } from '../term';
import { burialPerKm } from './burial';
import { cablePerKm } from './cable';

const forbiddenFeatures: CostTerm = {
  bars: ({ effect }) => effect.forbidden,
  whyBarred: ({ effect }) =>
    effect.features.flatMap(({ name, forbidden }) => (forbidden ? `inside forbidden "${name}"` : [])),
  over(block) {
    const effect = block.effect();
    return !effect ? 'mixed' : effect.forbidden ? 'closed' : 'plain';
  },
};

/** Zones and hazards that forbid. A zone's factor is billed with the cable and the burial, and only explained here. */
export const zones: TermMaker = ({ scenario, features }) => {
  const factors: CostTerm = {
    line: 'cable',
    explain({ band, effect }) {
      let perKm = cablePerKm(band) + burialPerKm(scenario, band) * effect.burialFactor;
      return effect.features.map(({ name, factor = 1 }) => {
        const added = perKm * (factor - 1);
        perKm += added;
        return { label: `${name} (price times ${factor})`, perKm: added };
      });
    },
  };
  return features.some(({ forbidden }) => forbidden) ? [factors, forbiddenFeatures] : factors;
};
