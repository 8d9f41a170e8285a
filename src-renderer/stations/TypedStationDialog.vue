<script setup lang="ts">
import { parseCoordinate, type Axis } from '@domain/geo/coordinates';
import { reactive } from 'vue';
import { zoomToPlace } from '../map/view';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import FieldFrame from '../ui/FieldFrame.vue';
import { addStation } from './station-edits';

const { region = undefined } = defineProps<{ region?: string }>();
const emit = defineEmits<{ close: [] }>();
const LABELS = { lat: 'Latitude', lon: 'Longitude' };
const typed = reactive({ lat: '', lon: '' });
const errors = reactive<Partial<Record<Axis, string>>>({});

function read(axis: Axis): number | undefined {
  try {
    delete errors[axis];
    return parseCoordinate(typed[axis], axis);
  } catch (error) {
    errors[axis] = (error as Error).message;
    return undefined;
  }
}

async function add(): Promise<void> {
  const lon = read('lon');
  const lat = read('lat');
  if (lon === undefined || lat === undefined) return;
  emit('close');
  zoomToPlace([lon, lat], 0);
  await addStation([lon, lat], region);
}
</script>

<template>
  <AppDialog :title="region ? `Add a candidate to ${region}` : 'Add a station'" @close="emit('close')">
    <div class="columns">
      <FieldFrame v-for="(label, axis) in LABELS" :key="axis" v-slot="ties" :label="label" :error="errors[axis]">
        <input v-model="typed[axis]" v-bind="ties" class="control" @keydown.enter.prevent="add" />
      </FieldFrame>
    </div>
    <p class="hint">Write them as 44.407, as 44°24.42'N or as 44 24 25.2 N.</p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" @click="add">Add</AppButton>
    </template>
  </AppDialog>
</template>
