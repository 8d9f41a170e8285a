import { sumOf } from '../../../../domain/sum';
import type { TermMaker } from '../term';

/** Inside a hazard's area or buffer. Overlapping hazards add. */
export const hazards: TermMaker = () => ({
  line: 'hazards',
  rateIn: (_band, effect) => sumOf(effect.features, ({ hazardPerKm = 0 }) => hazardPerKm),
  explain: ({ effect }) => effect.features.map(({ name, hazardPerKm = 0 }) => ({ label: name, perKm: hazardPerKm })),
});
