import { Cuts } from '../../domain/resilience/cuts';
import { riskRows } from '../../domain/result/bill';
import { billLabelOf, estimateOf } from '../../domain/result/estimate';
import { riskLabelOf } from '../../domain/result/owning-lines';
import { formatDays } from '../../domain/result/schedule';
import { againstBaseline, hasRisk, limitsRemark, standing } from '../../domain/result/wording';
import { describeLength } from '../../domain/result/ground-lengths';
import { MONEY_LINES, type MoneyLine } from '../../domain/result/bill-lines';
import type { Scenario } from '../../domain/scenario/scenario';
import { countOf, formatKm, formatMoney, formatNumber } from '../../domain/text/format';
import type { Baseline, NetworkNode, Result } from '../../domain/result/result';
import { objectiveOf, stationsOf, unitCountOf } from '../../domain/result/topology';
import { boundsText, depthText, endsText, percentText, placeText, signedMoney } from './figures';
import { landText } from './land-text';
import { owningText } from './owning-text';
import { protectionText } from './protection-text';
import { lines, paragraphs, table } from './table';

const JOINS = { newUnit: 'new unit on the existing cable', spareBranch: 'spare branch', station: 'existing station' };

function costsText(result: Result): string {
  const { cost, cableItems: items, risk, cables, currency } = result;
  const row = (label: string, amount: number, quantity = ''): string[] => [
    label,
    quantity,
    formatMoney(amount, currency),
  ];
  const total = (list: 'repeaters' | 'crossings'): string =>
    formatNumber(cables.reduce((count, cable) => count + cable[list].length, 0));
  const units = unitCountOf(result);
  const isRisky = risk.total > 0;
  return table('lrr', [
    row('Cable', items.cable, formatKm(result.cableKm)),
    ...Object.entries(MONEY_LINES).map(([line, label]) => {
      const amount = items[line as MoneyLine] ?? 0;
      const count = line === 'repeaters' || line === 'crossings' ? total(line) : '';
      const days = line === 'ship' && formatDays(result.shipDays ?? 0);
      return line !== 'cable' && amount > 0 && row(label, amount, days || count);
    }),
    row('Branching units', cost.branchingUnits, formatNumber(units)),
    row('Stations', cost.stations, formatNumber(stationsOf(result).length)),
    row(billLabelOf(result, 'Total to pay'), cost.total),
    isRisky && [],
    isRisky && row(riskLabelOf(result), risk.total),
    ...riskRows(risk).map(({ item, amount }) => row(`  ${item.toLowerCase()}`, amount)),
  ]);
}

/** What this network gains or pays beside the best ones under other rules. */
function baselinesText(result: Result): string {
  const { cost, risk, currency, withoutUnits, withoutPenalties, withoutPins, nodes } = result;
  const money = (amount: number): string => formatMoney(amount, currency);
  const riskChange = (other: Baseline): string => {
    const change = Math.round(risk.total - other.risk);
    return change ? `, with ${money(Math.abs(change))} ${change > 0 ? 'more' : 'less'} risk` : '';
  };
  const against = (other: Baseline): string => {
    const saved = other.cost - cost.total;
    const share = other.cost ? ` (${percentText(Math.abs(saved) / other.cost)})` : '';
    return `${saved > 0.5 ? 'save' : 'cost'} ${money(Math.abs(saved))}${share} against the best network without them${riskChange(other)}.`;
  };
  return lines(
    withoutUnits && unitCountOf({ nodes }) > 0 && `Branching units ${against(withoutUnits)}`,
    withoutPenalties &&
      hasRisk(result) &&
      (cost.total >= withoutPenalties.cost && withoutPenalties.risk >= risk.total
        ? `${money(cost.total - withoutPenalties.cost)} is paid to avoid ${money(withoutPenalties.risk - risk.total)} of risk.`
        : `Beside the network that ignores risk, it ${againstBaseline(result, withoutPenalties)}.`),
    withoutPins && `The pins ${against(withoutPins)}`,
    limitsRemark(result),
  );
}

