import { ticks } from '../../domain/drawing/axes';
import { repeaterName } from '../../domain/route/diagram';
import { sampleAtKp } from '../../domain/route/profile';
import type { ProfileSample } from '../../domain/route/route-documents';
import { countOf, formatKm, formatNumber } from '../../domain/text/format';
import { chartSheets, formatScale, SHEET_WIDTH_MM, unitsPerKmAt, type Sheet } from '../drawings/chart-sheets';
import { mapAtlas } from '../drawings/map-atlas';
import { drawMap, legend, nameAt, nodeLayers, nodeNames, reliefImage } from '../drawings/map-drawing';
import type { MapFrame } from '../drawings/map-frame';
import { depthScale } from '../drawings/map-furniture';
import { featureNames, type PlaceName } from '../drawings/map-labels';
import {
  cableTypeLayers,
  referenceLayers,
  scenarioLayers,
  sharedLayer,
  symbolLayer,
  type Layer,
} from '../drawings/map-layers';
import { INK, pathData, type Xy } from '../drawings/pen';
import { shadeRelief } from '../drawings/relief';
import { html, svg, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { note, type Section } from './parts';
import { headingOf } from './segments';

/** Two sheets, with their headings and keys, fill a page. */
const SHEET_HEIGHT = { A4: 370, Letter: 335 };
/** Coarser than the map's, since there may be many sheets. */
const RELIEF_PIXELS_PER_UNIT = 1.3;
const KP_TICK = { gap: 75, halfLength: 5 };
const LEAST_NAMED_REPEATER_GAP = 30;
const FONT_SIZE = 8;

const tickPen = (d: string): Markup => svg`<path d="${d}" stroke="${INK}" stroke-width="0.9"/>`;

/** A stroke across the route at each round KP, named with the depth there. */
function kpTicks(frame: MapFrame, profile: ProfileSample[], gapKm: number): { layer: Layer; names: PlaceName[] } {
  const routeKm = profile.at(-1)!.kp;
  const pointAt = (kp: number): Xy => {
    const { lon, lat } = sampleAtKp(profile, kp);
    return frame.project([lon, lat]);
  };
  const marks = ticks(0, routeKm, Math.max(1, routeKm / gapKm))
    .map((kp) => ({ kp, at: pointAt(kp) }))
    .filter(({ kp, at: [x, y] }) => kp > 0 && x > 0 && y > 0 && x < frame.width && y < frame.height);
  const strokes = marks.map(({ kp, at: [x, y] }) => {
    const [beforeX, beforeY] = pointAt(kp - gapKm / KP_TICK.gap);
    const heading = Math.atan2(y - beforeY, x - beforeX);
    const sides = [-KP_TICK.halfLength, KP_TICK.halfLength];
    return pathData(sides.map((side): Xy => [x + side * Math.sin(heading), y - side * Math.cos(heading)]));
  });
  const names = marks.map(({ kp, at }) => {
    const { elevationM } = sampleAtKp(profile, kp);
    const depth = elevationM < 0 ? ` · ${formatNumber(-elevationM)} m` : '';
    return { text: `KP ${formatNumber(kp, kp % 1 ? 1 : 0)}${depth}`, at, fontSize: FONT_SIZE, className: 'grid' };
  });
  return { layer: { name: 'KP and depth', drawn: tickPen(strokes.join('')), swatch: tickPen('M0-5V5') }, names };
}

function chart(input: ReportInput, { segmentIndex, frame }: Sheet, scale: number, description: string): Markup {
  const { result, documents, planning } = input;
  const { scenario } = planning;
  const cable = result.cables[segmentIndex];
  const { profile, routeList } = documents.segments[segmentIndex];
  const relief = shadeRelief(frame, planning.bathymetry, RELIEF_PIXELS_PER_UNIT);
  const atlas = mapAtlas(
    frame,
    result.nodes.map(({ name }) => name),
  );
  const kps = kpTicks(frame, profile, KP_TICK.gap / unitsPerKmAt(scale));
  const turns = routeList.positions.filter(({ events }) => events.includes('alterCourse'));
  const marks = [
    kps.layer,
    ...symbolLayer(frame, 'Alter course', 'alterCourse', turns),
    ...symbolLayer(frame, 'Repeater', 'repeater', cable.repeaters, 1.4),
    ...symbolLayer(frame, 'Crossing', 'crossing', cable.crossings),
  ];
  const shared = sharedLayer(frame, result, documents, 1);
  const layers = [
    ...atlas.seaLimits,
    ...referenceLayers(frame, scenario),
    ...scenarioLayers(frame, scenario),
    ...shared,
    ...cableTypeLayers(frame, scenario, result, documents, 1),
    ...marks,
    ...nodeLayers(frame, [result], 1),
  ];
  const namesRepeaters = (scenario.repeaters?.spacingKm ?? 0) * unitsPerKmAt(scale) >= LEAST_NAMED_REPEATER_GAP;
  const names = [
    ...nodeNames(frame, [result], 1),
    ...kps.names,
    ...cable.crossings.map((crossing) => nameAt(frame, crossing, FONT_SIZE, 'faint')),
    ...(namesRepeaters ? cable.repeaters : []).map((at, i) =>
      nameAt(frame, { ...at, name: repeaterName(i) }, FONT_SIZE, 'place'),
    ),
    ...featureNames(frame, scenario).filter(({ text }) => !cable.crossings.some(({ name }) => name === text)),
    ...atlas.names,
  ];
  const ground = svg`${reliefImage(frame, relief)}${atlas.borders}`;
  return html`<figure style="width: ${SHEET_WIDTH_MM}mm">
    ${drawMap(frame, { description, ground, layers, networks: [result], names })}
    <figcaption>${legend([...marks, ...shared, ...atlas.seaLimits])}${depthScale(relief.depthsM)}</figcaption>
  </figure>`;
}

export function routeChartsSection(input: ReportInput): Section {
  const { result, documents, paper = 'Letter', chartScale } = input;
  const dataCellKm = Math.min(...result.sources.map(({ cellKm }) => cellKm));
  const profiles = documents.segments.map(({ profile }) => profile);
  const { scale, sheets } = chartSheets(profiles, SHEET_HEIGHT[paper], dataCellKm, chartScale);
  const charts = sheets.map((sheet, i) => {
    const name = `Chart ${i + 1} of ${sheets.length}`;
    const stretch = `KP ${formatNumber(sheet.fromKp, 1)} to ${formatNumber(sheet.toKp, 1)}`;
    return html`<article class="chart">
      <h3>
        <span>${headingOf(input, result.cables[sheet.segmentIndex])}</span
        ><small>${name} · ${stretch} · ${formatScale(scale)}</small>
      </h3>
      ${chart(input, sheet, scale, name)}
    </article>`;
  });
  return {
    title: 'Route charts',
    body: [
      note(
        `${countOf(sheets.length, 'chart')} at ${formatScale(scale)}, north up. The scale holds across the middle of each, printed at full size.`,
        'Other marks are as on the first page’s map.',
        `The finest bathymetry has cells of ${formatKm(dataCellKm)}.`,
      ),
      charts,
    ],
  };
}
