import type { CableType, Scenario } from './scenario';

export const DEFAULT_TYPE_NAME = 'Cable';
export const LAND_TYPE_NAME = 'Land cable';

/** The types that a scenario can lay at sea, heaviest first: the shallower its limit, the heavier a type. */
export function seaTypesOf({ cable }: Scenario): CableType[] {
  const types = [...(cable.types ?? [])].sort((a, b) => (a.maxDepthM ?? Infinity) - (b.maxDepthM ?? Infinity));
  const coversAll = types.some(({ maxDepthM }) => maxDepthM === undefined);
  return coversAll ? types : [...types, { name: DEFAULT_TYPE_NAME, costPerKm: cable.costPerKm }];
}

export function landTypeOf(scenario: Scenario): CableType {
  const { landCostPerKm } = scenario.cable;
  return landCostPerKm === undefined ? seaTypesOf(scenario)[0] : { name: LAND_TYPE_NAME, costPerKm: landCostPerKm };
}

/** Every type that a leg may name. */
export const cableTypesOf = (scenario: Scenario): CableType[] => [
  ...seaTypesOf(scenario),
  ...(scenario.cable.landCostPerKm === undefined ? [] : [landTypeOf(scenario)]),
];
