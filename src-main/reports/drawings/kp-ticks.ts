import { formatTick, ticks } from '../../domain/drawing/axes';
import { sampleAtKp } from '../../domain/route/profile';
import type { ProfileSample } from '../../domain/route/route-documents';
import { formatNumber } from '../../domain/text/format';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import type { PlaceName } from './map-labels';
import type { Layer } from './map-layers';
import { INK, pathData, type Xy } from './pen';

/** In units of the drawing. */
const GAP = 105;
const HALF_LENGTH = 6;
const FONT_SIZE = 9.5;
/** A tick this near the far end of its segment, as a share of the gap, would crowd the node's name. */
const CLEAR_OF_END = 0.2;

const pen = (d: string): Markup => svg`<path d="${d}" stroke="${INK}" stroke-width="1.2"/>`;

function marksAlong(
  frame: MapFrame,
  profile: readonly ProfileSample[],
  gapKm: number,
): { d: string; name: PlaceName }[] {
  const routeKm = profile.at(-1)!.kp;
  const pointAt = (kp: number): Xy => {
    const { lon, lat } = sampleAtKp(profile, kp);
    return frame.project([lon, lat]);
  };
  return ticks(0, routeKm, routeKm / gapKm)
    .filter((kp) => kp > 0 && kp < routeKm - CLEAR_OF_END * gapKm && frame.holds(pointAt(kp)))
    .map((kp) => {
      const [x, y] = pointAt(kp);
      const [beforeX, beforeY] = pointAt(kp - gapKm / GAP);
      const heading = Math.atan2(y - beforeY, x - beforeX);
      const ends = [-HALF_LENGTH, HALF_LENGTH].map((side): Xy => [
        x + side * Math.sin(heading),
        y - side * Math.cos(heading),
      ]);
      const { elevationM } = sampleAtKp(profile, kp);
      const text = `KP ${formatTick(kp)}${elevationM < 0 ? ` · ${formatNumber(-elevationM)} m` : ''}`;
      return { d: pathData(ends), name: { text, at: [x, y], fontSize: FONT_SIZE, className: 'kp' } };
    });
}

/** A stroke across each segment at each round KP, named with the depth there. */
export function kpTicks(
  frame: MapFrame,
  profiles: readonly ProfileSample[][],
  unitsPerKm: number,
): { layer: Layer; names: PlaceName[] } {
  const marks = profiles.flatMap((profile) => marksAlong(frame, profile, GAP / unitsPerKm));
  return {
    layer: { name: 'KP and depth', drawn: pen(marks.map(({ d }) => d).join('')), swatch: pen('M0-5V5') },
    names: marks.map(({ name }) => name),
  };
}
