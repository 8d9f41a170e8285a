// Sections on what else the network might have been: its extension and pins, another result, the next best.
import { JOIN_LABELS } from '../../domain/result/bill';
import { compareResults, formatDifference, formatFigure } from '../../domain/result/compare';
import { listOf } from '../../domain/text/format';
import { againstBaseline, describeChange, hasRisk, RANKED_WITH_RISK } from '../../domain/result/wording';
import { unitCountOf } from '../../domain/result/topology';
import type { Maps } from '../drawings/maps';
import { html } from '../markup';
import { titleOf, type ReportInput } from '../report-input';
import { figure, money, tableOf, text } from '../tables/table';
import { bullets, htmlTable, note, paragraph, placeText, subheading, type Section } from './parts';

export function extensionSection({
  planning: { scenario },
  result: { nodes, currency },
}: ReportInput): Section | false {
  const joins = nodes.filter((node) => node.joins);
  if (!scenario.extend || !joins.length) return false;
  const table = tableOf(joins, [
    [text('Joined at'), ({ name }) => name],
    [text('By way of'), (node) => `A ${JOIN_LABELS[node.joins!]}`],
    [text('Position'), ({ lon, lat }) => placeText(lon, lat)],
    [money('Cost'), ({ cost }) => cost],
  ]);
  const about = `The network extends “${scenario.extend.name}”. Only what is new is counted in its costs and lengths.`;
  return { title: 'The cable being extended', body: [paragraph(about), htmlTable(table, currency)] };
}

export function pinsSection({ planning: { scenario }, result }: ReportInput): Section | false {
  const { stations = [], units = [], waypoints = [], topology = [] } = scenario.pins ?? {};
  const pins = [
    ...stations.map(
      ({ region, station }) =>
        `${station} is ${scenario.protection?.dualLanding?.includes(region) ? 'a' : 'the'} station of ${region}.`,
    ),
    ...units.map(({ name, lon, lat }) => `${name} stands at ${placeText(lon, lat)}.`),
    ...waypoints.map(
      ({ lon, lat, side }) =>
        `${side ? `The segment towards ${listOf(side)}` : 'The route'} passes ${placeText(lon, lat)}.`,
    ),
    ...(topology.length ? ['The topology is kept: which stations and units each segment joins.'] : []),
  ];
  if (!pins.length || result.optimality === 'given') return false;
  const price =
    result.withoutPins &&
    `With them it ${againstBaseline(result, result.withoutPins)} than the best network without them.`;
  return {
    title: 'Pins',
    body: [
      paragraph('The planner fixed these choices, and the rest of the network was optimised around them.', price),
      bullets(pins),
    ],
  };
}

export function comparisonSection(input: ReportInput, maps: Maps): Section | false {
  const { result, comparison } = input;
  if (!comparison) return false;
  const isGiven = [result, comparison.result].map(({ optimality }) => optimality === 'given');
  const againstOptimum = isGiven[0] !== isGiven[1];
  const ownName = againstOptimum
    ? isGiven[0]
      ? 'Given route'
      : 'Optimum'
    : titleOf(input) === comparison.name
      ? 'This report'
      : titleOf(input);
  const names = [ownName, comparison.name];
  const results = [result, comparison.result];
  // A given route is measured against the optimum, whichever of them the report is about.
  if (againstOptimum && isGiven[0]) [names, results].forEach((pair) => pair.reverse());
  const [a, b] = results;
  const { figures, stations, sameCurrency } = compareResults(a, b);
  const table = tableOf(
    Object.values(figures).filter((row) => row.a || row.b),
    [
      [text('Figure'), ({ label }) => label],
      [figure(names[0], 0), (row) => formatFigure(row.a, row.unit, a.currency)],
      [figure(names[1], 0), (row) => formatFigure(row.b, row.unit, b.currency)],
      [
        figure('Difference', 0),
        ({ difference, unit }) =>
          unit !== 'money' || sameCurrency ? formatDifference(difference, unit, a.currency) : null,
      ],
    ],
  );
  const [object, subject] = againstOptimum ? ['the optimum', 'The given route'] : names.map((name) => `“${name}”`);
  const baseline = { cost: a.cost.total, risk: a.risk.total };
  return {
    title: againstOptimum ? 'The given route beside the optimum' : `Comparison with ${comparison.name}`,
    body: [
      paragraph(
        sameCurrency
          ? `${subject} ${againstBaseline(b, baseline)} than ${object}.`
          : 'The two are priced in different currencies, so their costs are not compared.',
      ),
      htmlTable(table, ''),
      stations.length
        ? bullets(stations.map((change) => describeChange(change, names)))
        : note('Both land at the same stations.'),
      isGiven[1] &&
        comparison.result.warnings.length > 0 && [
          subheading(`Notes on ${comparison.name}`),
          bullets(comparison.result.warnings),
        ],
      maps.beside(ownName, comparison.name, comparison.result, 'full'),
    ],
  };
}

export function alternativesSection({ result }: ReportInput, maps: Maps): Section | false {
  const { alternatives, currency } = result;
  if (!alternatives) return false;
  if (!alternatives.length)
    return { title: 'Alternatives', body: paragraph('No other network was found that really differs from this one.') };
  const named = alternatives.map((other, i) => ({
    name: `Alternative ${i + 1}`,
    other,
    ...compareResults(result, other).figures,
  }));
  const table = tableOf(named, [
    [text('Network'), ({ name }) => name],
    [
      text('How it differs'),
      ({ other }) => (other.differences ?? []).map((line) => line.replace(/\.?$/, '.')).join(' '),
    ],
    [figure('Units', 0), ({ other }) => unitCountOf(other)],
    [figure('Length (km)', 1), ({ other }) => other.lengthKm],
    [money('Total cost'), ({ other }) => other.cost.total],
    [money('Extra cost'), ({ total }) => total.difference],
    [result, ...alternatives].some(hasRisk) && [money('Extra risk'), ({ risk }) => risk.difference],
  ]);
  return {
    title: 'Alternatives',
    body: html`${paragraph('The next best networks that differ in topology, in stations or in the side on which they pass an obstacle.', named.some(({ total }) => total.difference < 0) && RANKED_WITH_RISK)}
      ${htmlTable(table, currency)}
      <div class="pairs">${named.map(({ name, other }) => maps.beside('Best network', name, other, 'half'))}</div>`,
  };
}
