import { formatNumber } from '@domain/text/format';
import { SEA_DEPTHS_M } from '@domain/drawing/relief-colours';
import { reliefOf } from '@domain/scenario/reliefs';
import TileLayer from 'ol/layer/Tile';
import { computed, watch } from 'vue';
import { api } from '../../project/api';
import { useProject } from '../../project/project-store';
import { useUsedSources } from '../../seabed/used-sources';
import { useMapLayer, Z_ORDER, type LegendItem } from '../layer-list';
import { PaintedTiles, TILE_SIZE_PX } from '../painted-tiles';
import { palette } from '../palette';
import { tilePixels, windowOf } from '../tile-pixels';
import { useDepthFit } from './depths-in-view';
import { paintRelief } from './paint';
import { resampleRelief } from './resample';

/** Depth in colour, with shading, contours and the shore, all from the bathymetry that the open scenario uses. */
export function useReliefLayer(): void {
  const project = useProject();
  const sources = useUsedSources();
  const sourceIds = computed(() => sources.value.map(({ id }) => id));

  const zIndex = Z_ORDER.relief;
  const coastline = useMapLayer({ label: 'Coastline', zIndex });
  const contours = useMapLayer({ label: 'Depth contours', zIndex });
  const shading = useMapLayer({ label: 'Relief shading', zIndex });
  const paleBackdrop = computed(() => !reliefOf(project.scenario));
  const gridNames = computed(() => `${sourceIds.value.join()} ${reliefOf(project.scenario)}`);
  const fit = useDepthFit(sourceIds, gridNames);
  const look = computed(() => ({
    ...fit,
    palette: palette.value,
    shading: shading.value,
    contours: contours.value,
    coastline: coastline.value,
    paleBackdrop: paleBackdrop.value,
  }));

  const source = new PaintedTiles(async (zoom, x, y) => {
    const pixels = tilePixels(zoom, x, y, TILE_SIZE_PX, 1);
    const grids = await api.elevationWindows(...windowOf(pixels), sourceIds.value);
    return paintRelief(resampleRelief(grids, pixels), zoom, look.value);
  });
  watch([look, gridNames], () => source.repaint());

  const legend = (): LegendItem[] => [
    {
      kind: 'ramp',
      label: `Depth in m${contours.value ? `, contours every ${formatNumber(fit.contourIntervalM)}` : ''}`,
      colours: palette.value.sea,
      ticks: [0, 2, 4, 6].map((i) => formatNumber(SEA_DEPTHS_M[i] * fit.depthScale)),
    },
  ];
  useMapLayer({ zIndex, legend }, new TileLayer({ source }));
}
