import type { Anchor, ChartSymbol, Xy } from '../../domain/drawing/marks';
import { svg, type Markup } from '../markup';

export { pathData, shortened, textWidth, type Xy } from '../../domain/drawing/marks';

/** Every drawing is this many units wide; on paper a unit is about a quarter of a millimetre. */
export const DRAWING_WIDTH = 680;

export const INK = '#14212b';
export const MUTED = '#566573';
export const RULE = '#dde3e8';

export type SymbolKind = ChartSymbol | 'passedOver' | 'waypoint' | 'alterCourse' | 'beachManhole';

const SYMBOLS: Record<SymbolKind, Markup> = {
  station: svg`<circle r="4.6" fill="${INK}" stroke="#fff" stroke-width="1.5"/>`,
  passedOver: svg`<circle r="2.8" fill="#fff" stroke="${MUTED}" stroke-width="1.2"/>`,
  branchingUnit: svg`<path d="M0-5.6 5.6 0 0 5.6-5.6 0Z" fill="#fff" stroke="${INK}" stroke-width="1.6"/>`,
  repeater: svg`<circle r="1.9" fill="#fff" stroke="${INK}" stroke-width="0.9"/>`,
  crossing: svg`<path d="M-3-3 3 3M-3 3 3-3" stroke="#fff" stroke-width="3.2" stroke-linecap="round"/><path d="M-3-3 3 3M-3 3 3-3" stroke="${INK}" stroke-width="1.4"/>`,
  transition: svg`<path d="M0-5V5" stroke="${INK}" stroke-width="0.9"/>`,
  alterCourse: svg`<path d="M0-4 3.6 2.5H-3.6Z" fill="${INK}" stroke="#fff" stroke-width="0.9"/>`,
  beachManhole: svg`<rect x="-3.4" y="-3.4" width="6.8" height="6.8" fill="#007a59" stroke="#fff" stroke-width="1.2"/>`,
  waypoint: svg`<rect x="-3" y="-3" width="6" height="6" fill="#f0b400" stroke="${INK}"/>`,
  finding: svg`<path d="M0 3-3-3H3Z" fill="#b3320f"/>`,
};

export const symbol = (kind: SymbolKind, [x, y]: Xy, scale = 1): Markup =>
  svg`<g transform="translate(${x} ${y}) scale(${scale})">${SYMBOLS[kind]}</g>`;

export const label = (text: string, [x, y]: Xy, anchor: Anchor = 'middle', className = ''): Markup =>
  svg`<text x="${x}" y="${y}" text-anchor="${anchor}" class="${className}">${text}</text>`;

/** A drawing as wide as the text. */
export const drawing = (height: number, description: string, content: Markup): Markup =>
  svg`<svg class="drawing" viewBox="0 0 ${DRAWING_WIDTH} ${height}" role="img" aria-label="${description}">${content}</svg>`;
