import { sumOf } from '../sum';
import { MONEY_LINES, RISK_LINES, type MoneyLine, type RiskLine } from './bill-lines';
import type { Cable, Network, NetworkNode, Risk, Span } from './result';

/** One cable type, over a segment or a whole network. */
export interface MaterialRow {
  type: string;
  /** True where all of it lies on land. */
  onLand: boolean;
  routeKm: number;
  lengthKm: number;
  /** With slack: the length to order. */
  cableKm: number;
  /** Of seabed. */
  buriedKm: number;
  cableCost: number;
  burialCost: number;
}

export interface BillRow {
  item: string;
  quantity: number;
  unit: 'km' | 'each' | 'day';
  /** The mean, where the price varies by place. */
  unitPrice: number;
  amount: number;
}

/** The rows behind one of the three parts of `Result.cost`. */
export interface BillGroup {
  title: string;
  rows: BillRow[];
  amount: number;
}

/** Less than this is rounding at the shore. */
const LEAST_KM = 5e-4;

/** Land cable first, then by falling price, which puts armour before lightweight. */
export function billOfMaterials(cables: readonly Cable[]): MaterialRow[] {
  const byType = new Map<string, Span[]>();
  for (const span of cables.flatMap(({ spans }) => spans)) {
    if (!byType.has(span.type)) byType.set(span.type, []);
    byType.get(span.type)!.push(span);
  }
  const rows = [...byType].map(([type, spans]) => ({
    type,
    onLand: spans.every((span) => span.onLand),
    routeKm: sumOf(spans, (span) => span.toKp - span.fromKp),
    lengthKm: sumOf(spans, (span) => span.lengthKm),
    cableKm: sumOf(spans, (span) => span.cableKm),
    buriedKm: sumOf(spans, (span) => (span.buried ? span.lengthKm : 0)),
    cableCost: sumOf(spans, (span) => span.cableCost),
    burialCost: sumOf(spans, (span) => span.burialCost),
  }));
  return rows
    .filter((row) => row.cableKm > LEAST_KM || row.cableCost >= 0.5)
    .sort((a, b) => Number(b.onLand) - Number(a.onLand) || b.cableCost / b.cableKm - a.cableCost / a.cableKm);
}

export const JOIN_LABELS: Record<NonNullable<NetworkNode['joins']>, string> = {
  newUnit: 'new unit on the existing cable',
  spareBranch: 'spare branch of the existing cable',
  station: 'station of the existing cable',
};

const row = (item: string, quantity: number, unit: BillRow['unit'], amount: number): BillRow => ({
  item,
  quantity,
  unit,
  unitPrice: amount / quantity,
  amount,
});

/** All the money to be paid. Risk is never in it: see `riskRows`. */
export function billOfCosts({ cables, nodes, cost, cableItems }: Network): BillGroup[] {
  const materials = billOfMaterials(cables);
  const lengthKm = sumOf(materials, (material) => material.lengthKm);
  // Any other line is reckoned by the kilometre of seabed.
  const quantities: Partial<Record<MoneyLine, [number, BillRow['unit']]>> = {
    burial: [sumOf(materials, ({ buriedKm }) => buriedKm), 'km'],
    repeaters: [sumOf(cables, ({ repeaters }) => repeaters.length), 'each'],
    crossings: [sumOf(cables, ({ crossings }) => crossings.length), 'each'],
    ship: [sumOf(cables, ({ shipDays = 0 }) => shipDays), 'day'],
  };
  const cableRows = [
    ...materials.map(({ type, cableKm, cableCost }) => row(type, cableKm, 'km', cableCost)),
    ...Object.entries(MONEY_LINES).flatMap(([line, item]) => {
      const amount = cableItems[line as MoneyLine];
      const [quantity, unit] = quantities[line as MoneyLine] ?? [lengthKm, 'km'];
      const isPloughing = line === 'burial' && !amount && cableItems.ship;
      return line === 'cable' || amount === undefined
        ? []
        : row(isPloughing ? `${item}, paid as ship time` : item, quantity, unit, amount);
    }),
  ];
  const nodeRows = (kind: NetworkNode['kind']): BillRow[] =>
    nodes
      .filter((node) => node.kind === kind && !node.role)
      .map(({ name, joins, cost: price }) => row(joins ? `${name} (${JOIN_LABELS[joins]})` : name, 1, 'each', price));
  return [
    { title: 'Cable', rows: cableRows.filter(({ quantity }) => quantity > 0), amount: cost.cable },
    { title: 'Branching units', rows: nodeRows('branchingUnit'), amount: cost.branchingUnits },
    { title: 'Landing stations', rows: nodeRows('station'), amount: cost.stations },
  ].filter(({ rows }) => rows.length);
}

/** The penalties that are not nil. */
export const riskRows = (risk: Risk): { item: string; amount: number }[] =>
  Object.entries(RISK_LINES)
    .map(([line, item]) => ({ item, amount: risk[line as RiskLine] ?? 0 }))
    .filter(({ amount }) => amount >= 0.5);
