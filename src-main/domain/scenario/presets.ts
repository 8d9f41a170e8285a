import { LIMIT_SETS } from './check-limits';
import { SCENARIO_VERSION, type Scenario } from './scenario';

/** The fields that a preset replaces. */
export type Prices = Pick<
  Scenario,
  'cable' | 'branchingUnits' | 'terrain' | 'repeaters' | 'faults' | 'ship' | 'budget'
>;

/** The paper's price, which is also that of a station list with none. */
export const DEFAULT_STATION_COST = 10_000_000;

/** Most real systems land in buildings that exist, and their budgets show it. */
export const ENGINEERING_STATION_COST = 2_000_000;

/** About five times the price of cable: a route goes that much further round to spare itself a permit. */
export const DEFAULT_TRANSIT_PER_KM = 100_000;

/** Every figure is indicative, and meant to be edited. */
export const PRESETS = {
  flat: {
    label: 'Flat price',
    summary: 'One price for every kilometre of seabed, as in Wang and others (2021).',
    prices: { cable: { costPerKm: 25_000 }, branchingUnits: { cost: 1_000_000 } },
  },
  engineering: {
    label: 'Engineering',
    summary: 'Armour by depth, ship time, repeaters, faults and a budget, at prices set from real systems’ budgets.',
    prices: {
      // As it leaves the factory. Laying is the ship's days, and so is burial but for the plough and its wear.
      cable: {
        costPerKm: 18_000,
        types: [
          { name: 'Double armour', maxDepthM: 200, costPerKm: 30_000, tonnesPerKm: 4 },
          { name: 'Single armour', maxDepthM: 1200, costPerKm: 25_000, tonnesPerKm: 2 },
          { name: 'Lightweight protected', maxDepthM: 3000, costPerKm: 20_000, tonnesPerKm: 0.9 },
          { name: 'Lightweight', costPerKm: 18_000, tonnesPerKm: 0.6 },
        ],
        slackPercent: 2,
        burial: { maxDepthM: 1000, costPerKm: 2000, slackPercent: 0.5, maxSlopeDeg: 20 },
        landCostPerKm: 60_000,
      },
      terrain: { slopePenalty: { fromDeg: 10, perKmPerDeg: 3000 } },
      branchingUnits: { cost: 1_000_000, minDepthM: 50, maxSlopeDeg: 10 },
      repeaters: { spacingKm: 70, cost: 200_000, minSpanKm: 400, minDepthM: 50 },
      // Of exposed cable. Buried, the first two are the 0.5 and 0.2 that fit the world's record.
      faults: {
        byDepth: [
          { maxDepthM: 200, perThousandKmYear: 2 },
          { maxDepthM: 1000, perThousandKmYear: 0.8 },
          { perThousandKmYear: 0.025 },
        ],
        buriedFactor: 0.25,
        repairCost: 1_500_000,
        repairDays: 30,
        years: 25,
        discountPercent: 8,
        maintenancePercent: 2,
      },
      ship: {
        dayRate: 100_000,
        layKmPerDay: 150,
        ploughKmPerDay: 15,
        daysPerLanding: 2,
        daysPerUnit: 2,
        daysPerCrossing: 0.5,
        capacityTonnes: 6000,
      },
      budget: [
        { name: 'Route survey', perKm: 2000 },
        { name: 'Permits', perStation: 300_000 },
        { name: 'Mobilisation', fixed: 2_000_000 },
        { name: 'Spares', percent: 2 },
        { name: 'Contingency', percent: 10 },
      ],
    },
  },
} satisfies Record<string, { label: string; summary: string; prices: Prices }>;

export type PresetName = keyof typeof PRESETS;

/** What a new station starts at. The lower price was fitted with the Engineering preset's cable, so it goes with that. */
export function usualStationCost({ cable }: Pick<Scenario, 'cable'>): number {
  const isEngineering = PRESETS.engineering.prices.cable.types.some((usual) =>
    cable.types?.some(({ name, costPerKm }) => name === usual.name && costPerKm === usual.costPerKm),
  );
  return isEngineering ? ENGINEERING_STATION_COST : DEFAULT_STATION_COST;
}

/** A greatest depth or slope is a rule and no price, so it stays. */
export function withPreset(scenario: Scenario, preset: PresetName): Scenario {
  const { terrain: { slopePenalty, ...rules } = {}, repeaters, faults, ship, budget, ...rest } = scenario;
  const prices: Prices = structuredClone(PRESETS[preset].prices);
  const terrain = { ...rules, ...prices.terrain };
  return { ...rest, ...prices, ...(Object.keys(terrain).length > 0 && { terrain }) };
}

export const newScenario = (name: string): Scenario => ({
  version: SCENARIO_VERSION,
  name,
  ...structuredClone(PRESETS.engineering.prices),
  regions: [],
  territorialSeas: { transitPerKm: DEFAULT_TRANSIT_PER_KM },
  checks: { enforce: true, ...LIMIT_SETS.ship.limits },
});
