// What an owner decides on: the cost to build and to own, the time at sea, and the faults.
import { Cuts, isCable } from '../../domain/resilience/cuts';
import {
  describeInterval,
  formatSmall,
  likeliestFaultRemark,
  OUTAGES_TITLE,
  outagesMethod,
  worstPairRemark,
} from '../../domain/resilience/outage-wording';
import { faultRatesOf, outagesOf, worstPairsOf } from '../../domain/resilience/outages';
import { describeOutcome } from '../../domain/resilience/wording';
import { costToBuildOf, estimateOf } from '../../domain/result/estimate';
import { owningTitleOf, repairsRemark } from '../../domain/result/owning-lines';
import { describeLoad, formatDays, SCHEDULE_CAVEAT, SCHEDULE_TITLE, scheduleOf } from '../../domain/result/schedule';
import { stationsOf, unitCountOf } from '../../domain/result/topology';
import { countOf, formatKm, formatMoney, formatMoneyShort, formatNumber } from '../../domain/text/format';
import type { ReportInput } from '../report-input';
import { endsText } from '../tables/network';
import { owningTable, scheduleTable } from '../tables/owning';
import { figure, tableOf, text } from '../tables/table';
import { capitalised, htmlTable, note, paragraph, subheading, type Section } from './parts';

/** The workbook has them all. */
const MOST_ROWS = 15;

export type Tile = [name: string, value: string, detail: string];

/** For the first page. Nothing where the scenario has no budget, faults or ship. */
export function owningTiles({ result, planning: { scenario } }: ReportInput): Tile[] | undefined {
  const { budget, ownership, faultsPerYear, currency } = result;
  const schedule = scheduleOf(scenario, result);
  if (!budget && !ownership && !schedule) return undefined;
  const { toBuild, toOwn, range } = estimateOf(scenario, result, formatMoneyShort);
  const nodes = `${countOf(stationsOf(result).length, 'station')}, ${countOf(unitCountOf(result), 'unit')}`;
  const tiles: (Tile | false | undefined)[] = [
    ['To build', toBuild, range ?? formatMoney(costToBuildOf(result), currency)],
    ownership && [`To own for ${countOf(ownership.years, 'year')}`, toOwn!, 'With its upkeep'],
    schedule && [
      'Ship time',
      countOf(Math.round(schedule.days), 'day'),
      describeLoad(schedule)?.replace(' of cable', '') ?? 'Of one ship',
    ],
    faultsPerYear !== undefined && [
      'Faults',
      `${formatSmall(faultsPerYear)} a year`,
      capitalised(describeInterval(faultsPerYear)),
    ],
    ['Cable', formatKm(result.cableKm), nodes],
  ];
  return tiles.filter((tile) => !!tile);
}

export function owningHeadlines({ result, planning: { scenario } }: ReportInput): (string | undefined)[] {
  const cuts = new Cuts(scenario, result);
  const outages = outagesOf(cuts);
  const faults = [likeliestFaultRemark(cuts), outages && worstPairRemark(outages)].filter(Boolean).join(' ');
  return [estimateOf(scenario, result).remark, faults || undefined];
}

export function owningSection({ result, planning: { scenario } }: ReportInput): Section | false {
  const table = owningTable(scenario, result);
  if (!table.rows.length) return false;
  const { remark } = estimateOf(scenario, result);
  const precision = remark && `${remark} The sums above are given in full only so that they can be checked.`;
  const repairs = repairsRemark(result);
  return {
    title: owningTitleOf(result),
    body: [htmlTable(table, result.currency), !!(precision ?? repairs) && note(precision, repairs)],
  };
}

export function scheduleSection({ result, planning: { scenario } }: ReportInput): Section | false {
  const schedule = scheduleOf(scenario, result);
  if (!schedule) return false;
  const load = describeLoad(schedule);
  return {
    title: SCHEDULE_TITLE,
    body: [
      paragraph(`One ship lays the segments in turn in ${formatDays(schedule.days)}${load ? `: ${load}` : ''}.`),
      htmlTable(scheduleTable(result, schedule, 1), '', 'dense'),
      note(SCHEDULE_CAVEAT, 'A unit’s days are shared among its segments.'),
    ],
  };
}

export function outagesSection({ result, planning: { scenario } }: ReportInput): Section | false {
  const cuts = new Cuts(scenario, result);
  const outages = outagesOf(cuts);
  if (!outages) return false;
  const rates = faultRatesOf(result);
  const rateOf = ({ id }: { id: string }): number => rates.get(id) ?? 0;
  const cables = cuts.parts.filter(isCable).sort((a, b) => rateOf(b) - rateOf(a));
  const endsOf = ({ id }: { id: string }): string => {
    const cable = result.cables.find((each) => each.id === id);
    return cable ? endsText(result, cable) : 'Exists; taken as unburied';
  };
  const byCable = tableOf(cables.slice(0, MOST_ROWS), [
    [text('Cable'), ({ name }) => name],
    [text('From and to'), endsOf],
    [figure('Faults a year', 0), (part) => formatSmall(rateOf(part))],
    [text('About'), (part) => capitalised(describeInterval(rateOf(part)))],
    [text('A fault there'), ({ id }) => describeOutcome(cuts.outcomeOf([id]))],
  ]);
  const pairs = worstPairsOf(outages);
  const byPair = tableOf(pairs.slice(0, MOST_ROWS), [
    [text('Between'), ({ from }) => from],
    [text('And'), ({ to }) => to],
    [figure('Faults a year that part them', 0), ({ faultsPerYear }) => formatSmall(faultsPerYear)],
    [figure('Hours down a year', 0), ({ hoursDownPerYear }) => formatSmall(hoursDownPerYear)],
    [figure('Availability', 0), ({ share }) => `${formatNumber(Math.floor(1e5 * share) / 1e3, 3)}%`],
  ]);
  const isCutShort = Math.max(cables.length, pairs.length) > MOST_ROWS;
  return {
    title: OUTAGES_TITLE,
    body: [
      cables.length > 0 && htmlTable(byCable, '', 'dense'),
      pairs.length > 0 && [subheading('Each pair of regions'), htmlTable(byPair, '', 'dense')],
      note(
        outages.obstacle ?? outagesMethod(scenario),
        isCutShort && `Each table shows at most the worst ${MOST_ROWS}; the workbook has every segment and pair.`,
      ),
    ],
  };
}
