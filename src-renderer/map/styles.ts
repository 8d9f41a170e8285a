import MultiPoint from 'ol/geom/MultiPoint';
import type SimpleGeometry from 'ol/geom/SimpleGeometry';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style';
import { palette, withAlpha } from './palette';

export const FONT_FAMILY = "-apple-system, 'Segoe UI', Inter, 'Noto Sans', 'Liberation Sans', sans-serif";

/** Text beside a point, or within a shape when `offsetPx` is 0. It is left out where it would cover another label. */
export const labelStyle = (text: string, offsetPx = 11, colour = palette.value.ink): Style =>
  new Style({
    text: new Text({
      text: text.length > 40 ? `${text.slice(0, 39)}…` : text,
      font: `600 12px ${FONT_FAMILY}`,
      textAlign: offsetPx ? 'left' : 'center',
      offsetX: offsetPx,
      fill: new Fill({ color: colour }),
      stroke: new Stroke({ color: withAlpha(palette.value.halo, 0.85), width: 3 }),
    }),
  });

interface Marker {
  fill: string;
  stroke?: string;
  radiusPx?: number;
  shape?: 'circle' | 'diamond' | 'square' | 'triangle';
}

export function markerStyle({ fill, stroke = palette.value.halo, radiusPx = 6, shape = 'circle' }: Marker): Style {
  const common = {
    radius: radiusPx,
    fill: new Fill({ color: fill }),
    stroke: new Stroke({ color: stroke, width: 2 }),
    declutterMode: 'none' as const,
  };
  const corners = { points: shape === 'triangle' ? 3 : 4, angle: shape === 'square' ? Math.PI / 4 : 0 };
  return new Style({ image: shape === 'circle' ? new Circle(common) : new RegularShape({ ...common, ...corners }) });
}

export const strokeStyle = (colour: string, widthPx: number, dash?: number[]): Style =>
  new Style({
    stroke: new Stroke({ color: colour, width: widthPx, lineDash: dash, lineCap: dash ? 'butt' : 'round' }),
  });

/** A line with a pale edge, which stands out on any depth. */
export const lineStyle = (colour: string, widthPx = 2.5, dash?: number[]): Style[] => [
  strokeStyle(withAlpha(palette.value.halo, 0.7), widthPx + 2.5),
  strokeStyle(colour, widthPx, dash),
];

const hatchings = new Map<string, CanvasPattern>();

export function hatching(colour: string): CanvasPattern {
  if (!hatchings.has(colour)) {
    const size = Math.round(8 * devicePixelRatio);
    const context = new OffscreenCanvas(size, size).getContext('2d')!;
    context.fillStyle = withAlpha(colour, 0.1);
    context.fillRect(0, 0, size, size);
    context.fillStyle = withAlpha(colour, 0.75);
    for (let i = 0; i < size; i++) context.fillRect(i, size - 1 - i, 1, 1);
    hatchings.set(colour, context.createPattern(context.canvas, 'repeat')!);
  }
  return hatchings.get(colour)!;
}

/** Hatching always means that no cable may enter. */
export const areaStyle = (
  colour: string,
  { hatched = false, dash, fill = colour }: { hatched?: boolean; dash?: number[]; fill?: string } = {},
): Style =>
  new Style({
    fill: new Fill({ color: hatched ? hatching(colour) : withAlpha(fill, 0.22) }),
    stroke: new Stroke({ color: colour, width: 1.5, lineDash: dash }),
  });

/** Goes under the style of whatever is selected. */
export function selectionStyle(): Style {
  const colour = withAlpha(palette.value.selection, 0.85);
  const style = markerStyle({ fill: colour, stroke: colour, radiusPx: 10 });
  style.setStroke(new Stroke({ color: colour, width: 7 }));
  return style;
}

/** Whatever bends a line when it is dragged. It is square, since every station is round. */
export const handleStyle = (fill = palette.value.halo, radiusPx = 5): Style =>
  markerStyle({ fill, stroke: palette.value.outline, radiusPx, shape: 'square' });

/** A handle on each vertex of a shape that can be reshaped. */
export function handlesStyle(): Style {
  const style = handleStyle();
  style.setGeometry((feature) => new MultiPoint((feature.getGeometry() as SimpleGeometry).getFlatCoordinates(), 'XY'));
  return style;
}

/** A diagonal cross with a pale edge. */
export function crossStyle(colour: string): Style[] {
  const cross = (stroke: Stroke): Style =>
    new Style({
      image: new RegularShape({ points: 4, radius: 6, radius2: 0, angle: Math.PI / 4, stroke, declutterMode: 'none' }),
    });
  return [cross(new Stroke({ color: palette.value.halo, width: 4.5 })), cross(new Stroke({ color: colour, width: 2 }))];
}
