import { formatKm, formatMoney, formatNumber } from '../text/format';
import { stepKm } from '../geo/geodesy';
import { runsOnLand } from './ground-lengths';
import { riskLabelOf } from './owning-lines';
import type { NetworkNode, Result } from './result';
import { stationsOf, unitCountOf } from './topology';

const FIGURES = {
  total: ['Total cost', 'money', (result) => result.cost.total],
  cable: ['Cable', 'money', (result) => result.cost.cable],
  branchingUnits: ['Branching units', 'money', (result) => result.cost.branchingUnits],
  stations: ['Landing stations', 'money', (result) => result.cost.stations],
  risk: ['Risk penalties (not paid)', 'money', (result) => result.risk.total],
  lengthKm: ['Seabed length', 'km', (result) => result.lengthKm],
  cableKm: ['Cable length', 'km', (result) => result.cableKm],
  unitCount: ['Number of branching units', 'count', (result) => unitCountOf(result)],
  stationCount: ['Number of stations', 'count', (result) => stationsOf(result).length],
  repeaterCount: ['Number of repeaters', 'count', (result) => result.cables.flatMap((cable) => cable.repeaters).length],
} satisfies Record<string, [string, Difference['unit'], (result: Result) => number]>;

export interface Difference {
  label: string;
  unit: 'money' | 'km' | 'count';
  a: number;
  b: number;
  /** `b` less `a`. */
  difference: number;
}

/** A landing that the two results do not share. One side is absent where only the other lands there. */
export interface StationChange {
  region?: string;
  a?: string;
  b?: string;
  /** Set where a station of the same name stands somewhere else, as on a stretch of coast. */
  movedKm?: number;
}

export interface Comparison {
  /** In the order in which to show them. */
  figures: Record<keyof typeof FIGURES, Difference>;
  stations: StationChange[];
  /** False where the two are priced in different currencies, so that differences in money mean nothing. */
  sameCurrency: boolean;
}

/** Stations nearer than this are one landing, whatever they are called. */
const SAME_PLACE_KM = 0.1;

const apartKm = (a: NetworkNode, b: NetworkNode): number => stepKm([a.lon, a.lat], [b.lon, b.lat]);

function stationChanges(a: NetworkNode[], b: NetworkNode[]): StationChange[] {
  const notIn = (others: NetworkNode[]) => (node: NetworkNode) =>
    !others.some((other) => apartKm(node, other) < SAME_PLACE_KM);
  const unmatched = new Set(b.filter(notIn(a)));
  const changes = a.filter(notIn(b)).map((from): StationChange => {
    const to =
      [...unmatched].find(({ region }) => region !== undefined && region === from.region) ??
      [...unmatched].find(({ name }) => name === from.name);
    if (!to) return { region: from.region, a: from.name };
    unmatched.delete(to);
    const change = { region: from.region ?? to.region, a: from.name, b: to.name };
    return from.name === to.name ? { ...change, movedKm: apartKm(from, to) } : change;
  });
  return [...changes, ...[...unmatched].map(({ region, name }) => ({ region, b: name }))];
}

/** How `b` differs from `a`. */
export function compareResults(a: Result, b: Result): Comparison {
  const hasLand = runsOnLand([...a.cables, ...b.cables]);
  const relabelled: Record<string, string | false> = {
    total: Boolean(a.budget ?? b.budget) && 'Cost of the network',
    risk: Boolean(a.risk.repairs) && riskLabelOf(a),
    lengthKm: hasLand && 'Seabed and land',
  };
  const figures = Object.entries(FIGURES).map(([key, [label, unit, of]]) => [
    key,
    {
      label: relabelled[key] || label,
      unit,
      a: of(a),
      b: of(b),
      difference: of(b) - of(a),
    },
  ]);
  return {
    figures: Object.fromEntries(figures),
    stations: stationChanges(stationsOf(a), stationsOf(b)),
    sameCurrency: a.currency === b.currency,
  };
}

export const formatFigure = (value: number, unit: Difference['unit'], currency: string): string =>
  unit === 'money' ? formatMoney(value, currency) : unit === 'km' ? formatKm(value) : formatNumber(value);

/** "+$1,200", "-3.10 km", or "same" where the difference is too small to show. */
export function formatDifference(difference: number, unit: Difference['unit'], currency: string): string {
  const text = formatFigure(difference, unit, currency);
  return text === formatFigure(0, unit, currency) ? 'same' : difference > 0 ? `+${text}` : text;
}
