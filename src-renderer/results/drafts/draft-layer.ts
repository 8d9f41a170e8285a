import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { lineStyle, markerStyle } from '../../map/styles';
import { useDrafts } from './draft-store';

const DASH = [9, 6];

export function useDraftLayer(): void {
  const drafts = useDrafts();
  useShapeLayer(
    { zIndex: Z_ORDER.routes + 5, legend: () => [{ kind: 'dashed', label: 'Draft', colour: palette.value.ink }] },
    (): MapShape[] => {
      const { routes = [], units = [] } = drafts.shown ?? {};
      const line = lineStyle(palette.value.ink, 2.5, DASH);
      const unit = markerStyle({ fill: palette.value.halo, stroke: palette.value.ink, radiusPx: 8, shape: 'diamond' });
      return [
        ...routes.map((coordinates): MapShape => ({ geometry: { type: 'LineString', coordinates }, style: line })),
        ...units.map((at) => ({ geometry: pointAt(at), style: unit })),
      ];
    },
  );
}
