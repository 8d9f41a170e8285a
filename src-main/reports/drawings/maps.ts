import { stepKm } from '../../domain/geo/geodesy';
import { partsOf } from '../../domain/geo/geometry';
import type { Result } from '../../domain/result/result';
import { joiningLinesOf } from '../../domain/scenario/protection';
import type { Scenario, Station } from '../../domain/scenario/scenario';
import { html, svg, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { mapAtlas, type MapAtlas } from './map-atlas';
import { drawMap, FONT_SIZES, groundKeys, legend, nameAt, nodeLayers, nodeNames, reliefImage } from './map-drawing';
import { MapFrame } from './map-frame';
import { depthScale } from './map-furniture';
import { featureNames } from './map-labels';
import {
  cableTypeLayers,
  HATCHING,
  networkLayer,
  referenceLayers,
  scenarioLayers,
  sharedLayer,
  symbolLayer,
  type Layer,
} from './map-layers';
import { shadeRelief, type Relief } from './relief';
import { segmentNumbers } from './segment-numbers';

/** With more nodes than this, symbols and names are drawn smaller and the map may be taller. */
const CROWDED_NODES = 30;
const ROOMY = { scale: 1, height: 420 };
const CROWDED = { scale: 0.68, height: 570 };
/** Letter is wider and shorter than A4, and the contents must still fit under the map. */
const HEIGHT_ON_LETTER = 0.89;
/** Repeaters nearer than this on the map would hide the cable. */
const LEAST_REPEATER_GAP = 9;
/** A half-width map draws its symbols and names larger by this, so that they can still be read. */
const SMALL_MAP_SCALE = 1.6;

/** Nodes are drawn smaller where they would hide what a map is about. */
const NODE_SCALES = { study: 0.65, beside: 0.85 };
const SAME_PLACE_KM = 0.01;

const GROUND = svg`<use href="#ground"/>`;

function passedOver({ regions }: Scenario, { nodes, optimality }: Result): Station[] {
  const isChosen = ({ lon, lat }: Station): boolean =>
    nodes.some((node) => stepKm([lon, lat], [node.lon, node.lat]) < SAME_PLACE_KM);
  return optimality === 'given'
    ? []
    : regions.flatMap(({ stations = [] }) => stations).filter((station) => !isChosen(station));
}

/** The maps of one report. They share a frame that holds all that any of them shows, and one image of the relief. */
export class Maps {
  private readonly frame: MapFrame;
  private readonly relief: Relief;
  private readonly atlas: MapAtlas;
  private readonly scale: number;

  /** `alsoInView` are places that must be on the map besides the networks. */
  constructor(
    private readonly input: ReportInput,
    alsoInView: number[][] = [],
  ) {
    const { result, comparison, planning } = input;
    const networks = [result, ...(result.alternatives ?? []), ...(comparison ? [comparison.result] : [])];
    const places = [...networks.flatMap(({ nodes }) => nodes), ...passedOver(planning.scenario, result)];
    const subject = [
      ...networks.flatMap(({ cables }) => cables.flatMap(({ path }) => path)),
      ...places.map(({ lon, lat }) => [lon, lat]),
      ...joiningLinesOf(planning.scenario).flatMap(({ geometry }) => partsOf(geometry).flat()),
      ...alsoInView,
    ];
    const { scale, height } = result.nodes.length > CROWDED_NODES ? CROWDED : ROOMY;
    this.frame = MapFrame.around(
      subject,
      planning.bathymetry,
      height * (input.paper === 'Letter' ? HEIGHT_ON_LETTER : 1),
    );
    this.relief = shadeRelief(this.frame, planning.bathymetry);
    this.atlas = mapAtlas(
      this.frame,
      places.map(({ name }) => name),
    );
    this.scale = scale;
  }

  /** To stand once in the page. */
  get definitions(): Markup {
    return svg`<svg class="definitions" aria-hidden="true"><defs>
      <g id="ground">${reliefImage(this.frame, this.relief)}${this.atlas.borders}</g>${HATCHING}</defs></svg>`;
  }

  network(): Markup {
    const { frame, scale, relief } = this;
    const { result, documents, planning } = this.input;
    const { scenario } = planning;
    const others = passedOver(scenario, result);
    const repeaterGap = (scenario.repeaters?.spacingKm ?? 0) * frame.unitsPerKm(frame.latAt(frame.height / 2));
    const repeaters = repeaterGap < LEAST_REPEATER_GAP ? [] : result.cables.flatMap((cable) => cable.repeaters);
    const numbers = segmentNumbers(frame, result, scale);
    const layers = [
      ...this.atlas.seaLimits,
      ...referenceLayers(frame, scenario),
      ...scenarioLayers(frame, scenario),
      ...sharedLayer(frame, result, documents, scale),
      ...cableTypeLayers(frame, scenario, result, documents, scale),
      ...symbolLayer(frame, 'Repeater', 'repeater', repeaters, scale),
      ...symbolLayer(
        frame,
        'Crossing',
        'crossing',
        result.cables.flatMap(({ crossings }) => crossings),
        scale,
      ),
      ...symbolLayer(
        frame,
        'Waypoint',
        'waypoint',
        result.optimality === 'given' ? [] : (scenario.pins?.waypoints ?? []),
        scale,
      ),
      ...symbolLayer(frame, 'Candidate passed over', 'passedOver', others, scale),
      ...(result.cables.length ? [numbers.layer] : []),
      ...nodeLayers(frame, [result], scale),
    ];
    const names = [
      ...nodeNames(frame, [result], scale),
      ...others.map((station) => nameAt(frame, station, FONT_SIZES.other * scale, 'faint')),
      ...featureNames(frame, scenario),
      ...this.atlas.names,
    ];
    const description = 'Map of the network';
    return html`<figure>
      ${drawMap(frame, { description, ground: GROUND, layers, networks: [result], names, taken: numbers.boxes })}
      <figcaption>${legend([...[...layers].reverse(), ...groundKeys(relief)])}${depthScale(relief.depthsM)}</figcaption>
    </figure>`;
  }

  /** What a study found, under a thin line of the network. */
  study(description: string, layersOf: (frame: MapFrame) => Layer[]): Markup {
    const { frame, scale } = this;
    const { result, planning } = this.input;
    const layers = [
      ...scenarioLayers(frame, planning.scenario),
      ...layersOf(frame),
      networkLayer(frame, result, 'Planned route', 'thin', scale),
      ...nodeLayers(frame, [result], NODE_SCALES.study * scale),
    ];
    return this.figure(description, layers, [result], scale);
  }

  /** Another network over this report's own. */
  beside(ownName: string, otherName: string, other: Result, size: 'full' | 'half'): Markup {
    const { frame } = this;
    const { result, planning } = this.input;
    const scale = this.scale * (size === 'half' ? SMALL_MAP_SCALE : 1);
    const networks = [
      networkLayer(frame, result, ownName, 'main', scale),
      networkLayer(frame, other, otherName, 'other', scale),
    ];
    const layers = [
      ...scenarioLayers(frame, planning.scenario),
      ...networks,
      ...nodeLayers(frame, [result, other], NODE_SCALES.beside * scale),
    ];
    return this.figure(
      `Map of ${otherName} over ${ownName}`,
      layers,
      [other, result],
      scale,
      size === 'half' ? networks : undefined,
    );
  }

  private figure(description: string, layers: Layer[], networks: Result[], scale: number, only?: Layer[]): Markup {
    const { frame, atlas } = this;
    const own = nodeNames(frame, networks, scale).filter(
      ({ className }) => networks.length === 1 || className === 'place',
    );
    const names = only ? own : [...own, ...atlas.names];
    return html`<figure class="study">
      ${drawMap(frame, { description, ground: GROUND, layers, networks, names, isSmall: Boolean(only) })}
      <figcaption>${legend(only ?? [...layers].reverse())}</figcaption>
    </figure>`;
  }
}
