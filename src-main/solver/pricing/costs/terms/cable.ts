import { cablePerSeabed, type DepthBand } from '../depth-bands';
import type { TermMaker } from '../term';

/** For a kilometre of seabed, before any zone's factor. */
export const cablePerKm = (band: DepthBand): number => band.type.costPerKm * cablePerSeabed(band);

/** The cable itself, with its slack. */
export const cable: TermMaker = () => ({
  line: 'cable',
  rateIn: (band, effect) => cablePerKm(band) * effect.factor,
  explain: ({ band }) => [
    { label: band.type.name, perKm: band.type.costPerKm },
    { label: `Slack of ${band.slackPercent}%`, perKm: cablePerKm(band) - band.type.costPerKm },
  ],
});
