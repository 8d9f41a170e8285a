import type { Position } from '@domain/geo/geometry';
import Feature from 'ol/Feature';
import LineString from 'ol/geom/LineString';
import VectorImageLayer from 'ol/layer/VectorImage';
import VectorSource from 'ol/source/Vector';
import { mesh } from 'topojson-client';
import { ref, watch, watchEffect } from 'vue';
import { useMapLayer, Z_ORDER } from './layer-list';
import { palette, withAlpha } from './palette';
import { strokeStyle } from './styles';

/** Cuts a line where it jumps across the antimeridian. */
function unbrokenRuns(line: number[][]): Position[][] {
  const runs: Position[][] = [];
  for (const [i, [lon, lat]] of line.entries()) {
    if (!i || Math.abs(lon - line[i - 1][0]) > 180) runs.push([]);
    runs[runs.length - 1].push([lon, lat]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Natural Earth's shore: a guide where the bathymetry is coarse. It is large, so it loads when first asked for. */
export function useAtlasShoreline(): void {
  const source = new VectorSource<Feature>();
  const layer = new VectorImageLayer({ source });
  const visible = useMapLayer({ label: 'Atlas shoreline', zIndex: Z_ORDER.reference, visible: ref(false) }, layer);
  watchEffect(() => layer.setStyle(strokeStyle(withAlpha(palette.value.ink, 0.6), 1)));
  watch(
    visible,
    async () => {
      const { default: atlas } = await import('world-atlas/land-10m.json?raw');
      const runs = mesh(JSON.parse(atlas)).coordinates.flatMap(unbrokenRuns);
      source.addFeatures(runs.map((run) => new Feature(new LineString(run))));
    },
    { once: true },
  );
}
