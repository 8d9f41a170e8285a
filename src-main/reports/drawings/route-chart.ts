// One chart, at a true scale. It marks every segment that it shows, so that no segment needs a chart only to be marked.
import { namedRepeaters } from '../../domain/route/diagram';
import { describeStraight, landfallOf } from '../../domain/route/landfalls';
import { html, svg, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { SHEET_WIDTH_MM, unitsPerKmAt } from './chart-sheets';
import { depthContours } from './contours';
import { kpTicks } from './kp-ticks';
import { mapAtlas } from './map-atlas';
import { drawMap, legend, nameAt, nodeLayers, nodeNames, reliefImage } from './map-drawing';
import type { MapFrame } from './map-frame';
import { depthScale } from './map-furniture';
import { featureNames } from './map-labels';
import { cableTypeLayers, referenceLayers, scenarioLayers, sharedLayer, symbolLayer } from './map-layers';
import { shadeRelief } from './relief';
import { segmentNumbers } from './segment-numbers';

/** Coarser than the map's, since there may be many sheets. */
const RELIEF_PIXELS_PER_UNIT = 1.3;
const LEAST_NAMED_REPEATER_GAP = 30;
/** On a smaller scale a manhole would lie under its station. */
const WIDEST_SCALE_WITH_MANHOLES = 250_000;
const FONT_SIZE = 8;

export function routeChart(input: ReportInput, frame: MapFrame, scale: number, description: string): Markup {
  const { result, documents, planning } = input;
  const { scenario, bathymetry } = planning;
  const unitsPerKm = unitsPerKmAt(scale);
  const relief = shadeRelief(frame, bathymetry, RELIEF_PIXELS_PER_UNIT);
  const contours = depthContours(frame, bathymetry);
  const atlas = mapAtlas(
    frame,
    result.nodes.map(({ name }) => name),
  );

  const shown = documents.segments.filter((_, i) => frame.pointsAlong(result.cables[i].path).length);
  const kps = kpTicks(
    frame,
    shown.map(({ profile }) => profile),
    unitsPerKm,
  );
  const turns = shown
    .flatMap(({ routeList }) => routeList.positions)
    .filter(({ events }) => events.includes('alterCourse'));
  const repeaters = result.cables.flatMap((cable) => namedRepeaters(result, cable));
  const crossings = result.cables.flatMap((cable) => cable.crossings);
  const manholes = (scale <= WIDEST_SCALE_WITH_MANHOLES ? result.nodes : []).flatMap((node) => {
    const landfall = landfallOf(scenario, node);
    const straight = landfall && describeStraight(landfall);
    return landfall ? { ...landfall, name: straight ? `BMH, then ${straight}` : 'BMH' } : [];
  });
  const namesRepeaters = (scenario.repeaters?.spacingKm ?? 0) * unitsPerKm >= LEAST_NAMED_REPEATER_GAP;
  const ownNames = [
    ...nodeNames(frame, [result], 1),
    ...manholes.map((manhole) => nameAt(frame, manhole, FONT_SIZE, 'place')),
    ...kps.names,
    ...(namesRepeaters ? repeaters : []).map((repeater) => nameAt(frame, repeater, FONT_SIZE, 'place')),
    ...crossings.map((crossing) => nameAt(frame, crossing, FONT_SIZE, 'faint')),
  ];
  const numbers = segmentNumbers(
    frame,
    result,
    1,
    ownNames.map(({ at }) => at),
  );

  const marks = [
    kps.layer,
    ...symbolLayer(frame, 'Alter course', 'alterCourse', turns),
    ...symbolLayer(frame, 'Repeater', 'repeater', repeaters, 1.4),
    ...symbolLayer(frame, 'Crossing', 'crossing', crossings),
    ...symbolLayer(frame, 'Beach manhole', 'beachManhole', manholes),
  ];
  const shared = sharedLayer(frame, result, documents, 1);
  const layers = [
    ...contours.layers,
    ...atlas.seaLimits,
    ...referenceLayers(frame, scenario),
    ...scenarioLayers(frame, scenario),
    ...shared,
    ...cableTypeLayers(frame, scenario, result, documents, 1),
    ...marks,
    numbers.layer,
    ...nodeLayers(frame, [result], 1),
  ];
  const names = [
    ...ownNames,
    ...featureNames(frame, scenario).filter(({ text }) => !crossings.some(({ name }) => name === text)),
    ...atlas.names,
    ...contours.names,
  ];
  const ground = svg`${reliefImage(frame, relief)}${atlas.borders}`;
  const keys = legend([...marks, ...shared, ...contours.layers, ...atlas.seaLimits]);
  return html`<figure style="width: ${SHEET_WIDTH_MM}mm">
    ${drawMap(frame, { description, ground, layers, networks: [result], names, taken: numbers.boxes })}
    <figcaption>${keys}${depthScale(relief.depthsM)}</figcaption>
  </figure>`;
}
