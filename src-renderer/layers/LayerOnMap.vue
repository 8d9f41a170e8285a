<script setup lang="ts">
import type { Layer } from '@domain/scenario/scenario';
import VectorImageLayer from 'ol/layer/VectorImage';
import { Circle, Fill, Stroke, Style } from 'ol/style';
import { computed, watchEffect } from 'vue';
import { pointAt } from '../map/geometry';
import { useMapLayer, Z_ORDER } from '../map/layer-list';
import { palette, withAlpha } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { FONT_FAMILY, labelStyle } from '../map/styles';
import { anchorLon } from '../map/view';
import { textOf } from './attributes';
import { drawnNear, indexOf } from './drawn-features';
import { labelsIn } from './feature-labels';
import { kindsIn } from './feature-shapes';
import { useLayers } from './layer-store';
import { restingExtent } from './resting-extent';

/** Draws one layer. Its `features` must stay the same for as long as this is mounted. */
const { layer, colour } = defineProps<{ layer: Layer; colour: string }>();
const layers = useLayers();
const { features } = layer;

const KEYS = { point: 'dot', line: 'line', area: 'area' } as const;
/** The picture reaches beyond the view, so that a short pan shows no edge. */
const PICTURE_TO_VIEW = 1.5;
const LABEL_OFFSET_PX = 7;
/** All of them lie under the model's shapes. */
const ABOVE_BASE_MAP = { area: 1, line: 2, point: 3, label: 4 };

const kind = kindsIn(features).at(0)?.kind;
const zIndex = Z_ORDER.reference + ABOVE_BASE_MAP[kind ?? 'area'];

// While the map moves it slides one picture about, so that panning costs the same for any number of features.
const picture = new VectorImageLayer({ imageRatio: PICTURE_TO_VIEW });
useMapLayer({ zIndex, legend: () => (kind ? [{ kind: KEYS[kind], label: layer.name, colour }] : []) }, picture);
watchEffect(() => picture.setSource(drawnNear(features, anchorLon.value).source));

function styleOf(paint: string, edge: string, isSelected: boolean): Style {
  const dot = { fill: new Fill({ color: paint }), stroke: new Stroke({ color: edge, width: isSelected ? 1.5 : 1 }) };
  return new Style({
    image: new Circle({ ...dot, radius: isSelected ? 6 : 4 }),
    stroke: new Stroke({ color: paint, width: isSelected ? 3.5 : 1.4 }),
    fill: new Fill({ color: withAlpha(paint, isSelected ? 0.3 : 0.14) }),
    zIndex: Number(isSelected),
  });
}

const selected = computed(() =>
  layers.inTable?.features === features && layers.selected.size ? layers.selected : undefined,
);
watchEffect(() => {
  const { halo, ink, selection } = palette.value;
  const plain = styleOf(colour, halo, false);
  const marked = styleOf(selection, ink, true);
  const indices = selected.value;
  picture.setStyle((part) => (indices?.has(indexOf(part)) ? marked : plain));
});

/** Lighter than a station's name, which matters more. */
function quietLabel(text: string, offsetPx: number): Style {
  const style = labelStyle(text, offsetPx);
  style.getText()!.setFont(`11px ${FONT_FAMILY}`);
  return style;
}

useShapeLayer({ zIndex: Z_ORDER.reference + ABOVE_BASE_MAP.label }, () =>
  layer.labels
    ? labelsIn(drawnNear(features, anchorLon.value), restingExtent.value, (index) =>
        textOf(features[index], layer.labelField).replace(/\s+/g, ' '),
      ).map(({ text, at, besidePoint }) => ({
        geometry: pointAt(at),
        style: quietLabel(text, besidePoint ? LABEL_OFFSET_PX : 0),
      }))
    : [],
);
</script>

<template><slot /></template>
