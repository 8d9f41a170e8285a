import type { Grid } from '@domain/geo/grid';
import { colourTable } from '@domain/drawing/relief-colours';
import TileLayer from 'ol/layer/Tile';
import { computed, toValue, watch, type Ref } from 'vue';
import { useMapLayer, Z_ORDER } from './layer-list';
import { canvasOf, PaintedTiles, TILE_SIZE_PX } from './painted-tiles';
import { VALUE_COLOURS } from './palette';
import { positionsInGrid, tilePixels } from './tile-pixels';
import { valueRange } from './value-range';

interface OverlayOptions {
  /** In the layer list and over the legend. */
  label: string | (() => string);
  grid: () => Grid | undefined;
  /** A value, briefly, for the legend. */
  format: (value: number) => string;
  /** For values that span orders of magnitude, such as prices. */
  logarithmic?: boolean;
  /** Draws this many bands of colour, whose edges read as contours. */
  bands?: number;
  /** Lets the map show through the least values, where they mean that there is nothing to see. */
  fadesLow?: boolean;
}

const SHADES = 256;
const COLOURS = colourTable(VALUE_COLOURS, [...VALUE_COLOURS.keys()], SHADES);

/** Shows a `Grid` in colour over the relief, with a legend. NaN is left clear. */
export function useGridOverlay({
  label,
  grid,
  format,
  logarithmic,
  bands = SHADES,
  fadesLow,
}: OverlayOptions): Ref<boolean> {
  const scale = computed(() => {
    const { low, high, beyond } = valueRange(grid()?.values ?? new Float32Array());
    const [to, from] = logarithmic && low > 0 ? [Math.log, Math.exp] : [Number, Number];
    const start = to(low);
    const span = to(high) - to(low);
    return {
      shareOf: (value: number) => (span > 0 ? (to(value) - start) / span : 0),
      ticks: (span > 0 ? [0, 0.5, 1] : [0]).map(
        (share) => format(from(start + share * span)) + (share === 1 && beyond ? '+' : ''),
      ),
    };
  });

  const source = new PaintedTiles((zoom, x, y) => {
    const image = new ImageData(TILE_SIZE_PX, TILE_SIZE_PX);
    const shown = grid();
    if (!shown) return canvasOf(image).canvas;
    const { columns, rows } = positionsInGrid(shown, tilePixels(zoom, x, y, TILE_SIZE_PX));
    const { shareOf } = scale.value;
    for (let j = 0, at = 0; j < TILE_SIZE_PX; j++) {
      for (let i = 0; i < TILE_SIZE_PX; i++, at += 4) {
        if (columns[i] < 0 || rows[j] < 0) continue;
        const value = shown.values[Math.round(rows[j]) * shown.columns + Math.round(columns[i])];
        if (!Number.isFinite(value)) continue;
        const band = Math.max(0, Math.min(bands - 1, Math.floor(shareOf(value) * bands)));
        const shade = 3 * Math.round((band * (SHADES - 1)) / (bands - 1));
        for (let c = 0; c < 3; c++) image.data[at + c] = COLOURS[shade + c];
        image.data[at + 3] = fadesLow ? 50 + (1000 * band) / bands : 255;
      }
    }
    return canvasOf(image).canvas;
  });
  watch(grid, () => source.repaint());

  return useMapLayer(
    {
      label,
      zIndex: Z_ORDER.overlay,
      present: () => grid() !== undefined,
      legend: () => {
        const { ticks } = scale.value;
        const colours = ticks.length > 1 ? VALUE_COLOURS : [VALUE_COLOURS[0], VALUE_COLOURS[0]];
        return [{ kind: 'ramp', label: toValue(label), colours, ticks }];
      },
    },
    new TileLayer({ source, opacity: 0.68, className: 'overlay' }),
  );
}
