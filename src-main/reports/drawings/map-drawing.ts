// What the maps of the whole network and the route charts are both put together from.
import { LAND_COLOURS } from '../../domain/drawing/relief-colours';
import type { Result } from '../../domain/result/result';
import type { Station } from '../../domain/scenario/scenario';
import { html, svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import { graticule, SCALE_BAR_SIZE, scaleBar } from './map-furniture';
import { placeNames, type Box, type PlaceName } from './map-labels';
import { areaSwatch, symbolLayer, type Layer } from './map-layers';
import { drawing, MUTED } from './pen';
import { NO_DATA_COLOUR, type Relief } from './relief';

export const FONT_SIZES = { station: 11, other: 8.5 };
/** Two stations with one name that are nearer than this on the map are named once. */
const SAME_NAME_REACH = 60;
const ABOVE_SCALE_BAR = 8;

type Key = Pick<Layer, 'name' | 'swatch'>;

export const legend = (entries: readonly Key[]): Markup[] =>
  entries.map(({ name, swatch }) => html`<span class="key"><svg viewBox="-10 -6 20 12">${swatch}</svg>${name}</span>`);

export const groundKeys = ({ hasLand, hasGaps }: Relief): Key[] => [
  ...(hasLand ? [{ name: 'Land', swatch: areaSwatch(LAND_COLOURS[1]) }] : []),
  ...(hasGaps ? [{ name: 'No data', swatch: areaSwatch(NO_DATA_COLOUR) }] : []),
];

export const reliefImage = ({ width, height }: MapFrame, { image }: Relief): Markup =>
  svg`<image width="${width}" height="${height}" preserveAspectRatio="none" href="${image}"/>`;

export function nodeLayers(frame: MapFrame, networks: Result[], scale: number): Layer[] {
  const nodes = networks.flatMap((network) => network.nodes);
  const units = nodes.filter(({ kind }) => kind !== 'station');
  const stations = nodes.filter(({ kind }) => kind === 'station');
  return [
    ...symbolLayer(frame, 'Branching unit', 'branchingUnit', units, scale),
    ...symbolLayer(frame, 'Landing station', 'station', stations, scale),
  ];
}

export function nameAt(
  frame: MapFrame,
  { name, lon, lat }: Omit<Station, 'cost'>,
  fontSize: number,
  className: string,
): PlaceName {
  return { text: name, at: frame.project([lon, lat]), fontSize, className };
}

export function nodeNames(frame: MapFrame, networks: Result[], scale: number): PlaceName[] {
  const nodes = networks.flatMap((network) => network.nodes);
  const isSame = (a: PlaceName, b: PlaceName): boolean =>
    a.text === b.text && Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < SAME_NAME_REACH;
  const stations = nodes
    .filter(({ kind }) => kind === 'station')
    .map((node) => nameAt(frame, node, FONT_SIZES.station * scale, 'place'))
    .filter((name, i, all) => !all.slice(0, i).some((other) => isSame(name, other)));
  const units = nodes
    .filter(({ kind }) => kind !== 'station')
    .map((node) => nameAt(frame, node, FONT_SIZES.other * scale, 'place unit'));
  return [...stations, ...units];
}

export interface MapContent {
  description: string;
  /** The relief and the borders. */
  ground: Markup;
  /** From the bottom up. */
  layers: Layer[];
  /** Names keep off their lines. */
  networks: Result[];
  /** The weightiest first. */
  names: PlaceName[];
  /** Room that names must leave free. */
  taken?: Box[];
  /** A small map has no scale bar, and no figures on its graticule. */
  isSmall?: boolean;
}

export function drawMap(frame: MapFrame, content: MapContent): Markup {
  const { description, ground, layers, networks, names, taken = [], isSmall } = content;
  const { width, height } = frame;
  const lines = networks.flatMap(({ cables }) => cables.flatMap(({ path }) => frame.pointsAlong(path)));
  const shownNames = names.filter(({ at }) => frame.holds(at));
  const [barWidth, barHeight] = SCALE_BAR_SIZE;
  const mustShow = [...lines, ...shownNames.filter(({ background }) => !background).map(({ at }) => at)];
  const hiddenAt = (left: number): number =>
    mustShow.filter(([x, y]) => x > left && x < left + barWidth && y > height - barHeight - ABOVE_SCALE_BAR).length;
  const barLeft = hiddenAt(width - barWidth) < hiddenAt(0) ? width - barWidth : 0;
  const barBox: Box = [barLeft, height - barHeight, barLeft + barWidth, height];
  const grid = graticule(frame);
  // The inner drawing cuts off whatever passes its edges.
  return drawing(
    height,
    description,
    svg`<g transform="translate(${frame.left} 0)"><svg width="${width}" height="${height}">${ground}${grid.lines}
      ${!isSmall && [grid.names, scaleBar(frame, barLeft)]}${layers.map(({ drawn }) => drawn)}
      ${placeNames(shownNames, lines, [width, height], [barBox, ...(isSmall ? [] : grid.boxes), ...taken])}</svg>
      <rect x="0.4" y="0.4" width="${width - 0.8}" height="${height - 0.8}" fill="none" stroke="${MUTED}" stroke-width="0.8"/></g>`,
  );
}
