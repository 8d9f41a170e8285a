import { wrapLon } from '@domain/geodesy';
import type { Position } from '@domain/geometry';
import Feature from 'ol/Feature';
import LineString from 'ol/geom/LineString';
import Graticule from 'ol/layer/Graticule';
import VectorImageLayer from 'ol/layer/VectorImage';
import VectorSource from 'ol/source/Vector';
import { Fill, Stroke, Text } from 'ol/style';
import { mesh } from 'topojson-client';
import { ref, watch, watchEffect } from 'vue';
import { useMapLayer, Z_ORDER } from './layer-list';
import { palette, withAlpha } from './palette';
import { strokeStyle } from './styles';
import { map } from './view';

function graticuleLabel(degrees: number, [positive, negative]: string): string {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const parts = [`${Math.floor(seconds / 3600)}°`, `${Math.floor(seconds / 60) % 60}′`, `${seconds % 60}″`];
  const hemisphere = seconds % (180 * 3600) === 0 ? '' : degrees > 0 ? positive : negative;
  return parts.slice(0, seconds % 60 ? 3 : seconds % 3600 ? 2 : 1).join('') + hemisphere;
}

export function useGraticule(): void {
  const visible = useMapLayer({ label: 'Graticule', zIndex: Z_ORDER.reference });
  watchEffect((onCleanup) => {
    if (!visible.value) return;
    const { graticule, ink, halo } = palette.value;
    const text = {
      font: "10.5px 'Liberation Sans', Arial, sans-serif",
      fill: new Fill({ color: withAlpha(ink, 0.8) }),
      stroke: new Stroke({ color: withAlpha(halo, 0.5), width: 2.5 }),
    };
    const layer = new Graticule({
      zIndex: Z_ORDER.reference,
      strokeStyle: new Stroke({ color: graticule, width: 1 }),
      targetSize: 170,
      intervals: [90, 45, 30, 20, 10, 5, 2, 1, ...[30, 20, 10, 5, 2, 1, 0.5, 1 / 6].map((minutes) => minutes / 60)],
      showLabels: true,
      lonLabelFormatter: (lon) => graticuleLabel(wrapLon(lon), 'EW'),
      latLabelFormatter: (lat) => graticuleLabel(lat, 'NS'),
      lonLabelStyle: new Text({ ...text, textBaseline: 'bottom', offsetY: -1 }),
      latLabelStyle: new Text({ ...text, textAlign: 'end', textBaseline: 'bottom', offsetX: -4 }),
    });
    map.addLayer(layer);
    onCleanup(() => map.removeLayer(layer));
  });
}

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
