import type { PriceExplanation, RoomToMove, StationChoice, Sweep } from '../../domain/studies';
import { formatKm, formatMoney, formatNumber, listOf } from '../../domain/text/format';
import type { Result } from '../../domain/result/result';
import { hasRisk } from '../../domain/result/wording';
import { depthText, placeText, signedMoney } from './figures';
import { lines, paragraphs, table } from './table';

export function sweepText({ ranges }: Sweep, name: string): string {
  const money = (amount: number): string => formatMoney(amount, ranges[0].result.currency);
  const isRisky = ranges.some(({ result }) => hasRisk(result));
  const rows = ranges.map(({ from, to, branchingUnits, lengthKm, totalFrom, totalTo, result }) => [
    money(from),
    money(to),
    formatNumber(branchingUnits),
    formatKm(lengthKm),
    money(totalFrom),
    money(totalTo),
    ...(isRisky ? [money(result.risk.total)] : []),
  ]);
  const breakEvens = ranges.slice(1).map(({ from }) => money(from));
  return paragraphs(
    `${name}: the best network at each price of a branching unit`,
    table('rrrrrrr', [
      ['Price from', 'to', 'Units', 'Length', 'Total from', 'to', ...(isRisky ? ['Risk, not paid'] : [])],
      ...rows,
    ]),
    breakEvens.length
      ? `Break-even at ${listOf(breakEvens)}${isRisky ? ', in cost plus risk' : ''}.`
      : 'One network is the best over the whole range.',
  );
}

export function choicesText(choices: StationChoice[], { nodes, currency }: Result): string {
  if (!choices.length) return 'No candidate station was passed over.';
  const rows = choices.map(({ region, station, wouldCostMore, riskMore, reason, optimality = 'exact' }) => [
    region,
    nodes.find((node) => node.region === region)?.name ?? '',
    station,
    wouldCostMore === null ? 'not possible' : signedMoney(wouldCostMore, currency),
    reason ??
      [Math.round(riskMore) && `of which risk ${signedMoney(riskMore, currency)}`, optimality !== 'exact' && optimality]
        .filter(Boolean)
        .join(', '),
  ]);
  return paragraphs(
    'What the best network through each other candidate would cost more: the discount that would make it win',
    table('lllrl', [['Region', 'Chosen', 'Passed over', 'Would cost'], ...rows]),
  );
}

export function roomText({ extraCost, corridors, unitAreas }: RoomToMove, currency: string): string {
  const section = (title: string, areas: { name: string; areaKm2: number }[]): string | false =>
    areas.length > 0 &&
    lines(
      title,
      table(
        'lr',
        areas.map(({ name, areaKm2 }) => [name, `${formatNumber(areaKm2, areaKm2 < 10 ? 1 : 0)} km²`]),
      ),
    );
  return paragraphs(
    `Room to move for at most ${formatMoney(extraCost, currency)} more`,
    section('Corridors of the segments', corridors),
    section('Areas of the branching units', unitAreas),
  );
}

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
        riskPerKm > 0 && perKm('Risk, not paid', riskPerKm),
      ]),
    unitCost === null
      ? '  No branching unit may stand here.'
      : `  A branching unit costs ${formatMoney(unitCost, currency)}.`,
  );
}
