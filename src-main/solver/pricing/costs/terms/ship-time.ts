import { shipOf } from '../../../../domain/scenario/ship';
import { priced, type TermMaker } from '../term';

/** The cable ship's days, at its day rate. It lays nothing on land. */
export const shipTime: TermMaker = ({ scenario }) => {
  const ship = shipOf(scenario);
  if (!ship) return undefined;
  const term = priced(
    {
      quantity: 'shipDays',
      rateIn: ({ onLand, buried }) => (onLand ? 0 : 1 / (buried ? ship.ploughKmPerDay : ship.layKmPerDay)),
      perCrossing: () => ship.daysPerCrossing,
      perEnd: ({ kind, share }) => (kind === 'landing' ? ship.daysPerLanding : share * ship.daysPerUnit),
    },
    ship.dayRate,
  );
  return {
    ...term,
    line: 'ship',
    explain: ({ band, effect }) => [
      { label: `Ship time, ${band.buried ? 'ploughing' : 'laying'}`, perKm: term.rateIn!(band, effect) },
    ],
  };
};
