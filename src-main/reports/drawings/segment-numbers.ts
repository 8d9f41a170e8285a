import type { Result } from '../../domain/result/result';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import { overlap, type Box } from './map-labels';
import type { Layer } from './map-layers';
import { INK, type Xy } from './pen';

const RADIUS = 5.6;
/** From the line to the middle of its number, in radii. */
const OFFSET = 1.55;
/** Where along its segment a number is tried, the best first. */
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** Covering a node or another number is as bad as covering so many vertices of a line. */
const CLASH = 1000;

const badge = (number: number, [x, y]: Xy, scale: number): Markup =>
  svg`<g class="number" transform="translate(${x} ${y}) scale(${scale})"><circle r="${RADIUS}" fill="#fff" stroke="${INK}" stroke-width="0.7"/><text y="2.6" text-anchor="middle">${number}</text></g>`;

const boxAbout = ([x, y]: Xy, half: number): Box => [x - half, y - half, x + half, y + half];

/** Each segment's number beside what shows of it, where it covers least and is clear of `marks`. Gives the room that they take as well. */
export function segmentNumbers(
  frame: MapFrame,
  { cables, nodes }: Result,
  scale: number,
  marks: readonly Xy[] = [],
): { layer: Layer; boxes: Box[] } {
  const radius = RADIUS * scale;
  const lines = cables.map(({ path }) => frame.pointsAlong(path));
  const vertices = lines.flat().map((at) => boxAbout(at, 0));
  const nodeBoxes = [...nodes.map(({ lon, lat }) => frame.project([lon, lat])), ...marks].map((at) =>
    boxAbout(at, radius),
  );
  const boxes: Box[] = [];
  const badges = lines.map((line, i) => {
    if (!line.length) return false;
    const choices = SHARES.flatMap((share) => {
      const k = Math.round(share * (line.length - 1));
      const before = line[Math.max(0, k - 1)];
      const after = line[Math.min(line.length - 1, k + 1)];
      const across = Math.atan2(after[1] - before[1], after[0] - before[0]) + Math.PI / 2;
      return [-OFFSET * radius, OFFSET * radius].map((offset) => {
        const at: Xy = [line[k][0] + offset * Math.cos(across), line[k][1] + offset * Math.sin(across)];
        const box = boxAbout(at, radius);
        const covered = (others: Box[]): number => others.filter((other) => overlap(box, other)).length;
        return {
          at,
          box,
          harm: CLASH * (covered([...nodeBoxes, ...boxes]) + Number(!frame.holds(at, radius))) + covered(vertices),
        };
      });
    });
    const { at, box } = choices.reduce((best, choice) => (choice.harm < best.harm ? choice : best));
    boxes.push(box);
    return badge(i + 1, at, scale);
  });
  return { layer: { name: 'Segment', drawn: svg`${badges}`, swatch: badge(1, [0, 0], 1) }, boxes };
}
