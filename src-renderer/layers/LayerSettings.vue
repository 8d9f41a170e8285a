<script setup lang="ts">
import { InputError } from '@domain/errors';
import type { Layer } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { verticesOf } from '../map/geometry';
import { zoomToPoints } from '../map/view';
import AppButton from '../ui/AppButton.vue';
import { textCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import { fieldsOf } from './attributes';
import { colourOf, LAYER_COLOURS } from './layer-colours';
import { useLayers } from './layer-store';

const { layer } = defineProps<{ layer: Layer }>();
const layers = useLayers();
const colour = computed(() => colourOf(layer, layers.all.indexOf(layer)));

/** False: no labels. True: the features' names. Otherwise an attribute. */
type Labels = boolean | string;
const features = computed(() => layer.features);
const labelChoices = computed((): [Labels, string][] => [
  [false, 'None'],
  [true, 'Names'],
  ...fieldsOf(features.value).map((field): [Labels, string] => [field, field]),
]);

const relabel = (by?: Labels): Promise<void> =>
  layers.change(layer, 'Change labels', {
    labels: by === false ? undefined : true,
    labelField: typeof by === 'string' ? by : undefined,
  });
const recolour = (next: string): Promise<void> => layers.change(layer, 'Change colour', { colour: next });

function rename(name: string): unknown {
  if (layers.all.some((other) => other.name === name)) throw new InputError('Another layer has this name.');
  return layers.change(layer, 'Rename layer', { name });
}

const zoomTo = (): void => zoomToPoints(layer.features.flatMap(({ geometry }) => verticesOf(geometry)));
</script>

<template>
  <div class="stack" role="group" :aria-label="`Settings of ${layer.name}`">
    <div class="colours row" role="group" aria-label="Colour">
      <button
        v-for="(hex, name) in LAYER_COLOURS"
        :key="name"
        :style="{ background: hex }"
        :aria-label="name"
        :title="name"
        :aria-pressed="hex === colour"
        @click="recolour(hex)"
      />
      <input
        type="color"
        aria-label="Another colour"
        title="Another colour"
        :value="colour"
        @change="recolour(($event.target as HTMLInputElement).value)"
      />
    </div>
    <SelectField
      label="Labels"
      :options="labelChoices"
      :model-value="layer.labels ? (layer.labelField ?? true) : false"
      @update:model-value="relabel"
    />
    <ValueField label="Name of the layer" :value="layer.name" :codec="textCodec" :commit="rename" />
    <div class="actions row">
      <AppButton icon="target" @click="zoomTo">Zoom to it</AppButton>
      <AppButton icon="trash" :label="`Delete ${layer.name}`" @click="layers.remove(layer)" />
    </div>
  </div>
</template>

<style scoped>
.colours,
.actions {
  justify-content: space-between;
}
.colours button {
  flex: none;
  width: 18px;
  height: 18px;
  border-radius: 50%;
}
.colours [aria-pressed='true'] {
  box-shadow:
    0 0 0 2px var(--surface),
    0 0 0 3.5px var(--text);
}
input[type='color'] {
  flex: none;
  width: 30px;
  height: 24px;
  padding: 0 2px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}
</style>
