// From the network's bill to the cost of ownership, line by line, the same in the window, the terminal and the documents.
import { faultsOf, lifeFactorOf } from '../scenario/faults';
import type { BudgetLine, Scenario } from '../scenario/scenario';
import { countOf, formatMoney, formatNumber, showsAsMoney } from '../text/format';
import type { Result } from './result';

export interface OwningLine {
  item: string;
  /** How it is reckoned. */
  basis: string;
  amount: number;
  /** It is the sum of all the lines above it that are no totals. */
  isTotal?: boolean;
}

export const owningTitleOf = ({ budget, ownership }: Result): string =>
  !ownership ? 'Budget' : budget ? 'Budget and cost of ownership' : 'Cost of ownership';

export function describeBudgetLine({ fixed, perKm, perStation, percent }: BudgetLine, currency: string): string {
  return [
    fixed !== undefined && `${formatMoney(fixed, currency)} once`,
    perKm !== undefined && `${formatMoney(perKm, currency)} a km of seabed`,
    perStation !== undefined && `${formatMoney(perStation, currency)} a station`,
    percent !== undefined && `${percent}% of all above`,
  ]
    .filter(Boolean)
    .join(' and ');
}

function upkeepLines(scenario: Scenario, { ownership, risk, faultsPerYear = 0, currency }: Result): OwningLine[] {
  const faults = faultsOf(scenario);
  if (!ownership || !faults) return [];
  const { maintenancePerYear, repairsPerYear, years, total } = ownership;
  const yearly = (amount: number): string => `${formatMoney(amount, currency)} a year`;
  return [
    {
      item: 'Maintenance',
      basis: `${faults.maintenancePercent}% of the cost to build: ${yearly(maintenancePerYear)}`,
      amount: lifeFactorOf(faults) * maintenancePerYear,
    },
    {
      item: 'Repairs',
      basis: `${formatNumber(faultsPerYear, 4)} faults at ${formatMoney(faults.repairCost, currency)}: ${yearly(repairsPerYear)}`,
      amount: risk.repairs ?? 0,
    },
    {
      item: `Cost to own for ${countOf(years, 'year')}`,
      basis: faults.discountPercent ? `Yearly sums discounted at ${faults.discountPercent}%` : 'Not discounted',
      amount: total,
      isTotal: true,
    },
  ];
}

/** Empty where the result has neither a budget nor a cost of ownership. */
export function owningLinesOf(scenario: Scenario, result: Result): OwningLine[] {
  const { budget, ownership, cost, currency } = result;
  if (!budget && !ownership) return [];
  const budgetLines = (budget?.lines ?? []).map(({ name, cost: amount }, i) => {
    const line = scenario.budget?.[i];
    return { item: name, basis: line ? describeBudgetLine(line, currency) : '', amount };
  });
  return [
    { item: budget ? 'Cost of the network' : 'Cost to build', basis: 'The bill of costs', amount: cost.total },
    ...budgetLines,
    ...(budget ? [{ item: 'Cost to build', basis: '', amount: budget.total, isTotal: true }] : []),
    ...upkeepLines(scenario, result),
  ];
}

/** Of a total of risk. The repairs in it are the one part that will be paid. */
export const riskLabelOf = ({ risk }: Pick<Result, 'risk'>): string =>
  risk.repairs ? 'Risk, with repairs' : 'Risk, not paid';

/** Repairs stand in two tables, and are paid once. */
export const repairsRemark = ({ risk: { repairs = 0 }, currency }: Result): string | undefined =>
  showsAsMoney(repairs)
    ? `Repairs are both a risk that steers the route and money to expect. The same ${formatMoney(repairs, currency)} is listed under risk and in the cost to own, and is paid once.`
    : undefined;
