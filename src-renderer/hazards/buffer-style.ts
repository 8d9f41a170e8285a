import Style from 'ol/style/Style';
import { withAlpha } from '../map/palette';
import { hatching } from '../map/styles';

/** Shades all within a distance of a point or a line. The distance is in the metres of the map's projection. */
export const bufferStyle = (radiusM: number, colour: string, hatched = false): Style =>
  new Style({
    renderer(pixels, { context, resolution, pixelRatio }) {
      const radiusPx = (radiusM / resolution) * pixelRatio;
      const path = new Path2D();
      const paint = hatched ? hatching(colour) : withAlpha(colour, 0.24);
      context.save();
      if (typeof pixels[0] === 'number') {
        path.arc(pixels[0], pixels[1] as number, radiusPx, 0, 2 * Math.PI);
        Object.assign(context, { fillStyle: paint, strokeStyle: withAlpha(colour, 0.6), lineWidth: pixelRatio });
        context.fill(path);
      } else {
        for (const [x, y] of pixels as number[][]) path.lineTo(x, y);
        Object.assign(context, { strokeStyle: paint, lineWidth: 2 * radiusPx, lineCap: 'round', lineJoin: 'round' });
      }
      context.setLineDash([]);
      context.stroke(path);
      context.restore();
    },
  });
