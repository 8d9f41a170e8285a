// A chart is laid out once, as a list of marks. The window and the report each say only how a mark looks.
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

/** In heights of the font. East Asian scripts, from U+2E80 on, are square. */
const emsOf = (character: string): number => (character > '\u2e80' ? 1 : /[A-Z]/.test(character) ? 0.7 : 0.54);

/** A guess on the generous side, as no font is at hand to measure. */
export const textWidth = (text: string, fontSize: number): number =>
  [...text].reduce((ems, character) => ems + emsOf(character), 0) * fontSize;

export function shortened(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

export type Anchor = 'start' | 'middle' | 'end';

/** What a line or an area of a chart stands for. */
export type Role =
  | 'rule'
  | 'axis'
  | 'limit'
  | 'water'
  | 'ground'
  | 'cable'
  | 'assembly'
  | 'burial'
  | 'slope'
  | 'sideSlope'
  | 'total'
  | 'units';

export type ChartSymbol = 'station' | 'branchingUnit' | 'crossing' | 'transition' | 'repeater' | 'finding';

export type Mark =
  | { kind: 'path'; role: Role; d: string; colour?: string }
  | { kind: 'symbol'; symbol: ChartSymbol; at: Xy; scale: number }
  | { kind: 'text'; text: string; at: Xy; anchor: Anchor; strong?: boolean; turned?: boolean };

/** The room that a chart has. Margins and gaps are in proportion to `fontSize`. */
export interface ChartFrame {
  width: number;
  height: number;
  fontSize: number;
}

export const pathMark = (role: Role, points: readonly Xy[], colour?: string): Mark => ({
  kind: 'path',
  role,
  d: pathData(points),
  colour,
});

export const symbolMark = (symbol: ChartSymbol, at: Xy, scale = 1): Mark => ({ kind: 'symbol', symbol, at, scale });

export const textMark = (
  text: string,
  at: Xy,
  anchor: Anchor = 'middle',
  look: { strong?: boolean; turned?: boolean } = {},
): Mark => ({ kind: 'text', text, at, anchor, ...look });
