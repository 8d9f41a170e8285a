import {
  BORDERS_CREDIT,
  BOUNDARY_CAVEAT,
  EPSG_CREDIT,
  PLACES_CREDIT,
  TERRITORIAL_SEAS_CREDIT,
} from '../../domain/atlas';
import { fileNameOf, formatKm, formatMoney, formatNumber, listOf } from '../../domain/text/format';
import { wrapLon } from '../../domain/geo/geodesy';
import type { Result } from '../../domain/result/result';
import { describeStraight, landfallOf } from '../../domain/route/landfalls';
import { defaultPricesOf, hasDefaultLimits } from '../../domain/scenario/default-prices';
import { enforcedLimitsOf } from '../../domain/scenario/check-limits';
import { DEFAULT_CURRENCY, type Scenario } from '../../domain/scenario/scenario';
import { html } from '../markup';
import type { ReportInput } from '../report-input';
import { tableOf, text } from '../tables/table';
import { nearbyFeatures } from './nearby-features';
import { owningFacts } from './owning-facts';
import { bullets, facts, htmlTable, note, placeText, subheading, together, type Section } from './parts';
import { clauses, ifSet, type Price } from './phrases';
import { protectionFacts } from './resilience';

const metres = (depthM: number): string => `${formatNumber(depthM)} m`;

function cableFacts({ cable, repeaters, ship }: Scenario, price: Price): [string, string | false][] {
  const types = [...(cable.types ?? [])].sort((a, b) => (a.maxDepthM ?? Infinity) - (b.maxDepthM ?? Infinity));
  const slack = (percent?: number): string | false => ifSet(percent, (value) => `${value}% slack`);
  const coversAll = types.some(({ maxDepthM }) => maxDepthM === undefined);
  return [
    ...types.map(({ name, costPerKm, maxDepthM, slackPercent, tonnesPerKm }, i): [string, string] => {
      const depths =
        maxDepthM === undefined ? (i ? 'in deeper water' : 'at any depth') : `down to ${metres(maxDepthM)}`;
      return [
        name,
        clauses(
          `${price(costPerKm)} a km, ${depths}`,
          slack(slackPercent),
          ifSet(tonnesPerKm, (tonnes) => `${tonnes} t a km`),
        ),
      ];
    }),
    ['Cable', !coversAll && `${price(cable.costPerKm)} a km${types.length ? ', in deeper water' : ''}`],
    ['Cable on land', ifSet(cable.landCostPerKm, (cost) => `${price(cost)} a km`)],
    ['Slack', cable.slackPercent ? `${cable.slackPercent}%, unless stated` : !types.length && !cable.burial && 'None'],
    [
      'Burial',
      ifSet(cable.burial, (burial) =>
        clauses(
          `${!burial.costPerKm && ship?.dayRate ? 'Paid in the ship’s days' : `${price(burial.costPerKm)} a km`}, down to ${metres(burial.maxDepthM)}`,
          ifSet(burial.maxSlopeDeg, (slopeDeg) => `on slopes up to ${slopeDeg}°`),
          slack(burial.slackPercent),
        ),
      ),
    ],
    [
      'Repeaters',
      ifSet(repeaters, ({ cost, spacingKm, minSpanKm, minDepthM }) =>
        clauses(
          `${price(cost)} each, at most ${spacingKm} km apart`,
          !!minSpanKm && `none on spans of up to ${minSpanKm} km from station to station`,
          !!minDepthM && `in ${metres(minDepthM)} of water or more where that spacing allows`,
        ),
      ),
    ],
  ];
}

function ruleFacts(
  { branchingUnits: units, terrain = {}, land, maxCablesPerStation }: Scenario,
  price: Price,
): [string, string | false][] {
  const { maxBranches = 3, extraBranchCost = 0, depthPrices = [] } = units;
  const branches =
    maxBranches > 3
      ? `up to ${maxBranches} branches, each beyond three at ${price(extraBranchCost)}`
      : 'three branches';
  return [
    [
      'Branching units',
      clauses(
        `${price(units.cost)} each`,
        ...depthPrices.map(({ cost, fromDepthM }) => `${price(cost)} from ${metres(fromDepthM)} down`),
        branches,
      ),
    ],
    [
      'No units',
      clauses(
        ifSet(units.minDepthM, (depthM) => `shallower than ${metres(depthM)}`),
        ifSet(units.maxDepthM, (depthM) => `deeper than ${metres(depthM)}`),
        ifSet(units.maxSlopeDeg, (slopeDeg) => `on slopes over ${slopeDeg}°`),
      ),
    ],
    [
      'No cable',
      clauses(
        ifSet(terrain.maxDepthM, (depthM) => `deeper than ${metres(depthM)}`),
        ifSet(terrain.maxSlopeDeg, (slopeDeg) => `on slopes over ${slopeDeg}°`),
      ),
    ],
    [
      'Slope penalty',
      ifSet(
        terrain.slopePenalty,
        ({ perKmPerDeg, fromDeg }) => `Risk of ${price(perKmPerDeg)} a km for each degree over ${fromDeg}°`,
      ),
    ],
    [
      'Land',
      land === 'allow'
        ? 'May be crossed, like seabed'
        : 'Avoided, but for a station’s lead to the shore and in zones that allow it',
    ],
    [
      'Cables at a station',
      maxCablesPerStation ? `At most ${maxCablesPerStation}` : 'Any number: a station may pass traffic on',
    ],
  ];
}

