import { Cuts, PART_LABELS } from '../../domain/resilience/cuts';
import { USUAL_EVENT_RADIUS_KM } from '../../domain/resilience/events';
import {
  cutVerdict,
  describeOutcome,
  describeRise,
  describeStretch,
  protectionVerdict,
  servedRemark,
  someOf,
} from '../../domain/resilience/wording';
import { latencyCaveat } from '../../domain/result/latency';
import { riskLabelOf } from '../../domain/result/owning-lines';
import { protectionPriceRemark, SHARED_TITLE, sharedRemark, treeIgnoresLines } from '../../domain/result/protection';
import { protectionOf } from '../../domain/scenario/protection';
import type { Scenario } from '../../domain/scenario/scenario';
import { formatNumber } from '../../domain/text/format';
import type { Content } from '../markup';
import type { ReportInput } from '../report-input';
import { lossesOf, sharedTable } from '../tables/resilience';
import { figure, money, tableOf, text, type Row } from '../tables/table';
import { htmlTable, note, paragraph, placeText, subheading, type Section } from './parts';

/** The workbook has every loss. */
const MOST_LOSSES = 24;
const MOST_PLACES = 6;

/** For the first page. */
export function resilienceHeadlines({ result, planning: { scenario } }: ReportInput): (string | undefined)[] {
  const cuts = new Cuts(scenario, result);
  return [protectionVerdict(cuts) ?? cutVerdict(cuts), protectionPriceRemark(result, scenario)];
}

export function protectionFacts(scenario: Scenario, price: (amount: number) => string): [string, string | false][] {
  const protection = protectionOf(scenario);
  if (!protection) return [['Protection', 'None is asked for']];
  const { regions, dualLanding, separationKm, penaltyPerKm } = protection;
  const subject = regions.length === scenario.regions.length ? 'All regions' : someOf(regions, Infinity);
  return [
    ['Protection', `${subject} must stay joined after any one loss`],
    [
      'Two landings',
      dualLanding.length > 0 && `${someOf(dualLanding, Infinity)}; joined over land at no cost and without fail`,
    ],
    [
      'Backups',
      separationKm
        ? `Keep ${separationKm} km apart; risk of ${price(penaltyPerKm)} a km where nearer`
        : 'Need not keep apart',
    ],
  ];
}

function priceOfProtection({ result, planning: { scenario } }: ReportInput): Content {
  const { withoutProtection: tree, cost, risk, lengthKm, currency } = result;
  if (!tree) return false;
  const columns = [text('Network'), figure('Length (km)', 1), money('Cost'), money(riskLabelOf(result))];
  const rows: Row[] = [
    { cells: ['As planned', lengthKm, cost.total, risk.total] },
    {
      cells: [
        treeIgnoresLines(scenario) ? 'A tree of new cable alone' : 'The best tree',
        tree.lengthKm,
        tree.cost,
        tree.risk,
      ],
    },
    { cells: ['Difference', lengthKm - tree.lengthKm, cost.total - tree.cost, risk.total - tree.risk], style: 'total' },
  ];
  return [paragraph(protectionPriceRemark(result, scenario)), htmlTable({ columns, rows }, currency)];
}

function losses(cuts: Cuts): Content {
  const worst = new Set(
    cuts.parts
      .map((part) => ({ part, pairs: cuts.outcomeOf([part.id]).pairsParted }))
      .sort((a, b) => b.pairs - a.pairs)
      .slice(0, MOST_LOSSES)
      .map(({ part }) => part),
  );
  const rows = lossesOf(
    cuts,
    cuts.parts.filter((part) => worst.has(part)),
  );
  const hasRises = rows.some(({ rise }) => rise);
  const table = tableOf(rows, [
    [text('Loss of'), ({ name }) => name],
    [text('Kind'), ({ kind }) => PART_LABELS[kind]],
    [text('Effect'), ({ outcome }) => describeOutcome(outcome)],
    hasRises && [text('Greatest rise in one-way latency'), ({ rise }) => (rise ? describeRise(rise) : null)],
  ]);
  const rest = cuts.parts.length - rows.length;
  const notes = [
    rest > 0 && `These part the most regions. The workbook has the other ${formatNumber(rest)}.`,
    hasRises && latencyCaveat(cuts.network, cuts.scenario),
  ];
  return (
    rows.length > 0 && [
      subheading('Each loss alone'),
      htmlTable(table, '', 'dense'),
      notes.some(Boolean) && note(...notes),
    ]
  );
}

/** In a tree every place is bad, and the table of losses has said how bad. */
function worstPlaces(cuts: Cuts): Content {
  if (cuts.isTree) return false;
  const places = cuts.worstPlaces(USUAL_EVENT_RADIUS_KM).slice(0, MOST_PLACES);
  const table = tableOf(places, [
    [text('Where'), (place) => describeStretch(cuts, place)],
    [text('Centre'), ({ at }) => placeText(...at).replace(' ', '\u00a0')],
    [text('Takes'), ({ lost }) => someOf(cuts.namesOf(lost))],
    [text('Effect'), ({ lost }) => describeOutcome(cuts.outcomeOf(lost))],
  ]);
  return [
    subheading(`Worst places for one event of ${USUAL_EVENT_RADIUS_KM} km radius`),
    places.length ? htmlTable(table, '', 'dense') : paragraph('None was found at which it would cut a region off.'),
  ];
}

export function resilienceSection(input: ReportInput): Section {
  const { result, planning } = input;
  const { scenario } = planning;
  const cuts = new Cuts(scenario, result);
  const shared = sharedTable(result, 1);
  const separation = sharedRemark(result, scenario);
  return {
    title: 'Resilience',
    body: [
      paragraph(
        cutVerdict(cuts),
        protectionVerdict(cuts),
        servedRemark(scenario, result),
        !shared.rows.length && separation,
      ),
      priceOfProtection(input),
      shared.rows.length > 0 && [subheading(SHARED_TITLE), paragraph(separation), htmlTable(shared, '', 'dense')],
      losses(cuts),
      worstPlaces(cuts),
    ],
  };
}
