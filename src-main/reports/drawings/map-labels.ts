import { partsOf, type Geometry } from '../../domain/geo/geometry';
import type { Scenario } from '../../domain/scenario/scenario';
import { ringsContain } from '../../solver/pricing';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import { MUTED, shortened, textWidth, type Xy } from './pen';

export interface PlaceName {
  text: string;
  at: Xy;
  fontSize: number;
  className: string;
  /** Where it may go, the best first. Default: to the right. */
  sides?: Xy[];
  /** Of a name from the atlas, which gives way to all else. A point has its dot only if its name finds room. */
  background?: 'point' | 'area';
  /** It is left out where the same text already stands nearer than this. */
  spacing?: number;
}

export type Box = [left: number, top: number, right: number, bottom: number];

const SIDES: Xy[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const BELOW_FIRST: Xy[] = [[0, 1], ...SIDES];
const LONGEST_NAME = 32;
/** More zones, hazards and lines than this go unnamed, as their names would crowd out the network. */
const MOST_NAMED_FEATURES = 15;

export const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/**
 * Sets each name, in order, on the side of its place where it covers least of `lines`.
 * One that would cover another name or place, or leave the map, is left out.
 */
export function placeNames(
  names: readonly PlaceName[],
  lines: readonly Xy[],
  [width, height]: Xy,
  taken: Box[],
): Markup[] {
  const boxAt = ([x, y]: Xy): Box => [x - 3, y - 3, x + 3, y + 3];
  const boxes = [...taken, ...names.filter(({ background }) => !background).map(({ at }) => boxAt(at))];
  const written: { text: string; x: number; y: number }[] = [];
  return names.flatMap(({ text, at: [x, y], fontSize, className, sides = SIDES, background, spacing }) => {
    if (spacing && written.some((other) => other.text === text && Math.hypot(other.x - x, other.y - y) < spacing))
      return [];
    if (background && boxes.some((other) => overlap(boxAt([x, y]), other))) return [];
    const name = shortened(text, LONGEST_NAME);
    const halfWidth = textWidth(name, fontSize) / 2;
    const halfHeight = fontSize * 0.55;
    const near = lines.filter(
      ([px, py]) => Math.abs(px - x) < 2 * (halfWidth + fontSize) && Math.abs(py - y) < 3 * fontSize,
    );
    const choices = sides
      .map(([dx, dy]) => {
        const gap = fontSize * (dx && dy ? 0.45 : 0.75);
        const wantedX = x + dx * (halfWidth + gap);
        const cx = dx ? wantedX : Math.max(halfWidth + 2, Math.min(width - halfWidth - 2, x));
        const cy = y + dy * (halfHeight + gap);
        const box: Box = [cx - halfWidth, cy - halfHeight, cx + halfWidth, cy + halfHeight];
        const covered = near.filter(([px, py]) => overlap(box, [px - 2, py - 2, px + 2, py + 2])).length;
        return { box, dx, covered };
      })
      .filter(
        ({ box }) =>
          box[0] > 0 && box[1] > 0 && box[2] < width && box[3] < height && !boxes.some((other) => overlap(box, other)),
      );
    if (!choices.length) return [];
    const { box, dx, covered } = choices.reduce((best, choice) => (choice.covered < best.covered ? choice : best));
    if (background && covered) return [];
    boxes.push(box, boxAt([x, y]));
    written.push({ text, x, y });
    const dot = background === 'point' && svg`<circle cx="${x}" cy="${y}" r="1.2" fill="${MUTED}"/>`;
    const [anchor, anchorX] = dx > 0 ? ['start', box[0]] : dx < 0 ? ['end', box[2]] : ['middle', box[0] + halfWidth];
    return svg`${dot}<text x="${anchorX}" y="${box[3] - fontSize * 0.2}" text-anchor="${anchor}" font-size="${fontSize}" class="halo ${className}">${name}</text>`;
  });
}

/** The middle of an area, where that lies within it; else the southernmost vertex that is well inside the map. */
function anchorOf(frame: MapFrame, geometry: Geometry): Xy | undefined {
  const outline = frame.projectLine(partsOf(geometry)[0]);
  const shown = outline.filter(([x, y]) => x > 0 && x < frame.width && y > 15 && y < frame.height - 15);
  if (!shown.length) return undefined;
  const middle = [0, 1].map((axis) => shown.reduce((sum, point) => sum + point[axis], 0) / shown.length) as Xy;
  if (geometry.type.endsWith('Polygon') && ringsContain([outline], ...middle)) return middle;
  return shown.reduce((a, b) => (b[1] > a[1] ? b : a));
}

/** The names of zones, hazards and existing lines. */
export function featureNames(
  frame: MapFrame,
  { zones = [], hazards = [], existingLines = [], extend }: Scenario,
): PlaceName[] {
  const features: { name?: string; geometry: Geometry }[] = [
    ...(extend ? [extend] : []),
    ...zones,
    ...hazards,
    ...existingLines,
  ];
  const names = features.flatMap(({ name, geometry }) => {
    const at = anchorOf(frame, geometry);
    return name && at ? { text: name, at, fontSize: 8.5, className: 'faint', sides: BELOW_FIRST } : [];
  });
  return names.length > MOST_NAMED_FEATURES ? [] : names;
}
