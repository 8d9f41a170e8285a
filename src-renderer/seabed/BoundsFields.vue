<script setup lang="ts">
import { InputError } from '@domain/errors';
import { normaliseBounds, wrapLon, type Bounds } from '@domain/geo/geodesy';
import { preferences } from '../settings/preferences';
import { coordinateCodec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';

const { bounds, commit } = defineProps<{ bounds: Bounds; commit: (bounds: Bounds) => unknown }>();
const EDGES = [
  { label: 'North', index: 3, axis: 'lat' },
  { label: 'South', index: 1, axis: 'lat' },
  { label: 'West', index: 0, axis: 'lon' },
  { label: 'East', index: 2, axis: 'lon' },
] as const;

function moveEdge(index: number, value: number): void {
  const [west, south, east, north] = bounds.with(index, value);
  if (south >= north) throw new InputError('North must lie north of south.');
  if (west === east) throw new InputError('West and east must differ.');
  commit(index % 2 ? [west, south, east, north] : normaliseBounds([wrapLon(west), south, wrapLon(east), north]));
}
</script>

<template>
  <div class="columns">
    <ValueField
      v-for="{ label, index, axis } in EDGES"
      :key="label"
      :label="label"
      :value="bounds[index]"
      :codec="coordinateCodec(axis, preferences.coordinates)"
      :commit="(value) => moveEdge(index, value)"
    />
  </div>
</template>