const remarksOn = ({ kind, elevationM, onCoast, leadKm, pinned, joins }: NetworkNode): string =>
  [
    kind === 'branchingUnit' && depthText(elevationM),
    onCoast && 'on the coast',
    leadKm && `${formatKm(leadKm)} to the shore`,
    joins && JOINS[joins],
    pinned && 'pinned',
  ]
    .filter(Boolean)
    .join(', ');

function nodesText(title: string, nodes: NetworkNode[], currency: string): string | undefined {
  const rows = nodes.map((node) => [
    node.region && node.region !== node.name ? `${node.name} (${node.region})` : node.name,
    placeText(node.lon, node.lat),
    formatMoney(node.cost, currency),
    remarksOn(node),
  ]);
  return rows.length ? lines(title, table('llrl', rows)) : undefined;
}

function segmentsText(result: Result): string | false {
  const rows = result.cables.map((cable) => [
    cable.name,
    endsText(result, cable),
    formatKm(cable.lengthKm),
    formatMoney(cable.cost, result.currency),
    cable.risk.total > 0 ? `risk ${formatMoney(cable.risk.total, result.currency)}` : '',
  ]);
  return rows.length > 0 && lines('Segments', table('llrrl', rows));
}

function methodText(result: Result): string {
  const { optimality, lowerBound, grid, sources, currency } = result;
  const money = (amount: number): string => formatMoney(amount, currency);
  return lines(
    standing(result),
    lowerBound !== undefined &&
      `Lower bound on ${hasRisk(result) ? 'cost plus risk' : 'cost'}: ${money(lowerBound)}, against this network’s ${money(objectiveOf(result))}.`,
    optimality !== 'given' &&
      `Grid: ${formatNumber(grid.columns)} x ${formatNumber(grid.rows)} at ${formatKm(grid.cellKm)}, ${boundsText(grid.bounds)}.`,
    sources.length > 0 &&
      `Bathymetry: ${sources.map(({ name, cellKm }) => `${name} (${formatKm(cellKm)})`).join(', ')}. Not for navigation.`,
  );
}

function alternativesText({ alternatives, cost, risk, currency }: Result): string | undefined {
  if (!alternatives) return undefined;
  if (!alternatives.length) return 'Alternatives: no other network was found.';
  const isRisky = [risk, ...alternatives.map((other) => other.risk)].some(({ total }) => total > 0);
  const rows = alternatives.map((other, i) => [
    `${i + 1}`,
    signedMoney(other.cost.total - cost.total, currency),
    ...(isRisky ? [`risk ${signedMoney(other.risk.total - risk.total, currency)}`] : []),
    formatKm(other.lengthKm),
    countOf(unitCountOf(other), 'unit'),
    other.differences?.join('; ') ?? '',
  ]);
  return lines('Alternatives', table(isRisky ? 'rrrrll' : 'rrrll', rows));
}

export function resultText(result: Result, title: string, scenario?: Scenario): string {
  const { nodes, currency } = result;
  const ofKind = (kind: NetworkNode['kind']): NetworkNode[] => nodes.filter((node) => node.kind === kind && !node.role);
  const estimate = scenario && result.budget && estimateOf(scenario, result);
  const headline = estimate ? `${estimate.toBuild} to build,` : formatMoney(result.cost.total, currency);
  return paragraphs(
    `${title}: ${headline} for ${describeLength(result)}`,
    costsText(result),
    scenario && owningText(new Cuts(scenario, result), result),
    baselinesText(result),
    scenario && protectionText(result, scenario),
    nodesText('Stations', ofKind('station'), currency),
    nodesText('Branching units', ofKind('branchingUnit'), currency),
    nodesText(
      'Cable ends and joints',
      nodes.filter(({ role }) => role),
      currency,
    ),
    segmentsText(result),
    landText(result),
    alternativesText(result),
    methodText(result),
  );
}
