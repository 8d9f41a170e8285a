import { billOfCosts, riskRows, type BillGroup, type BillRow } from '../../domain/result/bill';
import { billLabelOf } from '../../domain/result/estimate';
import { repairsRemark, riskLabelOf } from '../../domain/result/owning-lines';
import { formatDays } from '../../domain/result/schedule';
import { formatKm, formatMoney, formatNumber } from '../../domain/text/format';
import type { Result } from '../../domain/result/result';
import { hasRisk } from '../../domain/result/wording';
import { materialsTable } from '../tables/network';
import { figure, money, tableOf, text, withTotal, type Row } from '../tables/table';
import { htmlTable, note, paragraph, type Section } from './parts';

/** More stations or units than this are one line of the bill; their own tables list them. */
const MOST_LISTED = 10;

function itemsOf({ title, rows, amount }: BillGroup): BillRow[] {
  if (rows.length <= MOST_LISTED || rows.some(({ unit }) => unit === 'km')) return rows;
  return [
    { item: `${title}, as listed below`, quantity: rows.length, unit: 'each', unitPrice: amount / rows.length, amount },
  ];
}

export function costsSection(result: Result): Section {
  const { cost, currency } = result;
  const share = (amount: number): string | null =>
    cost.total ? `${formatNumber((100 * amount) / cost.total, 1)}%` : null;
  const rows = billOfCosts(result).flatMap((group): Row[] => [
    { cells: [group.title, null, null, group.amount, share(group.amount)], style: 'group' },
    ...itemsOf(group).map(({ item, quantity, unit, unitPrice, amount }) => ({
      cells: [
        item,
        { km: formatKm(quantity), day: formatDays(quantity), each: quantity }[unit],
        unitPrice,
        amount,
        null,
      ],
    })),
  ]);
  rows.push({ cells: [billLabelOf(result, 'Total cost'), null, null, cost.total, share(cost.total)], style: 'total' });
  const columns = [text('Item'), figure('Quantity', 0), money('Unit price'), money('Amount'), figure('Share', 1)];
  return {
    title: 'Bill of costs',
    body: [
      htmlTable({ columns, rows }, currency, 'bill'),
      note(
        'Cable includes slack. Where a price varies by place, the unit price is its mean. Sums are rounded one by one.',
      ),
    ],
  };
}

export function riskSection(result: Result): Section | false {
  if (!hasRisk(result)) return false;
  const { cost, risk, lengthKm, currency, withoutPenalties: reckless } = result;
  const sum = (amount: number): string => formatMoney(amount, currency);
  const repairs = repairsRemark(result);
  const penalties = tableOf(riskRows(risk), [
    [text('Penalty'), ({ item }) => item],
    [money(repairs ? 'Amount, not in the cost to build' : 'Amount, not paid'), ({ amount }) => amount],
  ]);
  const body = [
    paragraph(
      'Risk penalties steer the route away from trouble. They are weighed as money is,',
      repairs
        ? `but are no part of the cost to build. ${repairs} The others are never paid.`
        : 'but are never paid and are no part of any cost in this report.',
    ),
    penalties.rows.length ? htmlTable(withTotal(penalties), currency) : paragraph('This network incurs none.'),
  ];
  if (reckless) {
    const paid = cost.total - reckless.cost;
    const avoided = reckless.risk - risk.total;
    const columns = [text('Network'), figure('Length (km)', 1), money('Cost'), money(riskLabelOf(result))];
    const rows: Row[] = [
      { cells: ['As planned', lengthKm, cost.total, risk.total] },
      { cells: ['With risk ignored', reckless.lengthKm, reckless.cost, reckless.risk] },
      { cells: ['Difference', lengthKm - reckless.lengthKm, paid, -avoided], style: 'total' },
    ];
    body.push(
      paragraph(
        paid >= 0.5 && avoided >= 0.5
          ? `${sum(paid)} of the total cost is paid to avoid ${sum(avoided)} of risk.`
          : 'Nothing is paid to avoid risk.',
      ),
      htmlTable({ columns, rows }, currency),
    );
  }
  return { title: 'Risk', body };
}

export const materialsSection = (result: Result): Section => ({
  title: 'Bill of materials',
  body: [
    htmlTable(materialsTable(result, 'network'), result.currency),
    note(
      'Route length is horizontal, seabed and land follow the relief, and cable length adds slack. No spare cable is included.',
    ),
  ],
});
