import { stepKm } from '../../domain/geo/geodesy';
import { LAND_COLOURS } from '../../domain/drawing/relief-colours';
import type { Result } from '../../domain/result/result';
import type { Scenario, Station } from '../../domain/scenario/scenario';
import { html, svg, type Markup } from '../markup';
import type { ReportInput } from '../report-input';
import { mapAtlas, type MapAtlas } from './map-atlas';
import { MapFrame } from './map-frame';
import { depthScale, graticule, SCALE_BAR_SIZE, scaleBar } from './map-furniture';
import { featureNames, placeNames, type PlaceName } from './map-labels';
import {
  areaSwatch,
  cableTypeLayers,
  HATCHING,
  networkLayer,
  scenarioLayers,
  symbolLayer,
  type Layer,
} from './map-layers';
import { drawing, MUTED, type Xy } from './pen';
import { NO_DATA_COLOUR, shadeRelief, type Relief } from './relief';

/** With more nodes than this, symbols and names are drawn smaller and the map may be taller. */
const CROWDED_NODES = 30;
const ROOMY = { scale: 1, height: 465 };
const CROWDED = { scale: 0.68, height: 570 };
/** Letter is wider and shorter than A4, and the contents must still fit under the map. */
const HEIGHT_ON_LETTER = 0.89;
/** Repeaters nearer than this on the map would hide the cable. */
const LEAST_REPEATER_GAP = 9;
/** A half-width map draws its symbols and names larger by this, so that they can still be read. */
const SMALL_MAP_SCALE = 1.6;

function passedOver({ regions }: Scenario, { nodes, optimality }: Result): Station[] {
  const isChosen = ({ lon, lat }: Station): boolean =>
    nodes.some((node) => stepKm([lon, lat], [node.lon, node.lat]) < 0.01);
  return optimality === 'given'
    ? []
    : regions.flatMap(({ stations = [] }) => stations).filter((station) => !isChosen(station));
}

