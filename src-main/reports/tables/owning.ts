import type { Cuts } from '../../domain/resilience/cuts';
import { OUTAGES_TITLE, outagesMethod } from '../../domain/resilience/outage-wording';
import { outagesOf } from '../../domain/resilience/outages';
import { estimateOf } from '../../domain/result/estimate';
import { owningLinesOf, repairsRemark } from '../../domain/result/owning-lines';
import type { Result } from '../../domain/result/result';
import { describeLoad, SCHEDULE_CAVEAT, SCHEDULE_TITLE, scheduleOf, type Schedule } from '../../domain/result/schedule';
import type { Scenario } from '../../domain/scenario/scenario';
import { endsText } from './network';
import { figure, money, tableOf, text, withTotal, type Table } from './table';

export const owningTable = (scenario: Scenario, result: Result): Table => ({
  columns: [text('Item'), text('Basis'), money('Amount')],
  rows: owningLinesOf(scenario, result).map(({ item, basis, amount, isTotal }) => ({
    cells: [item, basis || null, amount],
    style: isTotal ? 'total' : undefined,
  })),
});

export function scheduleTable(result: Result, { rows, tonnes }: Schedule, decimals: number): Table {
  const start = figure('From day', decimals);
  const end = figure('To day', decimals);
  const table = tableOf(rows, [
    [text('Segment'), ({ cable }) => cable.name],
    [text('From and to'), ({ cable }) => endsText(result, cable)],
    [figure('Laying (days)', decimals), ({ layDays }) => layDays],
    [figure('Ploughing (days)', decimals), ({ ploughDays }) => ploughDays],
    [figure('Landings, units, crossings (days)', decimals), ({ otherDays }) => otherDays],
    [figure('In all (days)', decimals), ({ days }) => days],
    [start, ({ startDay }) => startDay],
    [end, ({ startDay, days }) => startDay + days],
    tonnes !== undefined && [figure('Cable (t)', 0), (row) => row.tonnes!],
  ]);
  return withTotal(table, [start.header, end.header]);
}

type Sheet = [name: string, note: string, table: Table];

/** Only those for which the scenario has figures. */
export function owningSheets(cuts: Cuts, result: Result): Sheet[] {
  const { scenario } = cuts;
  const sheets: Sheet[] = [];
  const owning = owningTable(scenario, result);
  const remarks = [estimateOf(scenario, result).remark, repairsRemark(result), 'Each total sums the lines above it.'];
  if (owning.rows.length) sheets.push(['Budget and ownership', remarks.filter(Boolean).join(' '), owning]);

  const schedule = scheduleOf(scenario, result);
  if (schedule) {
    const load = describeLoad(schedule);
    sheets.push([SCHEDULE_TITLE, `${load ? `${load}. ` : ''}${SCHEDULE_CAVEAT}`, scheduleTable(result, schedule, 2)]);
  }

  const outages = outagesOf(cuts);
  if (outages) {
    const table = tableOf(outages.pairs, [
      [text('Between'), ({ from }) => from],
      [text('And'), ({ to }) => to],
      [figure('Faults a year that part them', 6), ({ faultsPerYear }) => faultsPerYear],
      [figure('Hours down a year', 4), ({ hoursDownPerYear }) => hoursDownPerYear],
      [figure('Availability (%)', 6), ({ share }) => 100 * share],
    ]);
    sheets.push([OUTAGES_TITLE, outages.obstacle ?? outagesMethod(scenario), table]);
  }
  return sheets;
}
