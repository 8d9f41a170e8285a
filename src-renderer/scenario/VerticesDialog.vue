<script setup lang="ts">
import type { Axis } from '@domain/geo/coordinates';
import { lonNear } from '@domain/geo/geodesy';
import { partsOf, type Geometry, type Position } from '@domain/geo/geometry';
import { computed } from 'vue';
import { mapParts } from '../map/geometry';
import { toPlace } from '../map/view';
import { setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { preferences } from '../settings/preferences';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import { coordinateCodec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';

const { path, geometry } = defineProps<{ path: Path; geometry: Geometry }>();
defineEmits<{ close: [] }>();
const project = useProject();
const isArea = computed(() => geometry.type.endsWith('Polygon'));
const AXES: [axis: Axis, label: string, index: number][] = [
  ['lat', 'Latitude', 1],
  ['lon', 'Longitude', 0],
];

/** A ring's repeated first vertex is left out here, and put back on saving. */
const parts = computed(() =>
  partsOf(geometry).map((part) => (isArea.value && `${part[0]}` === `${part.at(-1)}` ? part.slice(0, -1) : part)),
);

function splice(partIndex: number, at: number, removed: number, ...added: Position[]): Promise<void> {
  const changed = parts.value.map((part) => [...part]);
  changed[partIndex].splice(at, removed, ...added);
  const next = mapParts(geometry, () => {
    const part = changed.shift()!;
    return isArea.value ? [...part, part[0]] : part;
  });
  return project.editScenario('Reshape', (draft) => setAt(draft, path, next));
}

function addAfter(partIndex: number, i: number): Promise<void> {
  const part = parts.value[partIndex];
  const [lon, lat] = part[i];
  const [toLon, toLat] = part[i + 1] ?? part[isArea.value ? 0 : i];
  return splice(partIndex, i + 1, 0, toPlace([(lon + lonNear(toLon, lon)) / 2, (lat + toLat) / 2]));
}

const moved = ([lon, lat]: Position, axis: Axis, value: number): Position =>
  axis === 'lon' ? [value, lat] : [lon, value];
</script>

<template>
  <AppDialog title="Coordinates" @close="$emit('close')">
    <table class="table">
      <thead>
        <tr>
          <th>No.</th>
          <th v-for="[axis, label] in AXES" :key="axis">{{ label }}</th>
          <td />
        </tr>
      </thead>
      <tbody v-for="(part, p) in parts" :key="p">
        <tr v-for="(vertex, i) in part" :key="i">
          <td class="muted">{{ parts.length > 1 ? `${p + 1}.` : '' }}{{ i + 1 }}</td>
          <td v-for="[axis, label, index] in AXES" :key="axis">
            <ValueField
              hide-label
              :label="`${label} ${i + 1}`"
              :value="vertex[index]"
              :codec="coordinateCodec(axis, preferences.coordinates)"
              :commit="(value) => splice(p, i, 1, moved(vertex, axis, value))"
            />
          </td>
          <td class="number">
            <template v-if="!geometry.type.endsWith('Point')">
              <AppButton icon="plus" :label="`Add a vertex after ${i + 1}`" @click="addAfter(p, i)" />
              <AppButton
                icon="trash"
                :label="`Remove vertex ${i + 1}`"
                :disabled="part.length <= (isArea ? 3 : 2)"
                @click="splice(p, i, 1)"
              />
            </template>
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions><AppButton variant="primary" @click="$emit('close')">Done</AppButton></template>
  </AppDialog>
</template>

<style scoped>
tbody td:nth-child(2),
tbody td:nth-child(3) {
  width: 36%;
}
</style>
