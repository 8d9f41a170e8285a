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
  unit: 'km' | 'each';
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

const total = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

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
    routeKm: total(spans, (span) => span.toKp - span.fromKp),
    lengthKm: total(spans, (span) => span.lengthKm),
    cableKm: total(spans, (span) => span.cableKm),
    buriedKm: total(spans, (span) => (span.buried ? span.lengthKm : 0)),
    cableCost: total(spans, (span) => span.cableCost),
    burialCost: total(spans, (span) => span.burialCost),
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
  const cableRows = [
    ...materials.map(({ type, cableKm, cableCost }) => row(type, cableKm, 'km', cableCost)),
    row(
      'Burial',
      total(materials, ({ buriedKm }) => buriedKm),
      'km',
      cableItems.burial,
    ),
    row(
      'Repeaters',
      total(cables, ({ repeaters }) => repeaters.length),
      'each',
      cableItems.repeaters,
    ),
    row(
      'Crossings',
      total(cables, ({ crossings }) => crossings.length),
      'each',
      cableItems.crossings,
    ),
  ];
  const nodeRows = (kind: NetworkNode['kind']): BillRow[] =>
    nodes
      .filter((node) => node.kind === kind)
      .map(({ name, joins, cost: price }) => row(joins ? `${name} (${JOIN_LABELS[joins]})` : name, 1, 'each', price));
  return [
    { title: 'Cable', rows: cableRows.filter(({ quantity }) => quantity > 0), amount: cost.cable },
    { title: 'Branching units', rows: nodeRows('branchingUnit'), amount: cost.branchingUnits },
    { title: 'Landing stations', rows: nodeRows('station'), amount: cost.stations },
  ].filter(({ rows }) => rows.length);
}

/** The penalties that are not nil. */
export const riskRows = ({ slope, hazards, separation }: Risk): { item: string; amount: number }[] =>
  [
    { item: 'Steep ground', amount: slope },
    { item: 'Hazards', amount: hazards },
    { item: 'Running near other lines', amount: separation },
  ].filter(({ amount }) => amount >= 0.5);
