// The bill of one segment.
import type { LonLat } from '../../../domain/geo/geodesy';
import { CONSTANT_LINES, isRiskLine, type BillLine } from '../../../domain/result/bill-lines';
import type { Cable } from '../../../domain/result/result';
import { sumOf } from '../../../domain/sum';
import type { CostModel } from '../costs/cost-model';
import type { SegmentEnd } from '../costs/term';
import { sharedKmOf, type SharedStretch } from '../limits/backups';
import { repeaterDistancesKm, type KmBeyond } from '../repeaters/count';
import { clearOfRanges, rangesNearCrossings, shallowRanges } from '../repeaters/places';
import { measureCable, type MeasuredCable } from './measure';

export type PricedCable = Omit<Cable, 'id' | 'name' | 'from' | 'to'>;

/** What a segment's bill takes from the rest of the network. */
interface InNetwork {
  beyond: KmBeyond;
  breachKm?: number;
  shared?: SharedStretch[];
  ends?: SegmentEnd[];
}

export function billCable(
  model: CostModel,
  measured: MeasuredCable,
  { beyond, breachKm = 0, shared = [], ends = [] }: InNetwork,
): PricedCable {
  const sharedKm = sharedKmOf(shared);
  const { scenario, limits, terms } = model;
  const { routeKm, lengthKm, cableKm, spans, crossings, path } = measured;
  let repeaterKms = repeaterDistancesKm(scenario, cableKm, beyond);
  if (scenario.repeaters && repeaterKms.length) {
    const { spacingKm, minDepthM } = scenario.repeaters;
    const ranges = [
      ...(limits ? rangesNearCrossings(measured, limits.minSeparationDepths) : []),
      ...(minDepthM ? shallowRanges(measured, minDepthM) : []),
    ];
    repeaterKms = clearOfRanges(repeaterKms, measured, spacingKm, beyond, ranges);
  }
  const repeaters = (measured.listedRepeaterKms ?? repeaterKms).map((km) => measured.markAt('cableKm', km));

  const amounts: MeasuredCable['amounts'] = {
    ...Object.fromEntries(CONSTANT_LINES.map((line) => [line, 0])),
    ...measured.amounts,
  };
  for (const { line, billed } of terms) {
    if (line && billed)
      amounts[line] = (amounts[line] ?? 0) + billed({ repeaters: repeaters.length, breachKm, sharedKm });
  }
  const quantities = { ...measured.quantities };
  for (const { line, perEnd, counts } of terms) {
    if (line && perEnd) amounts[line]! += sumOf(ends, perEnd);
    if (counts?.perEnd) quantities[counts.quantity]! += sumOf(ends, counts.perEnd);
  }
  const lines = Object.entries(amounts) as [BillLine, number][];
  const money = lines.filter(([line]) => !isRiskLine(line));
  const risks = lines.filter(([line]) => isRiskLine(line));
  return {
    routeKm,
    lengthKm,
    cableKm,
    cost: sumOf(money, ([, amount]) => amount),
    costItems: Object.fromEntries(money) as Cable['costItems'],
    risk: { total: sumOf(risks, ([, amount]) => amount), ...Object.fromEntries(risks) } as Cable['risk'],
    ...(limits && { breachKm }),
    ...(scenario.protection && { sharedKm, sharedStretches: shared }),
    ...quantities,
    spans,
    repeaters,
    crossings,
    path,
  };
}

/** Of a line by itself, straight in degrees between its points. Breaches of the laying limits are left out. */
export const priceCable = (model: CostModel, points: readonly LonLat[], beyond: KmBeyond = []): PricedCable =>
  billCable(model, measureCable(model, points), { beyond });
