import type { Scenario } from '../../../../domain/scenario/scenario';
import { riseOf } from '../../ground/slopes';
import type { DepthBand } from '../depth-bands';
import type { TermMaker } from '../term';

/** For a kilometre of seabed, before any zone's factor. */
export const burialPerKm = ({ cable }: Scenario, { buried }: DepthBand): number =>
  buried ? (cable.burial?.costPerKm ?? 0) : 0;

export const burial: TermMaker = ({ scenario }) => {
  if (!scenario.cable.burial) return undefined;
  const { maxDepthM, maxSlopeDeg } = scenario.cable.burial;
  const mostRise = riseOf(maxSlopeDeg);
  return {
    line: 'burial',
    rateIn: (band, effect) => burialPerKm(scenario, band) * effect.burialFactor * effect.factor,
    over: ({ steepestRise, mostM }) => (steepestRise > mostRise && -mostM <= maxDepthM ? 'mixed' : 'plain'),
    explain: ({ band, effect }) => [
      {
        label: effect.burialFactor === 1 ? 'Burial' : `Burial (price times ${effect.burialFactor})`,
        perKm: burialPerKm(scenario, band) * effect.burialFactor,
      },
    ],
  };
};