function approachFacts(scenario: Scenario, { nodes }: Result, price: Price): [string, string | false][] {
  const shoreKm = enforcedLimitsOf(scenario)?.minShoreDistanceKm;
  const { transitPerKm, exempt = [] } = scenario.territorialSeas ?? {};
  const designed = nodes.flatMap((node) => {
    const landfall = landfallOf(scenario, node);
    const straight = landfall && describeStraight(landfall);
    return landfall ? `${node.name} by its beach manhole${straight ? `, then ${straight}` : ''}` : [];
  });
  return [
    [
      'Off the shore',
      !!shoreKm && `At least ${shoreKm} km, but for the way out from a landing or a breach that is cheaper`,
    ],
    ['Landfalls', designed.length > 0 && clauses(...designed, 'any other station at the shore that is nearest it')],
    [
      'Territorial seas',
      !!transitPerKm &&
        clauses(
          `risk of ${price(transitPerKm)} a km in those of a country in which no region lies`,
          exempt.length > 0 && `none for ${listOf(exempt)}`,
        ),
    ],
  ];
}

function originOfFigures(scenario: Scenario): string[] {
  const { names, hasOthers } = defaultPricesOf(scenario);
  const prices = !names.length
    ? 'Prices are as the scenario gives them.'
    : hasOthers
      ? `Seabranch’s indicative defaults stand unchanged for ${listOf(names)}. The other prices are as the scenario gives them.`
      : 'All prices are Seabranch’s indicative defaults, unchanged.';
  const limits = hasDefaultLimits(scenario)
    ? 'Seabranch’s defaults'
    : 'as the scenario gives them, or else Seabranch’s defaults';
  const enforced = enforcedLimitsOf(scenario);
  const steering = enforced
    ? `They steer the route: a kilometre that breaks a soft limit carries ${formatMoney(enforced.breachPerKm, scenario.currency ?? DEFAULT_CURRENCY)} of risk.`
    : 'They only report, and do not steer the route.';
  return [prices, `The limits of the checks are ${limits}.`, steering];
}

export function assumptionsSection({ planning: { scenario }, result }: ReportInput): Section {
  const price: Price = (amount) => formatMoney(amount, result.currency);
  const { bounds, cellKm, columns, rows } = result.grid;
  const area = [placeText(wrapLon(bounds[0]), bounds[1]), placeText(wrapLon(bounds[2]), bounds[3])].join(' to ');
  return {
    title: 'Assumptions',
    body: [
      facts([
        ...cableFacts(scenario, price),
        ...ruleFacts(scenario, price),
        ...approachFacts(scenario, result, price),
        ...owningFacts(scenario, result.currency),
        ...protectionFacts(scenario, price),
        [
          'Planning grid',
          result.optimality !== 'given' &&
            `${formatNumber(columns)} × ${formatNumber(rows)} nodes, ${formatKm(cellKm)} apart, from ${area}`,
        ],
        ['Lengths', 'Measured along the route on the WGS84 ellipsoid, over bathymetry interpolated between samples'],
      ]),
      note(...originOfFigures(scenario), 'Nothing here is a quotation.'),
      nearbyFeatures(scenario, result, price),
      result.warnings.length > 0 && [subheading('Notes on this result'), bullets(result.warnings)],
    ],
  };
}

export function sourcesSection({ result: { sources }, planning: { scenario } }: ReportInput): Section {
  const credits = [...new Set(sources.map(({ credit }) => credit))];
  const table = tableOf(
    credits.map((credit) => ({ credit, files: sources.filter((source) => source.credit === credit) })),
    [
      [text('Bathymetry'), ({ files }) => listOf(files.map(({ name }) => name))],
      [text('Cell size'), ({ files }) => [...new Set(files.map(({ cellKm }) => formatKm(cellKm)))].join(', ')],
      [text('Credit'), ({ credit }) => credit || 'Not stated in the file'],
    ],
  );
  const rasters = (scenario.hazardRasters ?? []).map(({ name, file }) => `${name} (${fileNameOf(file)})`);
  return {
    title: 'Data sources',
    // The warning must not be left alone on a last page.
    body: together(
      html`${sources.length > 0 && htmlTable(table, '', 'sources')}
        ${rasters.length > 0 && note(`Hazard grids, supplied by the planner: ${listOf(rasters)}.`)}
        ${note(`${[BORDERS_CREDIT, PLACES_CREDIT, TERRITORIAL_SEAS_CREDIT, EPSG_CREDIT].join('. ')}. ${BOUNDARY_CAVEAT}`)}
        <p class="warning">
          <strong>Not for navigation.</strong> This is a desk study, made with Seabranch from gridded bathymetry that
          may be interpolated or predicted rather than sounded. The route must be surveyed before any cable is ordered
          or laid.
        </p>`,
    ),
  };
}
