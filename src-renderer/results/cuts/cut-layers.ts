import type { Geometry } from '@domain/geo/geometry';
import type { Circle } from '@domain/resilience/events';
import { placesOfRegion } from '@domain/resilience/line-ends';
import { joiningLinesOf } from '@domain/scenario/protection';
import geographiclib from 'geographiclib-geodesic';
import { computed } from 'vue';
import { pointAt } from '../../map/geometry';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette, withAlpha } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { areaStyle, lineStyle, markerStyle, strokeStyle } from '../../map/styles';
import { lineOf } from '../map/network-shapes';
import { useResults } from '../result-store';
import { useCuts } from './cut-store';

const CIRCLE_VERTICES = 72;
/** The pointer finds only what is painted, however faintly. */
const FAINTEST = 0.02;

export function outlineOf({ at: [lon, lat], radiusKm }: Circle): number[][] {
  return Array.from({ length: CIRCLE_VERTICES + 1 }, (_, i) => {
    const { lon2, lat2 } = geographiclib.Geodesic.WGS84.Direct(lat, lon, (360 * i) / CIRCLE_VERTICES, 1000 * radiusKm);
    return [lon2!, lat2!];
  });
}

/** While cuts are tried: what can be clicked, the event, what it takes and who is cut off. */
export function useCutLayers(): void {
  const results = useResults();
  const store = useCuts();

  const geometries = computed(() => {
    if (!store.isOn || !results.shown) return new Map<string, Geometry>();
    const { result, scenario } = results.shown;
    return new Map([
      ...joiningLinesOf(scenario).map(({ id, geometry }): [string, Geometry] => [id, geometry]),
      ...result.cables.map((cable): [string, Geometry] => [cable.id, lineOf(cable)]),
      ...result.nodes.map(({ id, lon, lat }): [string, Geometry] => [id, pointAt([lon, lat])]),
    ]);
  });

  useShapeLayer({ zIndex: Z_ORDER.places + 5 }, () => {
    const unseen = withAlpha(palette.value.halo, FAINTEST);
    const style = [strokeStyle(unseen, 6), markerStyle({ fill: unseen, stroke: unseen, radiusPx: 9 })];
    return [...geometries.value].map(([id, geometry]) => ({
      geometry,
      style,
      tooltip: `${store.cuts!.namesOf([id])[0]}\nClick to lose or restore it`,
      onClick: () => store.toggle(id),
    }));
  });

  const lostShapes = (arePoints: boolean, style: MapShape['style']): MapShape[] =>
    (store.isOn ? store.lost : [])
      .map((id) => ({ geometry: geometries.value.get(id)!, style }))
      .filter(({ geometry }) => (geometry.type === 'Point') === arePoints);

  const lineLegend = (): LegendItem[] => [{ kind: 'dashed', label: 'Lost cable', colour: palette.value.ink }];
  useShapeLayer({ zIndex: Z_ORDER.routes + 4, legend: lineLegend }, () =>
    lostShapes(false, [strokeStyle(palette.value.halo, 5.5), strokeStyle(palette.value.ink, 2.5, [5, 5])]),
  );

  const nodeLegend = (): LegendItem[] => [{ kind: 'square', label: 'Lost unit or station', colour: palette.value.ink }];
  useShapeLayer({ zIndex: Z_ORDER.places + 4, legend: nodeLegend }, () =>
    lostShapes(true, markerStyle({ fill: palette.value.ink, radiusPx: 11, shape: 'square' })),
  );

  const cutOffLegend = (): LegendItem[] => [{ kind: 'ring', label: 'Cut off', colour: palette.value.problem }];
  useShapeLayer({ zIndex: Z_ORDER.places - 1, legend: cutOffLegend }, () => {
    if (!store.isOn || !results.shown) return [];
    const { result, scenario } = results.shown;
    const { problem } = palette.value;
    const style = markerStyle({ fill: withAlpha(problem, 0.25), stroke: problem, radiusPx: 16 });
    return scenario.regions
      .filter(({ name }) => store.outcome!.cutOff.includes(name))
      .flatMap((region) => {
        const landings = result.nodes.filter((node) => node.region === region.name).map(({ lon, lat }) => [lon, lat]);
        return landings.length ? landings : placesOfRegion(region).slice(0, 1);
      })
      .map((at) => ({ geometry: pointAt(at), style }));
  });

  useShapeLayer({ zIndex: Z_ORDER.routes - 1 }, (): MapShape[] => {
    const { circle, trial, isOn } = store;
    const colour = palette.value.comparison;
    if (isOn && circle)
      return [
        { geometry: { type: 'Polygon', coordinates: [outlineOf(circle)] } as Geometry, style: areaStyle(colour) },
      ];
    return isOn && trial.track
      ? [{ geometry: { type: 'LineString', coordinates: trial.track }, style: lineStyle(colour) }]
      : [];
  });

  // A layer of its own, which is not redrawn while it is dragged.
  useShapeLayer({ zIndex: Z_ORDER.cursor }, (): MapShape[] => {
    const { at } = store.trial;
    if (!store.isOn || !at) return [];
    return [
      {
        geometry: pointAt(at),
        style: markerStyle({ fill: palette.value.comparison }),
        tooltip: 'Drag the event',
        onDrag: (to) => (store.draggedTo = to),
        onMove: (to) => store.attempt({ at: to }),
      },
    ];
  });
}
