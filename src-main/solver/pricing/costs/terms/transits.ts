import type { Effect, Feature } from '../../ground/features';
import type { DepthBand } from '../depth-bands';
import type { TermMaker } from '../term';

/** Each kilometre in the territorial sea of a country in which the network does not land, since that needs a permit. */
export const transits: TermMaker = ({ scenario }) => {
  const perKm = scenario.territorialSeas?.transitPerKm;
  if (perKm === undefined) return undefined;
  const seaOver = ({ onLand }: DepthBand, { features }: Effect): Feature | undefined =>
    onLand ? undefined : features.find(({ isForeign }) => isForeign);
  return {
    line: 'transits',
    rateIn: (band, effect) => (seaOver(band, effect) ? perKm : 0),
    explain({ band, effect }) {
      const sea = seaOver(band, effect);
      return sea ? [{ label: `Territorial sea of ${sea.name}`, perKm }] : [];
    },
  };
};
