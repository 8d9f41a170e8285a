import type { LonLat } from '../../domain/geo/geodesy';
import type { Planning } from '../../domain/jobs';
import { isRiskLine } from '../../domain/result/bill-lines';
import type { PriceExplanation } from '../../domain/studies';
import { sumOf } from '../../domain/sum';
import { CostModel, ON_LAND, UnitPrices } from '../pricing';

const asSentence = (barrier: string): string =>
  barrier === ON_LAND ? 'Land, which only a station’s lead may cross' : barrier[0].toUpperCase() + barrier.slice(1);

/** What each cost term charges for a kilometre at one place. */
export function explainPrice(planning: Planning, at: LonLat): PriceExplanation {
  const model = new CostModel(planning);
  const place = model.placeAt(...at);
  const items = model.terms.flatMap(({ line, explain }) =>
    place && line && explain
      ? explain(place)
          .filter(({ perKm }) => perKm)
          .map((item) => ({ ...item, kind: isRiskLine(line) ? ('risk' as const) : ('money' as const) }))
      : [],
  );
  const totalOf = (kind: string): number => sumOf(items, (item) => (item.kind === kind ? item.perKm : 0));
  const units = new UnitPrices(model);
  const unitCost = units.at(...at) - units.layingCost;
  return {
    at,
    elevationM: place ? model.seabed.elevationAt(...at) : null,
    slopeDeg: place ? model.seabed.slopeDegAt(...at) : null,
    items,
    moneyPerKm: totalOf('money'),
    riskPerKm: totalOf('risk'),
    forbidden: place ? model.barriersAt(at).map(asSentence) : ['No bathymetry here'],
    unitCost: unitCost < Infinity ? unitCost : null,
  };
}
