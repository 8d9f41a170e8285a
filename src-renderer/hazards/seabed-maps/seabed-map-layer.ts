import { computed } from 'vue';
import { LAYER_COLOURS } from '../../layers/layer-colours';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { areaStyle } from '../../map/styles';
import { useProject } from '../../project/project-store';
import { useWorkspace } from '../../shell/workspace-store';
import { zoneSummary } from '../summaries';
import { mapNameOf } from './seabed-maps';

const COLOURS = Object.values(LAYER_COLOURS);

/** Each class that means something, in a flat colour of its own. Thousands of outlines and labels would hide the route. */
export function useSeabedMapLayer(): void {
  const project = useProject();
  const workspace = useWorkspace();
  const zones = computed(() => project.scenario.zones);
  const classes = computed(() =>
    [...(zones.value ?? []).entries()]
      .filter(([, zone]) => mapNameOf(zone))
      .map(([index, zone], i) => ({
        index,
        zone,
        colour: zone.forbidden ? palette.value.forbidden : COLOURS[i % COLOURS.length],
      })),
  );
  // Beyond that the colours repeat, and the tooltip tells them apart.
  const legend = (): LegendItem[] =>
    classes.value
      .slice(0, COLOURS.length)
      .map(({ zone, colour }) => ({ kind: zone.forbidden ? 'hatched' : 'area', label: zone.name ?? '', colour }));

  useShapeLayer({ label: 'Sediment maps', zIndex: Z_ORDER.areas - 1, legend }, () =>
    classes.value.map(({ index, zone, colour }) => {
      const style = areaStyle(colour, { hatched: zone.forbidden });
      style.setStroke(null);
      const tooltip = `${zone.name}\n${zoneSummary(zone, project.currency)}`;
      return { geometry: zone.geometry, style, tooltip, onClick: () => workspace.reveal(['zones', index]) };
    }),
  );
}
