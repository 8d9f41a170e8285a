import { normaliseBounds } from '@domain/geo/geodesy';
import { boxOf, pointAt } from '../map/geometry';
import { Z_ORDER } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { labelStyle, strokeStyle } from '../map/styles';
import { useProject } from '../project/project-store';
import { usePlanningArea } from './planning-area';
import { useUsedSources } from './used-sources';

const DASH = [9, 5];

export function useSeabedLayers(): void {
  const project = useProject();
  const area = usePlanningArea();
  const sources = useUsedSources();

  useShapeLayer({ label: 'Bathymetry footprints', zIndex: Z_ORDER.reference + 1 }, () =>
    sources.value.flatMap(({ name, bounds }) => {
      const label = labelStyle(name, 6, palette.value.outline);
      label.getText()!.setOffsetY(12);
      return [
        { geometry: boxOf(bounds), style: strokeStyle(palette.value.outline, 1) },
        { geometry: pointAt([bounds[0], bounds[3]]), style: label },
      ];
    }),
  );

  useShapeLayer(
    {
      label: 'Planning area',
      zIndex: Z_ORDER.reference + 2,
      legend: () => [{ kind: 'dashed', label: 'Planning area', colour: palette.value.existing }],
    },
    () => {
      const { grid, regions, extend } = project.scenario;
      const bounds = grid?.bounds || regions.length > 1 || extend ? area.value : undefined;
      return bounds
        ? [{ geometry: boxOf(normaliseBounds(bounds)), style: strokeStyle(palette.value.existing, 1.25, DASH) }]
        : [];
    },
  );
}
