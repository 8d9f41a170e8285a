import { countOf, formatKm, formatNumber, listOf } from '../../domain/text/format';
import { chartPlans, sheetsWithNews } from '../drawings/chart-plans';
import { chartSheets, formatScale } from '../drawings/chart-sheets';
import type { MapFrame } from '../drawings/map-frame';
import { routeChart } from '../drawings/route-chart';
import { html, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { note, type Section } from './parts';
import { headingOf } from './segments';

/** Two sheets, with their headings and keys, fill a page. */
const SHEET_HEIGHT = { A4: 365, Letter: 330 };

export function routeChartsSection(input: ReportInput): Section {
  const { result, documents, paper = 'Letter', chartScale } = input;
  const height = SHEET_HEIGHT[paper];
  const dataCellKm = Math.min(...result.sources.map(({ cellKm }) => cellKm));
  const profiles = documents.segments.map(({ profile }) => profile);
  const { scale: routeScale, sheets: all } = chartSheets(profiles, height, dataCellKm, chartScale);
  const plans = chartPlans(result, documents, { height, dataCellKm, routeScale });
  const sheets = sheetsWithNews(all, plans, documents);

  const article = (heading: string, details: string[], frame: MapFrame, scale: number): Markup =>
    html`<article class="chart">
      <h3><span>${heading}</span><small>${[...details, formatScale(scale)].join(' · ')}</small></h3>
      ${routeChart(input, frame, scale, details[0])}
    </article>`;
  return {
    title: 'Route charts',
    body: [
      note(
        sheets.length > 0 && `${countOf(sheets.length, 'chart')} of the route at ${formatScale(routeScale)}.`,
        plans.length > 0 && `${countOf(plans.length, 'plan')} of the landings and units.`,
        'North is up, and the scale holds across the middle of each, printed at full size.',
        'Other marks are as on the first page’s map.',
        `The finest bathymetry has cells of ${formatKm(dataCellKm)}; contours are interpolated between them.`,
      ),
      sheets.map(({ segmentIndex, fromKp, toKp, frame }, i) => {
        const details = [
          `Chart ${i + 1} of ${sheets.length}`,
          `KP ${formatNumber(fromKp, 1)} to ${formatNumber(toKp, 1)}`,
        ];
        return article(headingOf(input, result.cables[segmentIndex]), details, frame, routeScale);
      }),
      plans.map(({ nodes, frame, scale }, i) => {
        const names = nodes.map(({ kind, name }) => (kind === 'station' ? `Landing at ${name}` : name));
        return article(listOf(names), [`Plan ${i + 1} of ${plans.length}`], frame, scale);
      }),
    ],
  };
}
