import { formatKm, formatNumber } from '@domain/text/format';
import type { LonLat } from '@domain/geo/geodesy';
import geographiclib from 'geographiclib-geodesic';
import { computed, shallowRef } from 'vue';
import { pointAt } from './geometry';
import { Z_ORDER } from './layer-list';
import { palette } from './palette';
import { pointerPlace } from './pointer';
import { useShapeLayer, type MapShape } from './shape-layer';
import { labelStyle, lineStyle, markerStyle } from './styles';
import { startTool } from './tools';

const KM_PER_NAUTICAL_MILE = 1.852;
const STEPS_PER_LEG = 32;

function geodesic([lon1, lat1]: LonLat, [lon2, lat2]: LonLat): { km: number; bearingDeg: number; path: LonLat[] } {
  const line = geographiclib.Geodesic.WGS84.InverseLine(lat1, lon1, lat2, lon2);
  const path = Array.from({ length: STEPS_PER_LEG + 1 }, (_, i): LonLat => {
    const position = line.Position((line.s13 * i) / STEPS_PER_LEG);
    return [position.lon2!, position.lat2!];
  });
  return { km: line.s13 / 1000, bearingDeg: (line.azi1 + 360) % 360, path };
}

/** Measures the shortest way over the ellipsoid through the places clicked. Gives the function that starts it. */
export function useMeasureTool(): () => void {
  const clicked = shallowRef<LonLat[]>([]);
  const legs = computed(() => {
    const points = clicked.value.length && pointerPlace.value ? [...clicked.value, pointerPlace.value] : clicked.value;
    return points
      .slice(1)
      .map((to, i) => geodesic(points[i], to))
      .filter(({ km }) => km > 0);
  });
  const kmAlong = (count: number): number => legs.value.slice(0, count).reduce((sum, { km }) => sum + km, 0);

  useShapeLayer({ zIndex: Z_ORDER.cursor }, () => {
    const { ink } = palette.value;
    const dot = markerStyle({ fill: ink, radiusPx: 4 });
    return [
      ...clicked.value.slice(0, 1).map((start) => ({ geometry: pointAt(start), style: dot })),
      ...legs.value.flatMap(({ path }, i): MapShape[] => [
        { geometry: { type: 'LineString', coordinates: path }, style: lineStyle(ink, 1.5, [6, 4]) },
        { geometry: pointAt(path[STEPS_PER_LEG]), style: [dot, labelStyle(formatKm(kmAlong(i + 1)))] },
      ]),
    ];
  });

  function prompt(): string {
    const last = legs.value.at(-1);
    if (!last) return 'Click along the way to measure.';
    const km = kmAlong(legs.value.length);
    return `${formatKm(km)} · ${formatNumber(km / KM_PER_NAUTICAL_MILE, 1)} NM · bearing ${formatNumber(last.bearingDeg, 1)}°`;
  }

  return () =>
    startTool({
      id: 'measure',
      prompt,
      onClick: (at) => (clicked.value = [...clicked.value, at]),
      onStop: () => (clicked.value = []),
    });
}
