// Faults, and the cost of repairing them over the life. Cable on land has none.
import { faultsOf, lifeFactorOf } from '../../../../domain/scenario/faults';
import type { Effect } from '../../ground/features';
import { SHORE_M, type DepthBand } from '../depth-bands';
import { meanOf, type Piece } from '../piece';
import { priced, type TermMaker } from '../term';
import { valueOver } from './rasters';

export const repairs: TermMaker = ({ scenario, rasters }) => {
  const faults = faultsOf(scenario);
  if (!faults) return undefined;
  const { byDepth, buriedFactor } = faults;
  function rateIn(band: DepthBand, effect: Effect): number {
    const entry = band.onLand
      ? undefined
      : byDepth.find(({ maxDepthM = Infinity }) => -maxDepthM - SHORE_M <= band.bottomM);
    return ((entry?.perThousandKmYear ?? 0) / 1000) * (band.buried ? buriedFactor : 1) * effect.faultFactor;
  }

  const scaling = (scenario.hazardRasters ?? []).flatMap(({ faultFactorPerUnit: perUnit }, i) =>
    perUnit ? { perUnit, cursor: rasters[i] } : [],
  );
  /** What fishing or shipping adds to that. */
  function rateOn(piece: Piece): number {
    let factor = 1;
    for (const { perUnit, cursor } of scaling)
      factor *= 1 + perUnit * Math.max(0, valueOver(cursor, piece, meanOf) ?? 0);
    return factor > 1 ? (factor - 1) * rateIn(piece.band, piece.effect) : 0;
  }

  const term = priced(
    { quantity: 'faultsPerYear', rateIn, rateOn: scaling.length ? rateOn : undefined },
    faults.repairCost * lifeFactorOf(faults),
  );
  return {
    ...term,
    line: 'repairs',
    asksBand: scaling.length > 0,
    over: ({ box }) => (scaling.some(({ cursor }) => cursor.survey(box).most > 0) ? 'mixed' : 'plain'),
    explain: (place) => [
      {
        label: `Repairs over ${faults.years} years`,
        perKm: term.rateIn!(place.band, place.effect) + (term.rateOn?.(place) ?? 0),
      },
    ],
  };
};
