<script setup lang="ts">
import type { SourceContent } from '@api';
import type { GridOptions } from '@domain/scenario/scenario';
import { textCodec } from '../ui/codecs';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';

defineProps<{ content: SourceContent }>();
const options = defineModel<GridOptions>({ required: true });
const choose = (change: GridOptions): unknown => (options.value = { ...options.value, ...change });

const AS_FILE = 'As the file says';
const UNITS = [
  [undefined, AS_FILE],
  ['metres', 'Metres'],
  ['kilometres', 'Kilometres'],
  ['feet', 'Feet'],
  ['fathoms', 'Fathoms'],
] as const;
const SIGNS = [
  [undefined, AS_FILE],
  ['up', 'Negative numbers'],
  ['down', 'Positive numbers'],
] as const;
const TEXTS = [
  { key: 'crs', label: 'Projection', hint: 'EPSG:32631, WKT or PROJ' },
  { key: 'variable', label: 'netCDF variable', hint: 'Where several could be meant' },
] as const;
</script>

<template>
  <div class="columns">
    <template v-if="content === 'elevation'">
      <SelectField
        label="Unit"
        :options="UNITS"
        :model-value="options.unit"
        @update:model-value="choose({ unit: $event })"
      />
      <SelectField
        label="Depths are"
        :options="SIGNS"
        :model-value="options.positive"
        @update:model-value="choose({ positive: $event })"
      />
    </template>
    <ValueField
      v-for="{ key, ...texts } in TEXTS"
      :key="key"
      v-bind="texts"
      :placeholder="AS_FILE"
      :codec="textCodec"
      :value="options[key]"
      :commit="(text) => choose({ [key]: text })"
      :clear="() => choose({ [key]: undefined })"
    />
  </div>
</template>
