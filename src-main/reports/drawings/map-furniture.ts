import { ticks } from '../../domain/drawing/axes';
import { formatNumber } from '../../domain/text/format';
import { wrapLon } from '../../domain/geo/geodesy';
import { SEA_COLOURS } from '../../domain/drawing/relief-colours';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import type { Box } from './map-labels';
import { INK, label, textWidth, type Xy } from './pen';

const GRATICULE_MINUTES = [0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1200, 1800, 3600];
const MOST_MERIDIANS = 7;
const FONT_SIZE = 8.5;

/** "12°30′E". */
function degreeLabel(minutes: number, hemispheres: string): string {
  const whole = Math.floor(Math.abs(minutes) / 60);
  const rest = Math.abs(minutes) % 60;
  const hemisphere = minutes % (180 * 60) ? hemispheres[minutes < 0 ? 1 : 0] : '';
  return `${whole}°${rest ? `${rest}′` : ''}${hemisphere}`;
}

/** Meridians and parallels, named along the top and left edges. */
export function graticule(frame: MapFrame): { lines: Markup; names: Markup; boxes: Box[] } {
  const [west, south, east, north] = frame.bounds.map((degrees) => degrees * 60);
  const longer = Math.max(east - west, north - south);
  const step = GRATICULE_MINUTES.find((minutes) => longer / minutes <= MOST_MERIDIANS) ?? GRATICULE_MINUTES.at(-1)!;
  const between = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
      (_, i) => (Math.ceil(from / step) + i) * step,
    );
  const meridians = between(west, east).map((minutes) => ({
    x: ((minutes - west) / (east - west)) * frame.width,
    name: degreeLabel(Math.round(wrapLon(minutes / 60) * 6000) / 100, 'EW'),
  }));
  const parallels = between(south, north).map((minutes) => ({
    y: frame.project([0, minutes / 60])[1],
    name: degreeLabel(minutes, 'NS'),
  }));
  const d = [
    meridians.map(({ x }) => svg`M${x} 0V${frame.height}`),
    parallels.map(({ y }) => svg`M0 ${y}H${frame.width}`),
  ];
  const across = meridians.filter(({ x }) => x > 30 && x < frame.width - 22);
  const down = parallels.filter(({ y }) => y > 24 && y < frame.height - 48);
  const names = [
    across.map(({ x, name }) => label(name, [x, 10], 'middle', 'grid halo')),
    down.map(({ y, name }) => label(name, [3, y - 2.5], 'start', 'grid halo')),
  ];
  const widthOf = (name: string): number => textWidth(name, FONT_SIZE);
  return {
    lines: svg`<path d="${d}" stroke="#142d46" stroke-opacity="0.18" stroke-width="0.6"/>`,
    names: svg`${names}`,
    boxes: [
      ...across.map(({ x, name }): Box => [x - widthOf(name) / 2, 0, x + widthOf(name) / 2, 11]),
      ...down.map(({ y, name }): Box => [0, y - 10, 3 + widthOf(name), y - 2]),
    ],
  };
}

export const SCALE_BAR_SIZE: Xy = [170, 36];

/** In the corner of the map, left or right. */
export function scaleBar(frame: MapFrame, left: number): Markup {
  const lat = Math.round(frame.latAt(frame.height / 2));
  const unitsPerKm = frame.unitsPerKm(lat);
  const mostKm = Math.min(120, frame.width / 2) / unitsPerKm;
  const km = ticks(0, mostKm, 2).at(-1)!;
  const width = km * unitsPerKm;
  return svg`<g transform="translate(${left + 6} ${frame.height - SCALE_BAR_SIZE[1]})">
    <rect width="${Math.max(width + 36, 112)}" height="30" rx="2" fill="#fff" fill-opacity="0.85"/>
    <rect x="9" y="13" width="${width}" height="3.5" fill="#fff" stroke="${INK}" stroke-width="0.7"/>
    <rect x="9" y="13" width="${width / 2}" height="3.5" fill="${INK}"/>
    ${label('0', [9, 10])}${label(`${km < 1 ? km : formatNumber(km, km % 1 ? 1 : 0)} km`, [9 + width, 10])}
    ${label(`Mercator; scale at ${degreeLabel(lat * 60, 'NS')}`, [9, 26], 'start', 'small')}</g>`;
}

/** The colours of the sea, evenly spaced, each with its depth. */
export function depthScale(depthsM: readonly number[]): Markup {
  const left = 52;
  const width = 220;
  const shareOf = (i: number): number => i / (depthsM.length - 1);
  return svg`<svg class="depths" viewBox="0 0 290 22" role="img" aria-label="Depth scale">
    <linearGradient id="sea">${SEA_COLOURS.map((colour, i) => svg`<stop offset="${shareOf(i)}" stop-color="${colour}"/>`)}</linearGradient>
    ${label('Depth (m)', [0, 8.5], 'start')}<rect x="${left}" y="1" width="${width}" height="9" fill="url(#sea)"/>
    ${depthsM.map((depthM, i) => label(formatNumber(depthM), [left + width * shareOf(i), 20]))}</svg>`;
}
