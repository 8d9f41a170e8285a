// The assumptions behind the ship's time, the faults and the budget.
import { describeBudgetLine } from '../../domain/result/owning-lines';
import { faultsOf } from '../../domain/scenario/faults';
import type { Scenario } from '../../domain/scenario/scenario';
import { shipOf } from '../../domain/scenario/ship';
import { countOf, formatMoney, formatNumber } from '../../domain/text/format';

type Fact = [term: string, meaning: string];

function shipFacts(scenario: Scenario, currency: string): Fact[] {
  const ship = shipOf(scenario);
  if (!ship) return [];
  const capacity = scenario.ship!.capacityTonnes;
  const carries = capacity ? `; carries ${formatNumber(capacity)} t` : '';
  return [
    [
      'Ship',
      `${formatMoney(ship.dayRate, currency)} a day; lays ${ship.layKmPerDay} km a day, or ploughs ${ship.ploughKmPerDay}${carries}`,
    ],
    [
      'Ship’s other days',
      `${ship.daysPerLanding} for each landing, ${ship.daysPerUnit} for each unit and ${ship.daysPerCrossing} for each crossing`,
    ],
  ];
}

function faultFacts(scenario: Scenario, currency: string): Fact[] {
  const faults = faultsOf(scenario);
  if (!faults) return [];
  const rates = faults.byDepth.map(({ maxDepthM, perThousandKmYear: rate }, i) =>
    maxDepthM === undefined ? `${rate} ${i ? 'deeper' : 'at any depth'}` : `${rate} to ${formatNumber(maxDepthM)} m`,
  );
  return [
    [
      'Faults',
      `A year, on 1,000 km of exposed cable: ${rates.join(', ')}; ${faults.buriedFactor} times that if buried`,
    ],
    ['A repair', `${formatMoney(faults.repairCost, currency)}, and ${faults.repairDays} days out of service`],
    [
      'Life',
      `${countOf(faults.years, 'year')}, discounted at ${faults.discountPercent}% a year; maintenance of ${faults.maintenancePercent}% of the cost to build, each year`,
    ],
  ];
}

export function owningFacts(scenario: Scenario, currency: string): Fact[] {
  const budget = (scenario.budget ?? []).map((line) => `${line.name}, ${describeBudgetLine(line, currency)}`);
  return [...shipFacts(scenario, currency), ...faultFacts(scenario, currency), ['Budget', budget.join('; ')]];
}
