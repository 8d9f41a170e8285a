// What a network costs beyond its own bill: the lines of its budget, and its upkeep over the years.
import { faultsOf, lifeFactorOf } from '../scenario/faults';
import type { Scenario } from '../scenario/scenario';
import { sumOf } from '../sum';
import type { Network, Result } from './result';
import { stationsOf } from './topology';

export function budgetOf({ budget }: Pick<Scenario, 'budget'>, network: Network): Result['budget'] {
  if (!budget) return undefined;
  const seabedKm = sumOf(
    network.cables.flatMap(({ spans }) => spans),
    ({ onLand, lengthKm }) => (onLand ? 0 : lengthKm),
  );
  const stations = stationsOf(network).length;
  let total = network.cost.total;
  const lines = budget.map(({ name, fixed = 0, perKm = 0, perStation = 0, percent = 0 }) => {
    const cost = fixed + perKm * seabedKm + perStation * stations + (percent / 100) * total;
    total += cost;
    return { name, cost };
  });
  return { lines, total };
}

export function ownershipOf(scenario: Pick<Scenario, 'faults' | 'budget'>, network: Network): Result['ownership'] {
  const faults = faultsOf(scenario);
  if (!faults) return undefined;
  const toBuild = budgetOf(scenario, network)?.total ?? network.cost.total;
  const maintenancePerYear = (faults.maintenancePercent / 100) * toBuild;
  const repairsPerYear = (network.faultsPerYear ?? 0) * faults.repairCost;
  const total = toBuild + lifeFactorOf(faults) * (maintenancePerYear + repairsPerYear);
  return { years: faults.years, maintenancePerYear, repairsPerYear, total };
}
