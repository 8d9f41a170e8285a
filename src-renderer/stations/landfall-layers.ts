import { kmPerDegreeLon, RADIANS_PER_DEGREE, stepKm, type LonLat } from '@domain/geo/geodesy';
import { cornersOfLandfall, describeStraight, manholeOf, straightEndOf, type Landfall } from '@domain/route/landfalls';
import type { Station } from '@domain/scenario/scenario';
import { computed, shallowRef } from 'vue';
import { useEditor } from '../editor/editor-store';
import { pointAt } from '../map/geometry';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette } from '../map/palette';
import { restingView } from '../map/resting-view';
import { useShapeLayer, type MapShape } from '../map/shape-layer';
import { labelStyle, lineStyle, markerStyle } from '../map/styles';
import { isSamePath, setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { useLive } from '../results/drafts/live-store';
import { useWorkspace } from '../shell/workspace-store';
import { setLandfall, withManholeAt, withStraightTo } from './landfall-edits';

/** A landfall that is smaller than this on the screen would only crowd its station. */
const LEAST_SIZE_PX = 14;

interface Designed {
  path: Path;
  station: Station;
  landfall: Landfall;
}

/** Each landfall, with a handle for its beach manhole and another for its bearing and straight. */
export function useLandfallLayers(): void {
  const project = useProject();
  const workspace = useWorkspace();
  const editor = useEditor();
  const live = useLive();
  /** As it is under the hand. Only the line follows it, since redrawing a handle would end its drag. */
  const dragged = shallowRef<Pick<Designed, 'path' | 'landfall'>>();
  /** A drop that rounds to no change must still put its handle back. */
  const drops = shallowRef(0);

  function isLargeEnough({ station: { lon, lat }, landfall }: Designed): boolean {
    const leastKm = LEAST_SIZE_PX * restingView.value.degreesPerPx * kmPerDegreeLon(lat);
    return cornersOfLandfall(landfall).some((corner) => stepKm([lon, lat], corner) >= leastKm);
  }

  const regions = computed(() => project.scenario.regions);
  const designed = computed(() =>
    regions.value
      .flatMap(({ stations = [] }, r) =>
        stations.flatMap((station, s): Designed[] =>
          station.landfall ? [{ path: ['regions', r, 'stations', s], station, landfall: station.landfall }] : [],
        ),
      )
      .filter(isLargeEnough),
  );

  function dragging({ path }: Designed, label: string, landfallFor: (to: LonLat) => Landfall): Partial<MapShape> {
    // While a route is edited, its own positions lie here and are what the hand takes.
    if (project.state?.readOnly || editor.isOn) return {};
    return {
      onClick: () => workspace.reveal(path),
      onDrag(to) {
        dragged.value = { path, landfall: landfallFor(to) };
        live.follow((draft) => setAt(draft, [...path, 'landfall'], landfallFor(to)));
      },
      onMove(to) {
        dragged.value = undefined;
        drops.value++;
        return setLandfall(label, path, landfallFor(to)).then(live.settle);
      },
    };
  }

  function handlesOf(each: Designed): MapShape[] {
    const { station, landfall } = each;
    const fill = palette.value.coast;
    const manhole: MapShape = {
      geometry: pointAt(manholeOf(landfall)),
      style: markerStyle({ fill, shape: 'square', radiusPx: 8 }),
      tooltip: `Beach manhole of ${station.name}`,
      ...dragging(each, 'Move beach manhole', (to) => withManholeAt(landfall, to)),
    };
    const end = straightEndOf(landfall);
    if (!end) return [manhole];
    const style = markerStyle({ fill, shape: 'triangle', radiusPx: 9 });
    style.getImage()!.setRotation(landfall.bearingDeg! * RADIANS_PER_DEGREE);
    const tooltip = `End of the straight from ${station.name}\n${describeStraight(landfall)}`;
    return [
      manhole,
      {
        geometry: pointAt(end),
        style,
        tooltip,
        ...dragging(each, 'Change straight', (to) => withStraightTo(landfall, to)),
      },
    ];
  }

  const legend = (): LegendItem[] => [{ kind: 'square', label: 'Beach manhole', colour: palette.value.coast }];
  const visible = useShapeLayer({ label: 'Landfalls', zIndex: Z_ORDER.places - 3, legend }, () => {
    void drops.value;
    return designed.value.flatMap(handlesOf);
  });

  useShapeLayer({ visible, zIndex: Z_ORDER.routes + 4 }, () =>
    designed.value.flatMap(({ path, station, landfall: saved }): MapShape[] => {
      const landfall = isSamePath(dragged.value?.path, path) ? dragged.value!.landfall : saved;
      const corners = cornersOfLandfall(landfall);
      const { coast } = palette.value;
      return [
        {
          geometry: { type: 'LineString', coordinates: [[station.lon, station.lat], ...corners] },
          style: lineStyle(coast, 1.5, [5, 4]),
        },
        { geometry: pointAt(corners.at(-1)!), style: labelStyle(describeStraight(landfall) ?? '', 13, coast) },
      ];
    }),
  );
}
