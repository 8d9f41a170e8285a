import { wrapLon } from '@domain/geo/geodesy';
import VectorLayer from 'ol/layer/Vector';
import { toUserCoordinate } from 'ol/proj';
import type RenderEvent from 'ol/render/Event';
import VectorSource from 'ol/source/Vector';
import { watch } from 'vue';
import { useMapLayer, Z_ORDER } from './layer-list';
import { palette, withAlpha } from './palette';
import { FONT_FAMILY } from './styles';
import { worldShareOf } from './tile-pixels';

const LEAST_GAP_PX = 110;
const INTERVALS_MINUTES = [1 / 12, 1 / 6, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600];

const WIDEST_INTERVAL_MINUTES = 90 * 60;

function labelOf(degrees: number, [positive, negative]: string): string {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const parts = [`${Math.floor(seconds / 3600)}°`, `${Math.floor(seconds / 60) % 60}′`, `${seconds % 60}″`];
  const hemisphere = seconds % (180 * 3600) === 0 ? '' : degrees > 0 ? positive : negative;
  return parts.slice(0, seconds % 60 ? 3 : seconds % 3600 ? 2 : 1).join('') + hemisphere;
}

const multiplesWithin = (step: number, from: number, to: number): number[] =>
  Array.from(
    { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
    (_, i) => (Math.ceil(from / step) + i) * step,
  );

const downOf = (lat: number): number => worldShareOf([0, lat])[1];

function draw({ context: target, frameState, inversePixelTransform }: RenderEvent): void {
  const context = target as CanvasRenderingContext2D;
  const { extent, size, viewState } = frameState!;
  const [width, height] = size;
  const [[west, south], [east, north]] = [extent!.slice(0, 2), extent!.slice(2)].map((corner) =>
    toUserCoordinate(corner, viewState.projection),
  );
  const leastMinutes = (60 * (east - west) * LEAST_GAP_PX) / width;
  const step = (INTERVALS_MINUTES.find((minutes) => minutes >= leastMinutes) ?? WIDEST_INTERVAL_MINUTES) / 60;
  const { graticule, ink, halo } = palette.value;

  function line(x: number, y: number, across: number, down: number): void {
    context.fillStyle = graticule;
    context.fillRect(Math.round(x), Math.round(y), across, down);
  }
  function label(text: string, x: number, y: number, textAlign: CanvasTextAlign): void {
    Object.assign(context, { textAlign, fillStyle: withAlpha(ink, 0.85), strokeStyle: withAlpha(halo, 0.55) });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  context.save();
  context.setTransform(new DOMMatrix(inversePixelTransform));
  context.setLineDash([]);
  Object.assign(context, { font: `10.5px ${FONT_FAMILY}`, textBaseline: 'bottom', lineWidth: 2.5, lineJoin: 'round' });
  for (const lon of multiplesWithin(step, west, east)) {
    const x = (width * (lon - west)) / (east - west);
    line(x, 0, 1, height);
    if (x < width - 56) label(labelOf(wrapLon(lon), 'EW'), x + 4, height - 3, 'left');
  }
  for (const lat of multiplesWithin(step, south, north)) {
    const y = (height * (downOf(north) - downOf(lat))) / (downOf(north) - downOf(south));
    line(0, y, width, 1);
    if (y < height - 16) label(labelOf(lat, 'NS'), width - 4, y - 1, 'right');
  }
  context.restore();
}

/** OpenLayers' own graticule loses its labels on a map whose coordinates are degrees. */
export function useGraticule(): void {
  const layer = new VectorLayer({ source: new VectorSource({ wrapX: false }) });
  layer.on('postrender', draw);
  watch(palette, () => layer.changed());
  useMapLayer({ label: 'Graticule', zIndex: Z_ORDER.reference }, layer);
}
