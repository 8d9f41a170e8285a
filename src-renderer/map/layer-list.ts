import type BaseLayer from 'ol/layer/Base';
import { onScopeDispose, ref, shallowReactive, watchEffect, type Ref } from 'vue';
import { map } from './view';

/** Which layer lies over which. */
export const Z_ORDER = { relief: 0, overlay: 10, reference: 20, areas: 30, routes: 40, places: 50, cursor: 60 };

export type LegendItem =
  | {
      kind:
        | 'line'
        | 'thin'
        | 'cross'
        | 'dashed'
        | 'dotted'
        | 'area'
        | 'hatched'
        | 'dot'
        | 'ring'
        | 'diamond'
        | 'triangle'
        | 'square'
        | 'frame'
        | 'speck';
      label: string;
      colour: string;
      /** Of an area, as on the map. */
      edge?: 'dashed' | 'dotted';
    }
  /** `ticks` are spread evenly along the colours. */
  | { kind: 'ramp'; label: string; colours: string[]; ticks: string[] };

export interface LayerOptions {
  /** Its name in the layer list. Without one it is not listed. */
  label?: string | (() => string);
  zIndex: number;
  /** Whether it has anything to show; it is listed, and in the legend, only then. */
  present?: () => boolean;
  legend?: () => LegendItem[];
  /** Places that Zoom to fit keeps in view while the layer is shown. */
  subject?: () => number[][];
  /** The tick in the layer list. */
  visible?: Ref<boolean>;
}

export const layerList = shallowReactive<Required<LayerOptions>[]>([]);

export const shownLayers = (): Required<LayerOptions>[] =>
  layerList.filter(({ visible, present }) => visible.value && present());

/** Puts a layer on the map, in the layer list and in the legend, for as long as the calling component lives. */
export function useMapLayer(options: LayerOptions, layer?: BaseLayer): Ref<boolean> {
  const entry = { label: '', present: () => true, legend: () => [], subject: () => [], visible: ref(true), ...options };
  layerList.push(entry);
  if (layer) {
    layer.setZIndex(entry.zIndex);
    watchEffect(() => layer.setVisible(entry.visible.value && entry.present()));
    map.addLayer(layer);
  }
  onScopeDispose(() => {
    layerList.splice(layerList.indexOf(entry), 1);
    if (layer) map.removeLayer(layer);
  });
  return entry.visible;
}
