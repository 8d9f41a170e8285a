import { anchorOf, contentsOf } from '../contents';
import { Maps } from '../drawings/maps';
import { html, Markup } from '../markup';
import { footerStyle, footerText, PAGE_MARGINS_MM } from '../print';
import { titleBlockOf, titleOf, type ReportInput } from '../report-input';
import { studyMapSubject, studySections } from '../study-sections';
import { assumptionsSection, sourcesSection } from './assumptions';
import { costsSection, materialsSection, riskSection } from './bills';
import { checksSection } from './checks';
import { areasSection, crossingsSection, watersSection } from './listings';
import { latencySection, stationsSection, unitsSection } from './nodes';
import { overLandSection } from './over-land';
import { outagesSection, owningSection, scheduleSection } from './owning';
import type { Section } from './parts';
import { resilienceSection } from './resilience';
import { routeChartsSection } from './route-charts';
import { positionsSection, profilesSection, segmentsSection, straighteningSection } from './segments';
import { alternativesSection, comparisonSection, extensionSection, pinsSection } from './variants';
import { STYLES } from './styles';
import { summary } from './summary';

/** The page may load nothing and run nothing, whatever finds its way into it. */
const CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const PAPER_HEIGHTS_MM = { A4: 297, Letter: 279.4 };
const SPARE_MM = 1;
/** In characters and in lines. Above a longer head, the first page runs on instead of shrinking its map further. */
const LONGEST_HEAD = { characters: 700, lines: 6 };

function hasShortHead(input: ReportInput): boolean {
  const { description = '' } = input.planning.scenario;
  const head = [titleOf(input), ...titleBlockOf(input).flat(), description].join(' ');
  return head.length <= LONGEST_HEAD.characters && head.split('\n').length <= LONGEST_HEAD.lines;
}

const cssString = (text: string): string =>
  `"${text.replace(/[^A-Za-z0-9]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `)}"`;

function styleSheet(input: ReportInput): Markup {
  const { top, side, bottom } = PAGE_MARGINS_MM;
  return new Markup(`<style>${STYLES}
@media print { .first-page { max-height: ${PAPER_HEIGHTS_MM[input.paper ?? 'Letter'] - top - bottom - SPARE_MM}mm; } }
@page {
  ${input.paper ? `size: ${input.paper === 'Letter' ? 'letter' : 'A4'};` : ''}
  margin: ${top}mm ${side}mm ${bottom}mm;
  @bottom-left { content: ${cssString(footerText(titleOf(input)))}; ${footerStyle()} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${footerStyle()} }
}</style>`);
}

function sectionsOf(input: ReportInput, maps: Maps): Section[] {
  const { result } = input;
  const { scenario } = input.planning;
  const laysCable = result.cables.length > 0;
  return [
    // Straight after the first page, which is always full, since a chart needs half of one.
    laysCable && input.routeCharts === true && routeChartsSection(input),
    costsSection(result),
    owningSection(input),
    scheduleSection(input),
    outagesSection(input),
    riskSection(result),
    laysCable && materialsSection(result),
    overLandSection(result),
    stationsSection(result, scenario),
    unitsSection(result),
    laysCable && segmentsSection(input),
    watersSection(input),
    laysCable && areasSection(input),
    laysCable && crossingsSection(input),
    latencySection(result, scenario),
    resilienceSection(input),
    extensionSection(input),
    pinsSection(input),
    comparisonSection(input, maps),
    alternativesSection(input, maps),
    ...studySections(input, maps),
    laysCable && profilesSection(input),
    laysCable && straighteningSection(input),
    laysCable && checksSection(input),
    assumptionsSection(input),
    sourcesSection(input),
    laysCable && input.routeLists === true && positionsSection(input),
  ].filter((section) => section !== false);
}

/** The whole report as one page that needs no other file, no script and no network. */
export function reportHtml(input: ReportInput): string {
  const maps = new Maps(input, studyMapSubject(input));
  const sections = sectionsOf(input, maps);
  const contents = contentsOf(sections.map(({ title }) => title));
  const main = sections.map(
    ({ title, body }, i) =>
      html`<section>
        <h2><span id="${anchorOf(i)}">${i + 1}</span> ${title}</h2>
        ${body}
      </section>`,
  );
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${titleOf(input)}</title>
        ${styleSheet(input)}
      </head>
      <body>
        ${maps.definitions}
        <div class="${hasShortHead(input) && 'first-page'}">
          ${summary(input, maps)}
          <nav aria-label="Contents">${contents}</nav>
        </div>
        <main>${main}</main>
      </body>
    </html>`.text;
}
