// Tells the figures that a scenario came with from those that somebody chose, so that a report does not pass one off as the other.
import { usualBurial } from './burial-price';
import { checkLimitsOf, DEFAULT_CHECK_LIMITS, limitSetOf } from './check-limits';
import { DEFAULT_STATION_COST, DEFAULT_TRANSIT_PER_KM, PRESETS, usualStationCost, type Prices } from './presets';
import type { CheckLimits, Scenario } from './scenario';

// What a new hazard and a new existing line start with. Indicative, and meant to be edited.
export const USUAL_HAZARD = { bufferKm: 5, penaltyPerKm: 50_000 };
export const USUAL_CROSSING = { crossingCost: 100_000, separationDepths: 3 };

/** The Engineering preset's prices before it had a ship. Projects made then still hold them. */
const FORMER_ENGINEERING: Prices = {
  cable: {
    costPerKm: 25_000,
    types: [
      { name: 'Double armour', maxDepthM: 200, costPerKm: 85_000 },
      { name: 'Single armour', maxDepthM: 1200, costPerKm: 55_000 },
      { name: 'Lightweight protected', maxDepthM: 3000, costPerKm: 32_000 },
      { name: 'Lightweight', costPerKm: 25_000 },
    ],
    burial: { maxDepthM: 1000, costPerKm: 20_000 },
    landCostPerKm: 120_000,
  },
  terrain: { slopePenalty: { fromDeg: 10, perKmPerDeg: 3000 } },
  branchingUnits: { cost: 1_500_000 },
  repeaters: { spacingKm: 70, cost: 200_000 },
};

type NamedPrice = [name: string, price: number | undefined];

function networkPricesOf({ cable, branchingUnits, repeaters }: Prices): NamedPrice[] {
  const { types = [] } = cable;
  const typesCoverAll = types.some(({ maxDepthM }) => maxDepthM === undefined);
  return [
    ...types.map(({ name, costPerKm }): NamedPrice => [`${name.toLowerCase()} cable`, costPerKm]),
    ['cable', typesCoverAll ? undefined : cable.costPerKm],
    ['cable on land', cable.landCostPerKm],
    ['burial', cable.burial?.costPerKm],
    ['repeaters', repeaters?.cost],
    ['branching units', branchingUnits.cost],
  ];
}

const installationPricesOf = ({ ship, budget = [] }: Prices): NamedPrice[] => [
  ['ship time', ship?.dayRate],
  ...budget.flatMap(({ name, fixed, perKm, perStation, percent }) =>
    [fixed, perKm, perStation, percent].map((price): NamedPrice => [name.toLowerCase(), price]),
  ),
];

const upkeepPricesOf = ({ faults }: Prices): NamedPrice[] => [
  ['repairs', faults?.repairCost],
  ['maintenance', faults?.maintenancePercent],
];

const slopePriceOf = ({ terrain }: Prices): NamedPrice => ['the slope penalty', terrain?.slopePenalty?.perKmPerDeg];

const isAmong = (prices: NamedPrice[], [name, price]: NamedPrice): boolean =>
  prices.some((other) => other[0] === name && other[1] === price);

/** The preset that a scenario most likely began with. */
function originOf(scenario: Scenario): Prices {
  if (!scenario.cable.types?.length) return PRESETS.flat.prices;
  const matchesIn = (prices: Prices): number =>
    networkPricesOf(scenario).filter((price) => isAmong(networkPricesOf(prices), price)).length;
  const { prices } = PRESETS.engineering;
  return matchesIn(prices) > matchesIn(FORMER_ENGINEERING) ? prices : FORMER_ENGINEERING;
}

function defaultsFor(scenario: Scenario): NamedPrice[] {
  const origin = originOf(scenario);
  return [
    ...networkPricesOf(origin),
    slopePriceOf(origin),
    ...installationPricesOf(PRESETS.engineering.prices),
    ...upkeepPricesOf(PRESETS.engineering.prices),
    ['burial', usualBurial(scenario).costPerKm],
    ['landing stations', DEFAULT_STATION_COST],
    ['landing stations', usualStationCost(scenario)],
    ['crossings', USUAL_CROSSING.crossingCost],
    ['hazard penalties', USUAL_HAZARD.penaltyPerKm],
    ['other countries’ waters', DEFAULT_TRANSIT_PER_KM],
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
  const defaults = defaultsFor(scenario);
  const landings = regions.flatMap(({ stations = [], coast }) => [...stations, ...(coast ? [coast] : [])]);
  const given = [
    ...networkPricesOf(scenario),
    slopePriceOf(scenario),
    ...installationPricesOf(scenario),
    ...upkeepPricesOf(scenario),
    ...landings.map(({ cost }): NamedPrice => ['landing stations', cost]),
    ...existingLines.map(({ crossingCost }): NamedPrice => ['crossings', crossingCost]),
    ...hazards.map(({ penaltyPerKm }): NamedPrice => ['hazard penalties', penaltyPerKm]),
    ['other countries’ waters', scenario.territorialSeas?.transitPerKm] satisfies NamedPrice,
  ].filter(([, price]) => price !== undefined);

  const changed = new Set(given.filter((price) => !isAmong(defaults, price)).map(([name]) => name));
  const untouched = new Set(given.filter((price) => isAmong(defaults, price)).map(([name]) => name));
  const hasPricesWithNoDefault =
    zones.some((zone) => (zone.cableCostFactor ?? zone.branchingUnitCost ?? zone.burialCostFactor) !== undefined) ||
    Boolean(hazardRasters.length || branchingUnits.depthPrices?.length || branchingUnits.extraBranchCost || extend);
  return {
    names: [...untouched].map((name) => (changed.has(name) ? `some ${name}` : name)),
    hasOthers: changed.size > 0 || hasPricesWithNoDefault,
  };
}

/** Whether what it costs to build, stations aside, rests on the very prices that were set from real systems' budgets. */
export function hasFittedPrices(scenario: Scenario): boolean {
  const [own, fitted] = [scenario, PRESETS.engineering.prices].map((prices: Prices) =>
    JSON.stringify([
      networkPricesOf(prices),
      installationPricesOf(prices),
      prices.ship?.layKmPerDay,
      prices.ship?.ploughKmPerDay,
    ]),
  );
  return own === fitted;
}

export function hasDefaultLimits(scenario: Scenario): boolean {
  const limits = Object.entries(checkLimitsOf(scenario)) as [keyof CheckLimits, number][];
  return limitSetOf(scenario) !== undefined || limits.every(([field, limit]) => limit === DEFAULT_CHECK_LIMITS[field]);
}
