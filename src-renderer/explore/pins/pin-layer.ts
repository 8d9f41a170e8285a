import type { LonLat } from '@domain/geo/geodesy';
import type Style from 'ol/style/Style';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { labelStyle, markerStyle } from '../../map/styles';
import { placeAt, type Path } from '../../project/paths';
import { useProject } from '../../project/project-store';
import { useLive } from '../../results/drafts/live-store';
import { useWorkspace } from '../../shell/workspace-store';
import { usePins } from './pin-store';

/** Pins belong to the scenario, so they show at once, before any network passes through them. */
export function usePinLayer(): void {
  const project = useProject();
  const workspace = useWorkspace();
  const store = usePins();
  const live = useLive();

  const movable = (path: Path, { lon, lat }: { lon: number; lat: number }, name: string, style: Style[]): MapShape => ({
    geometry: pointAt([lon, lat]),
    style: [...style, labelStyle(name, 16)],
    tooltip: `${name}\nPinned here. Drag it to move it.`,
    onClick: () => workspace.reveal(path),
    onMove: store.editable ? (to: LonLat) => store.move(path, to) : undefined,
    onDrag: (to) => live.follow((draft) => placeAt(draft, path, to)),
  });

  useShapeLayer(
    {
      label: 'Pins',
      zIndex: Z_ORDER.places + 2,
      legend: () => [{ kind: 'frame', label: 'Pinned', colour: palette.value.ink }],
    },
    () => {
      const { ink, network } = palette.value;
      const { stations = [], units = [], waypoints = [] } = store.pins;
      // Not quite clear, so that the pointer finds it.
      const frame = markerStyle({ fill: 'rgba(0, 0, 0, 0.01)', stroke: ink, radiusPx: 15, shape: 'square' });
      const unit = markerStyle({ fill: network, radiusPx: 9, shape: 'diamond' });
      const waypoint = markerStyle({ fill: ink, radiusPx: 4.5 });
      const pinnedStations = stations.flatMap(({ region, station }) => {
        const candidates = project.scenario.regions.find(({ name }) => name === region)?.stations ?? [];
        return candidates.filter(({ name }) => name === station);
      });
      return [
        ...pinnedStations.map(({ lon, lat }) => ({ geometry: pointAt([lon, lat]), style: frame })),
        ...units.map((pin, i) => movable(['pins', 'units', i], pin, pin.name, [frame, unit])),
        ...waypoints.map((pin, i) => movable(['pins', 'waypoints', i], pin, `Waypoint ${i + 1}`, [frame, waypoint])),
      ];
    },
  );
}
