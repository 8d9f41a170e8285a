// The zones, hazards and existing lines that bear on a route. A scenario may hold those of the whole world.
import type { Result } from '../../domain/result/result';
import type { ExistingLine, Hazard, HazardRaster, Scenario, Zone } from '../../domain/scenario/scenario';
import { formatNumber, listOf } from '../../domain/text/format';
import { NEAR_ROUTE_KM, nearnessTo, type Nearness } from '../listings/nearness';
import type { Content } from '../markup';
import { tableOf, text } from '../tables/table';
import { capitalised, htmlTable, note, subheading } from './parts';
import { clauses, ifSet, type Price } from './phrases';

/** An imported layer may hold thousands of shapes, even near the route. */
const MOST_ROWS = 40;
const MOST_NAMES = 100;

interface Feature {
  name: string;
  kind: string;
  effect: string;
  /** Absent for one that counts wherever it lies. */
  nearness?: Nearness;
}

const zoneEffect = (zone: Zone, price: Price): string =>
  clauses(
    zone.forbidden && 'forbidden',
    zone.allowLand && 'cable may cross land',
    ifSet(zone.cableCostFactor, (factor) => `cable and burial at ${factor} times the price`),
    ifSet(zone.branchingUnitCost, (cost) => `units at ${price(cost)}`),
    zone.noBranchingUnits && 'no units',
    ifSet(zone.cableType, (type) => `${type} or dearer`),
    zone.noBurial && 'no burial',
    ifSet(zone.burialCostFactor, (factor) => `burial at ${factor} times the price`),
    ifSet(zone.faultFactor, (factor) => `${factor} times the faults`),
  );

const hazardEffect = ({ forbidden, penaltyPerKm = 0, bufferKm }: Hazard, price: Price): string =>
  `${forbidden ? 'forbidden' : `risk of ${price(penaltyPerKm)} a km`}${bufferKm ? ` within ${bufferKm} km` : ''}`;

const rasterEffect = ({ weight, forbiddenAbove, faultFactorPerUnit }: HazardRaster, price: Price): string =>
  clauses(
    !!weight && `risk of ${price(weight)} a km for each unit of its value`,
    ifSet(forbiddenAbove, (most) => `forbidden above ${most}`),
    !!faultFactorPerUnit && `faults multiplied by 1 + ${faultFactorPerUnit} times its value`,
  );

function lineEffect(line: ExistingLine, { cable }: Scenario, price: Price): string {
  const { joins, crossingCost = 0, separationDepths, separationPenaltyPerKm = cable.costPerKm } = line;
  return clauses(
    joins && `carries traffic between ${listOf(joins)}`,
    `${price(crossingCost)} a crossing`,
    !!separationDepths && `risk of ${price(separationPenaltyPerKm)} a km within ${separationDepths} water depths`,
  );
}

function featuresOf(scenario: Scenario, { cables }: Result, price: Price): Feature[] {
  const { zones = [], hazards = [], hazardRasters = [], existingLines = [] } = scenario;
  const nearnessOf = nearnessTo(cables);
  return [
    ...zones.map((zone, i) => ({
      name: zone.name ?? `Zone ${i + 1}`,
      kind: 'Zone',
      effect: zoneEffect(zone, price),
      nearness: nearnessOf(zone),
    })),
    ...hazards.map((hazard) => ({
      name: hazard.name,
      kind: 'Hazard',
      effect: hazardEffect(hazard, price),
      nearness: nearnessOf(hazard),
    })),
    ...hazardRasters.map((raster) => ({ name: raster.name, kind: 'Hazard grid', effect: rasterEffect(raster, price) })),
    ...existingLines.map((line) => ({
      name: line.name,
      kind: line.kind === 'pipeline' ? 'Pipeline' : 'Existing cable',
      effect: lineEffect(line, scenario, price),
      nearness: line.joins ? undefined : nearnessOf(line),
    })),
  ];
}

/** Features that differ only in name share a row. Those that the route only comes near are last. */
function rowsOf(features: Feature[]): Feature[][] {
  const rows = new Map<string, Feature[]>();
  for (const feature of features) {
    const key = JSON.stringify([feature.kind, feature.effect, feature.nearness]);
    if (!rows.has(key)) rows.set(key, []);
    rows.get(key)!.push(feature);
  }
  const isOnlyNear = ([{ nearness }]: Feature[]): number => Number(nearness === 'near');
  return [...rows.values()].sort((a, b) => isOnlyNear(a) - isOnlyNear(b));
}

function namesOf(row: Feature[]): string {
  const names = [...new Set(row.map(({ name }) => name))];
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join('; ') + (rest > 0 ? `; and ${formatNumber(rest)} more` : '');
}

export function nearbyFeatures(scenario: Scenario, result: Result, price: Price): Content {
  const all = featuresOf(scenario, result, price);
  const nearby = all.filter(({ nearness }) => nearness !== 'far');
  const rows = rowsOf(nearby);
  const table = tableOf(rows.slice(0, MOST_ROWS), [
    [text('Name'), namesOf],
    [text('Kind'), ([{ kind }]) => kind],
    [text('The route'), ([{ nearness }]) => (nearness ? (nearness === 'met' ? 'Crosses' : 'Passes') : null)],
    [text('Effect'), ([{ effect }]) => capitalised(effect || 'none')],
  ]);
  const unlisted = rows.slice(MOST_ROWS).flat().length;
  const far = all.length - nearby.length;
  return (
    all.length > 0 && [
      subheading(`Zones, hazards and existing lines within ${NEAR_ROUTE_KM} km of the route`),
      rows.length > 0 && htmlTable(table, '', 'features'),
      unlisted + far > 0 &&
        note(
          !rows.length && 'There are none.',
          unlisted > 0 && `Another ${formatNumber(unlisted)} are as near.`,
          far > 0 && `The scenario has ${formatNumber(far)} farther off.`,
        ),
    ]
  );
}
