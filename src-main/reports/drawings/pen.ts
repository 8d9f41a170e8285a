import { svg, type Markup } from '../markup';

/** Every drawing is this many units wide; on paper a unit is about a quarter of a millimetre. */
export const DRAWING_WIDTH = 680;

export const INK = '#14212b';
export const MUTED = '#566573';
export const RULE = '#dde3e8';

export type Xy = [x: number, y: number];

/** The `d` of a polyline, without the points that are too near the last to show. */
export function pathData(points: readonly Xy[], leastStep = 0.4): string {
  let last: Xy = [Infinity, Infinity];
  const kept = points.filter((point, i) => {
    const shows = i === points.length - 1 || Math.hypot(point[0] - last[0], point[1] - last[1]) >= leastStep;
    if (shows) last = point;
    return shows;
  });
  const [first, ...rest] = kept.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return first === undefined ? '' : `M${first}L${rest.join(' ') || first}`;
}

/** A guess on the generous side, as no font is at hand to measure. */
export const textWidth = (text: string, fontSize: number): number =>
  [...text].reduce((ems, character) => ems + (character > '\u2e80' ? 1 : /[A-Z]/.test(character) ? 0.7 : 0.54), 0) *
  fontSize;

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

export type SymbolKind = 'station' | 'passedOver' | 'branchingUnit' | 'repeater' | 'crossing' | 'waypoint' | 'finding';

const SYMBOLS: Record<SymbolKind, Markup> = {
  station: svg`<circle r="4.6" fill="${INK}" stroke="#fff" stroke-width="1.5"/>`,
  passedOver: svg`<circle r="2.8" fill="#fff" stroke="${MUTED}" stroke-width="1.2"/>`,
  branchingUnit: svg`<path d="M0-5.6 5.6 0 0 5.6-5.6 0Z" fill="#fff" stroke="${INK}" stroke-width="1.6"/>`,
  repeater: svg`<circle r="1.9" fill="#fff" stroke="${INK}" stroke-width="0.9"/>`,
  crossing: svg`<path d="M-3-3 3 3M-3 3 3-3" stroke="#fff" stroke-width="3.2" stroke-linecap="round"/><path d="M-3-3 3 3M-3 3 3-3" stroke="${INK}" stroke-width="1.4"/>`,
  waypoint: svg`<rect x="-3" y="-3" width="6" height="6" fill="#f0b400" stroke="${INK}"/>`,
  finding: svg`<path d="M0 3-3-3H3Z" fill="#b3320f"/>`,
};

export const symbol = (kind: SymbolKind, [x, y]: Xy, scale = 1): Markup =>
  svg`<g transform="translate(${x} ${y}) scale(${scale})">${SYMBOLS[kind]}</g>`;

export const label = (
  text: string,
  [x, y]: Xy,
  anchor: 'start' | 'middle' | 'end' = 'middle',
  className = '',
): Markup => svg`<text x="${x}" y="${y}" text-anchor="${anchor}" class="${className}">${text}</text>`;

export const rule = (from: Xy, to: Xy, colour = RULE): Markup =>
  svg`<path d="${pathData([from, to])}" stroke="${colour}" stroke-width="0.7"/>`;

/** A drawing as wide as the text. */
export const drawing = (height: number, description: string, content: Markup): Markup =>
  svg`<svg class="drawing" viewBox="0 0 ${DRAWING_WIDTH} ${height}" role="img" aria-label="${description}">${content}</svg>`;
