import { billOfMaterials } from '../../domain/result/bill';
import { spanColour } from '../../domain/drawing/cable-colours';
import { straightLineDiagram } from '../../domain/route/diagram';
import { sumOf } from '../../domain/sum';
import { END_OF_STRAIGHT } from '../../domain/route/landfalls';
import { countOf, formatKm, formatMoney, formatNumber, showsAsMoney, showsAsKm } from '../../domain/text/format';
import type { Cable } from '../../domain/result/result';
import { eventTextOf, type RouteLeg, type RouteList, type SegmentDocuments } from '../../domain/route/route-documents';
import { CHART_PENS, lineDiagram, profileChart } from '../drawings/charts';
import { legend } from '../drawings/map-drawing';
import { symbol } from '../drawings/pen';
import { html, svg, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { endsText, segmentsTable } from '../tables/network';
import { routeListMethod, straighteningTable } from '../tables/route-list';
import { figure, tableOf, text, type Table } from '../tables/table';
import { htmlTable, latitudeText, longitudeText, note, paragraph, subheading, type Section } from './parts';

export function headingOf({ result }: ReportInput, cable: Cable): string {
  const ends = endsText(result, cable);
  return cable.name === ends ? ends : `${cable.name}: ${ends}`;
}

/** A shorter segment has nothing to draw. */
const LEAST_DRAWN_KM = 0.05;

export const segmentsSection = ({ result }: ReportInput): Section => ({
  title: 'Segments',
  body: htmlTable(segmentsTable(result, 1, true), result.currency, 'dense'),
});

/** Repeaters that were moved off a crossing or a bank are no longer evenly spaced. */
function spacingText(repeaters: Cable['repeaters']): string {
  const gapKms = repeaters.slice(1).map(({ cableKm }, i) => cableKm - repeaters[i].cableKm);
  if (!gapKms.length) return '';
  const [least, most] = [Math.min(...gapKms), Math.max(...gapKms)].map(formatKm);
  return `, ${least === most ? '' : 'up to '}${most} apart`;
}

function segmentSheet(input: ReportInput, cable: Cable, { profile }: SegmentDocuments): Markup {
  const {
    result,
    documents,
    planning: { scenario },
  } = input;
  const { name, routeKm, cableKm, repeaters, crossings, cost, risk } = cable;
  if (routeKm < LEAST_DRAWN_KM)
    return html`<article>
      ${subheading(headingOf(input, cable))}${note('Its ends stand together, so it has no profile to show.')}
    </article>`;
  const materials = billOfMaterials([cable]);
  const buriedKm = materials.reduce((sum, row) => sum + row.buriedKm, 0);
  const findings = documents.findings.filter(({ cableId, check }) => cableId === cable.id && check !== 'coarseData');
  const keys = [
    ...materials
      .filter((row) => showsAsKm(row.cableKm))
      .map((row) => ({
        name: `${row.type} ${formatKm(row.cableKm)}`,
        swatch: svg`<path d="M-9 0H9" stroke="${spanColour(scenario, row)}" stroke-width="5"/>`,
      })),
    buriedKm > 0 && { name: `Buried ${formatKm(buriedKm)}`, swatch: CHART_PENS.burial('M-9 0H9') },
    repeaters.length > 0 && {
      name: countOf(repeaters.length, 'repeater') + spacingText(repeaters),
      swatch: symbol('repeater', [0, 0], 1.6),
    },
    crossings.length > 0 && { name: countOf(crossings.length, 'crossing'), swatch: symbol('crossing', [0, 0]) },
    findings.length > 0 && { name: countOf(findings.length, 'finding'), swatch: symbol('finding', [0, 0]) },
  ];
  const figures = [
    `${formatKm(cableKm)} of cable`,
    `cost ${formatMoney(cost, result.currency)}`,
    ...(showsAsMoney(risk.total) ? [`risk ${formatMoney(risk.total, result.currency)}`] : []),
  ];
  return html`<article>
    <h3><span>${headingOf(input, cable)}</span><small>${figures.join(' · ')}</small></h3>
    <figure>
      ${profileChart(scenario, { cable, profile, findings })}
      ${lineDiagram(scenario, straightLineDiagram(result, cable), name)}
      <figcaption>${legend(keys.filter((key) => key !== false))}</figcaption>
    </figure>
  </article>`;
}

export function profilesSection(input: ReportInput): Section {
  const slopes = legend([
    { name: 'Slope along the route', swatch: CHART_PENS.slope('M-9 3-3-3 2 2 9-1') },
    { name: 'Side slope', swatch: CHART_PENS.sideSlope('M-9 5V2L-3-3 2 1 9-1V5Z') },
  ]);
  return {
    title: 'Profiles and straight line diagrams',
    body: [
      input.result.cables.map((cable, i) => segmentSheet(input, cable, input.documents.segments[i])),
      html`<p class="note">
        Depth and slope are drawn by KP, the horizontal distance in kilometres, and depth is not to scale. The diagram
        under them is drawn by cable distance. ${slopes}
      </p>`,
    ],
  };
}

/** Nothing where the lists are the bill's own legs. */
export function straighteningSection({ result, documents }: ReportInput): Section | false {
  if (!documents.segments.some(({ routeList }) => routeList.greatestOffsetKm > 0)) return false;
  const change = sumOf(documents.segments, ({ routeList }) => routeList.totals.cost - routeList.billed.cost);
  const percent = formatNumber((100 * Math.abs(change)) / result.cost.total || 0, 3);
  return {
    title: 'Route position lists',
    body: [
      paragraph(
        routeListMethod(documents),
        `The bill follows the planned path; straightening it into legs changes the total cost by ${percent}%.`,
      ),
      htmlTable(straighteningTable(documents), result.currency, 'dense'),
    ],
  };
}

/** A transition's remark is left out, since the last column shows the new type. */
const NAMED_EVENTS = ['landing', 'branchingUnit', 'repeater', 'crossing'];

const layingOf = (leg?: RouteLeg): string | null => (leg ? `${leg.cableType}${leg.buried ? ', buried' : ''}` : null);

/** To fit a page, each position shares its row with the leg that leaves it. */
function positionsTable({ positions, legs }: RouteList, hasOwnRemarks: boolean): Table {
  return tableOf(
    positions.map((position, i) => ({ ...position, leg: legs.at(i), before: legs[i - 1] })),
    [
      [figure('No.', 0), ({ number }) => number],
      [
        text('Event'),
        ({ label, events, remarks }) =>
          eventTextOf({ label, events }) +
          (remarks &&
          (hasOwnRemarks || events.some((event) => NAMED_EVENTS.includes(event)) || remarks.startsWith(END_OF_STRAIGHT))
            ? `: ${remarks}`
            : ''),
      ],
      [text('Latitude'), ({ lat }) => latitudeText(lat)],
      [text('Longitude'), ({ lon }) => longitudeText(lon)],
      [figure('Depth (m)', 0), ({ depthM }) => depthM],
      [figure('KP (km)', 3), ({ kp }) => kp],
      [figure('Cable (km)', 3), ({ cableKm }) => cableKm],
      [figure('Bearing (°T)', 1), ({ leg }) => leg?.bearingDeg ?? null],
      [figure('Leg (km)', 3), ({ leg }) => leg?.routeKm ?? null],
      [figure('Slack (%)', 1), ({ leg }) => leg?.slackPercent ?? null],
      [text('Cable type'), ({ leg, before }) => (layingOf(leg) === layingOf(before) ? null : layingOf(leg))],
    ],
  );
}

export const positionsSection = (input: ReportInput): Section => ({
  title: 'Positions and legs',
  body: [
    note(
      routeListMethod(input.documents),
      'Each row ends with the leg that leaves its position. The cable type is given where it changes.',
    ),
    input.result.cables.map((cable, i) => [
      subheading(headingOf(input, cable)),
      htmlTable(
        positionsTable(input.documents.segments[i].routeList, Boolean(cable.notes?.length)),
        '',
        'dense positions',
      ),
    ]),
  ],
});
