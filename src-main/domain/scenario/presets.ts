import { LIMIT_SETS } from './check-limits';
import { SCENARIO_VERSION, type Scenario } from './scenario';

/** The fields that a preset replaces. */
export type Prices = Pick<Scenario, 'cable' | 'branchingUnits' | 'terrain' | 'repeaters'>;

export const DEFAULT_STATION_COST = 10_000_000;

/** Every figure is indicative, and meant to be edited. */
export const PRESETS = {
  flat: {
    label: 'Flat price',
    summary: 'One price for every kilometre of seabed, as in Wang and others (2021).',
    prices: { cable: { costPerKm: 25_000 }, branchingUnits: { cost: 1_000_000 } },
  },
  engineering: {
    label: 'Engineering',
    summary: 'Armour by depth, burial, slack, repeaters and a penalty for steep ground.',
    prices: {
      cable: {
        costPerKm: 25_000,
        types: [
          { name: 'Double armour', maxDepthM: 200, costPerKm: 85_000 },
          { name: 'Single armour', maxDepthM: 1200, costPerKm: 55_000 },
          { name: 'Lightweight protected', maxDepthM: 3000, costPerKm: 32_000 },
          { name: 'Lightweight', costPerKm: 25_000 },
        ],
        slackPercent: 2,
        burial: { maxDepthM: 1000, costPerKm: 20_000, slackPercent: 0.5, maxSlopeDeg: 20 },
        landCostPerKm: 120_000,
      },
      terrain: { slopePenalty: { fromDeg: 10, perKmPerDeg: 3000 } },
      branchingUnits: { cost: 1_500_000, minDepthM: 50, maxSlopeDeg: 10 },
      repeaters: { spacingKm: 70, cost: 200_000, minSpanKm: 400 },
    },
  },
} satisfies Record<string, { label: string; summary: string; prices: Prices }>;

export type PresetName = keyof typeof PRESETS;

/** A greatest depth or slope is a rule and no price, so it stays. */
export function withPreset(scenario: Scenario, preset: PresetName): Scenario {
  const { terrain: { slopePenalty, ...rules } = {}, repeaters, ...rest } = scenario;
  const prices: Prices = structuredClone(PRESETS[preset].prices);
  const terrain = { ...rules, ...prices.terrain };
  return { ...rest, ...prices, ...(Object.keys(terrain).length > 0 && { terrain }) };
}

export const newScenario = (name: string): Scenario => ({
  version: SCENARIO_VERSION,
  name,
  ...structuredClone(PRESETS.engineering.prices),
  regions: [],
  checks: { enforce: true, ...LIMIT_SETS.ship.limits },
});
