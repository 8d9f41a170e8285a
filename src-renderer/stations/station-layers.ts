import { formatMoneyShort } from '@domain/format';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { areaStyle, labelStyle, lineStyle, markerStyle } from '../map/styles';
import { useProject } from '../project/project-store';
import { itemShape, stationShape } from '../scenario/scenario-shapes';

export function useStationLayers(): void {
  const project = useProject();

  useShapeLayer(
    {
      label: 'Candidate stations',
      zIndex: Z_ORDER.places,
      legend: () => [{ kind: 'ring', label: 'Candidate station', colour: palette.value.ink }],
    },
    () => {
      const marker = markerStyle({ fill: palette.value.halo, stroke: palette.value.ink, radiusPx: 5.5 });
      return project.scenario.regions.flatMap(({ name, stations = [] }, r) =>
        stations.map((station, s) =>
          stationShape(['regions', r, 'stations', s], station, marker, `Candidate for ${name}`),
        ),
      );
    },
  );

  useShapeLayer(
    {
      label: 'Stretches of coast',
      zIndex: Z_ORDER.areas + 3,
      legend: () => [{ kind: 'area', label: 'Coast to land on', colour: palette.value.coast }],
    },
    () =>
      project.scenario.regions.flatMap(({ name, coast }, r) => {
        if (!coast) return [];
        const style = [areaStyle(palette.value.coast, { dash: [7, 4] }), labelStyle(name, 0, palette.value.coast)];
        const tooltip = `${name}\nAnywhere on this shore · ${formatMoneyShort(coast.cost, project.currency)}`;
        return [itemShape(['regions', r, 'coast'], 'area', style, tooltip)];
      }),
  );

  const legend = (): LegendItem[] => [{ kind: 'line', label: 'Cable to extend', colour: palette.value.outline }];
  useShapeLayer({ label: 'Cable to extend', zIndex: Z_ORDER.routes - 1, legend }, () => {
    const { extend } = project.scenario;
    if (!extend) return [];
    const fill = palette.value.outline;
    const [branch, station] = [
      markerStyle({ fill, shape: 'triangle', radiusPx: 9 }),
      markerStyle({ fill, shape: 'square', radiusPx: 8 }),
    ];
    return [
      itemShape(['extend'], 'geometry', lineStyle(fill, 3.5), `${extend.name}\nThe cable to extend`),
      ...(extend.spareBranches ?? []).map((one, i) =>
        stationShape(['extend', 'spareBranches', i], one, branch, 'Spare branch'),
      ),
      ...(extend.stations ?? []).map((one, i) =>
        stationShape(['extend', 'stations', i], one, station, 'Existing station'),
      ),
    ];
  });
}
