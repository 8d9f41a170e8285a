import { sumOf } from '../../../../domain/sum';
import type { TermMaker } from '../term';

/** Within a line's own `separationDepths` of it. A crossing pays too, so it is made squarely. */
export const separation: TermMaker = () => ({
  line: 'separation',
  rateIn: (_band, effect) => sumOf(effect.features, ({ separationPerKm = 0 }) => separationPerKm),
  explain: ({ effect }) =>
    effect.features.map(({ name, separationPerKm = 0 }) => ({ label: `Too near ${name}`, perKm: separationPerKm })),
});
