import { likelyRangeOf } from '../../domain/result/estimate';
import { countOf, formatKm, formatMoney, formatMoneyShort } from '../../domain/text/format';
import { againstBaseline, hasRisk, standing } from '../../domain/result/wording';
import { passedText } from '../../domain/route/unchecked';
import { transitsRemark } from '../../domain/route/waters';
import { defaultPricesOf } from '../../domain/scenario/default-prices';
import { stationsOf, unitCountOf } from '../../domain/result/topology';
import type { Maps } from '../drawings/maps';
import { html, type Markup } from '../markup';
import { titleBlockOf, titleOf, type ReportInput } from '../report-input';
import { coarseDepthsWarning } from './coarse-depths';
import { landHeadlines } from './over-land';
import { owningHeadlines, owningTiles } from './owning';
import { bullets, paragraph } from './parts';
import { resilienceHeadlines } from './resilience';

/** Of the regions and pieces that are not joined, the first page names this many. */
const MOST_GAPS = 2;

function checksInBrief({ documents }: ReportInput): string {
  const { findings, unchecked } = documents;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const review = `${countOf(findings.length - errors, 'finding')} to review`;
  if (errors)
    return `The route checks found ${countOf(errors, 'place')} that the scenario does not allow, and ${review}.`;
  const notMade = unchecked.length ? ` ${countOf(unchecked.length, 'check')} had nothing to check against.` : '';
  return (findings.length ? `The route checks have ${review}.` : `${passedText(documents)}.`) + notMade;
}

function headlines(input: ReportInput): string[] {
  const { result } = input;
  const { withoutUnits, withoutPins } = result;
  const defaults = defaultPricesOf(input.planning.scenario);
  return [
    ...owningHeadlines(input),
    ...resilienceHeadlines(input),
    standing(result),
    defaults.names.length > 0 &&
      !likelyRangeOf(input.planning.scenario, result) &&
      `${defaults.hasOthers ? 'Some of the' : 'The'} prices are Seabranch’s indicative defaults; see Assumptions.`,
    withoutUnits &&
      unitCountOf(result) > 0 &&
      `Beside the best network with no branching units, it ${againstBaseline(result, withoutUnits)}.`,
    withoutPins && `Beside the best network with no pins, it ${againstBaseline(result, withoutPins)}.`,
    ...input.documents.findings
      .filter(({ check }) => check === 'unjoined')
      .slice(0, MOST_GAPS)
      .map(({ message }) => message),
    ...landHeadlines(result),
    transitsRemark(input.documents.waters),
    ...(result.cables.length
      ? [checksInBrief(input) + (result.warnings.length ? ' Read also the notes under Assumptions.' : '')]
      : result.warnings),
  ].filter((line) => typeof line === 'string');
}

/** The first page: totals, the map, and what a reader must know. */
export function summary(input: ReportInput, maps: Maps): Markup {
  const { result, planning } = input;
  const { cost, risk, currency, cables } = result;
  const stations = stationsOf(result).length;
  const short = (amount: number): string => formatMoneyShort(amount, currency);
  const tiles = owningTiles(input) ?? [
    ['Total cost', short(cost.total), formatMoney(cost.total, currency)],
    ['Cable', short(cost.cable), `${formatKm(result.cableKm)}, ${countOf(cables.length, 'segment')}`],
    ['Branching units', short(cost.branchingUnits), countOf(unitCountOf(result), 'unit')],
    ['Landing stations', short(cost.stations), countOf(stations, 'station')],
    ...(hasRisk(result) ? [['Risk penalties', short(risk.total), 'Not paid; not in the total']] : []),
  ];
  const { description } = planning.scenario;
  return html`<header>
      <p class="kind">
        <span
          >${result.optimality === 'given' ? 'Submarine cable route: cost report' : 'Submarine cable network: route and cost report'}</span
        >
      </p>
      <h1>${titleOf(input)}</h1>
      <dl class="title-block">
        ${titleBlockOf(input).map(
          ([field, entry]) =>
            html`<div>
              <dt>${field}</dt>
              <dd>${entry}</dd>
            </div>`,
        )}
      </dl>
      ${!!description && html`<div class="description">${paragraph(description)}</div>`}
    </header>
    <div class="tiles">
      ${tiles.map(([name, value, detail]) => html`<div><span>${name}</span><strong>${value}</strong><span>${detail}</span></div>`)}
    </div>
    ${coarseDepthsWarning(input)} ${maps.network()} ${bullets(headlines(input))}`;
}
