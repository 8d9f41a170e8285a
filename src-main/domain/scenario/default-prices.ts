// Tells the figures that a scenario came with from those that somebody chose, so that a report does not pass one off as the other.
import { checkLimitsOf, DEFAULT_CHECK_LIMITS, limitSetOf } from './check-limits';
import { DEFAULT_STATION_COST, PRESETS, type Prices } from './presets';
import type { CheckLimits, Scenario } from './scenario';

// What a new hazard and a new existing line start with. Indicative, and meant to be edited.
export const USUAL_HAZARD = { bufferKm: 5, penaltyPerKm: 50_000 };
export const USUAL_CROSSING = { crossingCost: 100_000, separationDepths: 3 };

type NamedPrice = [name: string, price: number | undefined];

function presetPricesOf({ cable, branchingUnits, repeaters, terrain }: Prices): NamedPrice[] {
  const { types = [] } = cable;
  const typesCoverAll = types.some(({ maxDepthM }) => maxDepthM === undefined);
  return [
    ...types.map(({ name, costPerKm }): NamedPrice => [`${name.toLowerCase()} cable`, costPerKm]),
    ['cable', typesCoverAll ? undefined : cable.costPerKm],
    ['cable on land', cable.landCostPerKm],
    ['burial', cable.burial?.costPerKm],
    ['repeaters', repeaters?.cost],
    ['branching units', branchingUnits.cost],
    ['the slope penalty', terrain?.slopePenalty?.perKmPerDeg],
  ];
}

/** Names the prices that equal Seabranch's own, and says whether there are any others. */
export function defaultPricesOf(scenario: Scenario): { names: string[]; hasOthers: boolean } {
  const {
    regions,
    existingLines = [],
    hazards = [],
    zones = [],
    hazardRasters = [],
    branchingUnits,
    extend,
  } = scenario;
  const defaults: NamedPrice[] = [
    ...presetPricesOf(PRESETS[scenario.cable.types?.length ? 'engineering' : 'flat'].prices),
    ['landing stations', DEFAULT_STATION_COST],
    ['crossings', USUAL_CROSSING.crossingCost],
    ['hazard penalties', USUAL_HAZARD.penaltyPerKm],
  ];
  const landings = regions.flatMap(({ stations = [], coast }) => [...stations, ...(coast ? [coast] : [])]);
  const given = [
    ...presetPricesOf(scenario),
    ...landings.map(({ cost }): NamedPrice => ['landing stations', cost]),
    ...existingLines.map(({ crossingCost }): NamedPrice => ['crossings', crossingCost]),
    ...hazards.map(({ penaltyPerKm }): NamedPrice => ['hazard penalties', penaltyPerKm]),
  ].filter(([, price]) => price !== undefined);
  const isDefault = ([name, price]: NamedPrice): boolean =>
    defaults.some((other) => other[0] === name && other[1] === price);

  const changed = new Set(given.filter((price) => !isDefault(price)).map(([name]) => name));
  const untouched = new Set(given.filter(isDefault).map(([name]) => name));
  const hasPricesWithNoDefault =
    zones.some((zone) => zone.cableCostFactor !== undefined || zone.branchingUnitCost !== undefined) ||
    Boolean(hazardRasters.length || branchingUnits.depthPrices?.length || branchingUnits.extraBranchCost || extend);
  return {
    names: [...untouched].map((name) => (changed.has(name) ? `some ${name}` : name)),
    hasOthers: changed.size > 0 || hasPricesWithNoDefault,
  };
}

export function hasDefaultLimits(scenario: Scenario): boolean {
  const limits = Object.entries(checkLimitsOf(scenario)) as [keyof CheckLimits, number][];
  return limitSetOf(scenario) !== undefined || limits.every(([field, limit]) => limit === DEFAULT_CHECK_LIMITS[field]);
}
