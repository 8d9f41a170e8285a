import type { PriceExplanation } from '../../domain/studies';
import { formatMoney, formatNumber } from '../../domain/text/format';
import { depthText, placeText } from './figures';
import { lines, table } from './table';

export function explanationText(place: PriceExplanation, currency: string): string {
  const { at, elevationM, slopeDeg, forbidden, items, moneyPerKm, riskPerKm, unitCost } = place;
  const perKm = (label: string, amount: number): string[] => [label, `${formatMoney(amount, currency)}/km`];
  const rowsOf = (kind: 'money' | 'risk'): string[][] =>
    items.filter((item) => item.kind === kind).map((item) => perKm(item.label, item.perKm));
  const ground =
    elevationM === null ? 'no data' : `${depthText(elevationM)}, sloping ${formatNumber(slopeDeg ?? 0, 1)}°`;
  return lines(
    `${placeText(...at)}: ${ground}`,
    ...forbidden.map((reason) => `  No cable may lie here: ${reason}`),
    items.length > 0 &&
      table('lr', [
        ...rowsOf('money'),
        perKm('To pay', moneyPerKm),
        ...rowsOf('risk'),
        riskPerKm > 0 && perKm('Risk', riskPerKm),
      ]),
    unitCost === null
      ? '  No branching unit may stand here.'
      : `  A branching unit costs ${formatMoney(unitCost, currency)}.`,
  );
}