export const legend = (entries: readonly Pick<Layer, 'name' | 'swatch'>[]): Markup[] =>
  entries.map(({ name, swatch }) => html`<span class="key"><svg viewBox="-10 -6 20 12">${swatch}</svg>${name}</span>`);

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
      ...alsoInView,
    ];
    const { scale, height } = result.nodes.length > CROWDED_NODES ? CROWDED : ROOMY;
    this.frame = new MapFrame(subject, planning.bathymetry, height * (input.paper === 'Letter' ? HEIGHT_ON_LETTER : 1));
    this.relief = shadeRelief(this.frame, planning.bathymetry);
    this.atlas = mapAtlas(
      this.frame,
      places.map(({ name }) => name),
    );
    this.scale = scale;
  }

  /** To stand once in the page. */
  get definitions(): Markup {
    const { width, height } = this.frame;
    return svg`<svg class="definitions" aria-hidden="true"><defs>
      <image id="relief" width="${width}" height="${height}" preserveAspectRatio="none" href="${this.relief.image}"/>
      <g id="borders">${this.atlas.borders}</g>
      <clipPath id="frame"><rect width="${width}" height="${height}"/></clipPath>${HATCHING}</defs></svg>`;
  }

  network(): Markup {
    const { frame, scale, relief } = this;
    const { result, documents, planning } = this.input;
    const { scenario } = planning;
    const others = passedOver(scenario, result);
    const repeaterGap = (scenario.repeaters?.spacingKm ?? 0) * frame.unitsPerKm(frame.latAt(frame.height / 2));
    const repeaters = repeaterGap < LEAST_REPEATER_GAP ? [] : result.cables.flatMap((cable) => cable.repeaters);
    const layers = [
      ...this.atlas.seaLimits,
      ...scenarioLayers(frame, scenario),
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
      ...this.nodeLayers([result], scale),
    ];
    const names = [
      ...this.namesOf([result], scale),
      ...others.map((station) => this.nameOf(station, 8.5 * scale, 'faint')),
      ...featureNames(frame, scenario),
    ];
    const grounds = [
      ...(relief.hasLand ? [{ name: 'Land', swatch: areaSwatch(LAND_COLOURS[1]) }] : []),
      ...(relief.hasGaps ? [{ name: 'No data', swatch: areaSwatch(NO_DATA_COLOUR) }] : []),
    ];
    return html`<figure>
      ${this.draw('Map of the network', layers, [result], names)}
      <figcaption>${legend([...[...layers].reverse(), ...grounds])}${depthScale(relief.depthsM)}</figcaption>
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
      ...this.nodeLayers([result], 0.65 * scale),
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
      ...this.nodeLayers([result, other], 0.85 * scale),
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
    const names = this.namesOf(networks, scale).filter(
      ({ className }) => networks.length === 1 || className === 'place',
    );
    return html`<figure>
      ${this.draw(description, layers, networks, names, !only)}
      <figcaption>${legend(only ?? [...layers].reverse())}</figcaption>
    </figure>`;
  }

  private nodeLayers(networks: Result[], scale: number): Layer[] {
    const nodes = networks.flatMap((network) => network.nodes);
    return [
      ...symbolLayer(
        this.frame,
        'Branching unit',
        'branchingUnit',
        nodes.filter(({ kind }) => kind !== 'station'),
        scale,
      ),
      ...symbolLayer(
        this.frame,
        'Landing station',
        'station',
        nodes.filter(({ kind }) => kind === 'station'),
        scale,
      ),
    ];
  }

  private nameOf({ name, lon, lat }: Station, fontSize: number, className: string): PlaceName {
    return { text: name, at: this.frame.project([lon, lat]), fontSize, className };
  }

  private namesOf(networks: Result[], scale: number): PlaceName[] {
    const nodes = networks.flatMap((network) => network.nodes);
    const stations = nodes
      .filter(({ kind }) => kind === 'station')
      .map((node) => this.nameOf(node, 11 * scale, 'place'))
      .filter(
        ({ text, at }, i, all) =>
          !all
            .slice(0, i)
            .some((other) => other.text === text && Math.hypot(other.at[0] - at[0], other.at[1] - at[1]) < 60),
      );
    const units = nodes
      .filter(({ kind }) => kind !== 'station')
      .map((node) => this.nameOf(node, 8.5 * scale, 'place unit'));
    return [...stations, ...units];
  }

  private draw(
    description: string,
    layers: Layer[],
    networks: Result[],
    names: PlaceName[],
    isFullSize = true,
  ): Markup {
    const { frame } = this;
    const { width, height } = frame;
    const lines = networks.flatMap(({ cables }) => cables.flatMap(({ path }) => frame.projectLine(path)));
    const [barWidth, barHeight] = SCALE_BAR_SIZE;
    const hiddenAt = (left: number): number =>
      [...lines, ...names.map(({ at }) => at)].filter(
        ([x, y]: Xy) => x > left && x < left + barWidth && y > height - barHeight - 8,
      ).length;
    const barLeft = hiddenAt(width - barWidth) < hiddenAt(0) ? width - barWidth : 0;
    const grid = graticule(frame);
    return drawing(
      height,
      description,
      svg`<g transform="translate(${frame.left} 0)"><g clip-path="url(#frame)"><use href="#relief"/><use href="#borders"/>${grid.lines}
        ${isFullSize && [grid.names, scaleBar(frame, barLeft)]}${layers.map(({ drawn }) => drawn)}
        ${placeNames(isFullSize ? [...names, ...this.atlas.names] : names, lines, [width, height], [[barLeft, height - barHeight, barLeft + barWidth, height]])}</g>
        <rect x="0.4" y="0.4" width="${width - 0.8}" height="${height - 0.8}" fill="none" stroke="${MUTED}" stroke-width="0.8"/></g>`,
    );
  }
}
