import { formatMoneyShort } from '@domain/text/format';
import { computed } from 'vue';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { areaStyle, labelStyle, lineStyle, markerStyle } from '../map/styles';
import { useProject } from '../project/project-store';
import { itemShape, stationShape } from '../scenario/scenario-shapes';

const JOINS = [
  { list: 'spareBranches', shape: 'triangle', label: 'Spare branch' },
  { list: 'stations', shape: 'square', label: 'Existing station' },
] as const;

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
      legend: () => [{ kind: 'area', label: 'Coast to land on', colour: palette.value.coast, edge: 'dashed' }],
    },
    () =>
      project.scenario.regions.flatMap(({ name, coast }, r) => {
        if (!coast) return [];
        const style = [areaStyle(palette.value.coast, { dash: [7, 4] }), labelStyle(name, 0, palette.value.coast)];
        const tooltip = `${name}\nAnywhere on this shore · ${formatMoneyShort(coast.cost, project.currency)}`;
        return [itemShape(['regions', r, 'coast'], coast.area, style, tooltip)];
      }),
  );

  useExtensionLayers();
}

function useExtensionLayers(): void {
  const project = useProject();
  const extend = computed(() => project.scenario.extend);
  const colour = computed(() => palette.value.outline);
  const joins = computed(() => JOINS.filter(({ list }) => extend.value?.[list]));

  const legend = (): LegendItem[] => [{ kind: 'line', label: 'Cable to extend', colour: colour.value }];
  const visible = useShapeLayer({ label: 'Cable to extend', zIndex: Z_ORDER.routes - 1, legend }, () =>
    extend.value
      ? [
          itemShape(
            ['extend'],
            extend.value.geometry,
            lineStyle(colour.value, 3.5),
            `${extend.value.name}\nThe cable to extend`,
          ),
        ]
      : [],
  );

  const joinKeys = (): LegendItem[] =>
    joins.value.map(({ shape, label }) => ({ kind: shape, label, colour: colour.value }));
  useShapeLayer({ visible, zIndex: Z_ORDER.places, legend: joinKeys }, () =>
    joins.value.flatMap(({ list, shape, label }) => {
      const marker = markerStyle({ fill: colour.value, shape, radiusPx: 9 });
      return extend.value![list]!.map((join, i) => stationShape(['extend', list, i], join, marker, label));
    }),
  );
}
