import type { Cuts } from '../../domain/resilience/cuts';
import {
  formatSmall,
  likeliestFaultRemark,
  OUTAGES_TITLE,
  outagesMethod,
  worstPairRemark,
} from '../../domain/resilience/outage-wording';
import { outagesOf, worstPairsOf } from '../../domain/resilience/outages';
import { estimateOf } from '../../domain/result/estimate';
import { owningLinesOf, owningTitleOf, repairsRemark } from '../../domain/result/owning-lines';
import type { Result } from '../../domain/result/result';
import { describeLoad, formatDays, scheduleOf } from '../../domain/result/schedule';
import type { Scenario } from '../../domain/scenario/scenario';
import { countOf, formatMoney } from '../../domain/text/format';
import { lines, paragraphs, table } from './table';

/** `--json` has them all. */
const MOST_PAIRS = 15;

export function owningText(cuts: Cuts, result: Result): string {
  const { scenario } = cuts;
  const rows = owningLinesOf(scenario, result).map(({ item, amount, basis }) => [
    item,
    formatMoney(amount, result.currency),
    basis,
  ]);
  const outages = outagesOf(cuts);
  return paragraphs(
    rows.length > 0 && lines(owningTitleOf(result), table('lrl', rows)),
    lines(
      estimateOf(scenario, result).remark,
      repairsRemark(result),
      shipText(scenario, result),
      likeliestFaultRemark(cuts),
      outages && worstPairRemark(outages),
    ),
  );
}

function shipText(scenario: Scenario, result: Result): string | undefined {
  const schedule = scheduleOf(scenario, result);
  const load = schedule && describeLoad(schedule);
  return schedule && `The ship works for ${formatDays(schedule.days)}${load ? `, with ${load}` : ''}.`;
}

export function outagesText(cuts: Cuts): string | undefined {
  const outages = outagesOf(cuts);
  if (!outages?.pairs.length) return outages?.obstacle;
  const pairs = worstPairsOf(outages);
  const rows = pairs
    .slice(0, MOST_PAIRS)
    .map(({ from, to, faultsPerYear, hoursDownPerYear }) => [
      from,
      to,
      formatSmall(faultsPerYear),
      formatSmall(hoursDownPerYear),
    ]);
  return lines(
    OUTAGES_TITLE,
    table('llrr', [['Between', 'and', 'Faults a year', 'Hours down a year'], ...rows]),
    pairs.length > MOST_PAIRS && `Down no longer than these: ${countOf(pairs.length - MOST_PAIRS, 'more pair')}.`,
    outagesMethod(cuts.scenario),
  );
}
