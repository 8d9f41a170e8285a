<script setup lang="ts">
import { UTM_OF_ROUTE } from '@domain/files/outputs';
import { ref, watchEffect } from 'vue';
import { textCodec } from '../../ui/codecs';
import SelectField from '../../ui/SelectField.vue';
import ValueField from '../../ui/ValueField.vue';

const crs = defineModel<string>();

const OTHER = 'other';
const CHOICES = [
  [undefined, 'Degrees on WGS84'],
  [UTM_OF_ROUTE, 'Metres, in the route’s UTM zone'],
  [OTHER, 'Metres, in a projection'],
] as const;

const choice = ref(crs.value === undefined || crs.value === UTM_OF_ROUTE ? crs.value : OTHER);
const typed = ref(choice.value === OTHER ? crs.value : undefined);
// An empty text is refused, where no text would quietly give degrees.
watchEffect(() => (crs.value = choice.value === OTHER ? (typed.value ?? '') : choice.value));
</script>

<template>
  <div :class="{ columns: choice === OTHER }">
    <SelectField v-model="choice" label="Coordinates of the DXF" :options="CHOICES" />
    <ValueField
      v-if="choice === OTHER"
      label="Projection"
      placeholder="Such as EPSG:3035"
      :codec="textCodec"
      :value="typed"
      :commit="(text) => (typed = text)"
    />
  </div>
</template>
