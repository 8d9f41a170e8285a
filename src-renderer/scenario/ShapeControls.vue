<script setup lang="ts">
import { countOf } from '@domain/text/format';
import { partsOf, type Geometry } from '@domain/geo/geometry';
import { computed, ref } from 'vue';
import { verticesOf } from '../map/geometry';
import { valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import { canReshape } from './scenario-shapes';
import VerticesDialog from './VerticesDialog.vue';

/** How to change the geometry at `path`. */
const { path } = defineProps<{ path: Path }>();
const MOST_TYPED = 300;
const project = useProject();
const geometry = computed(() => valueAt<Geometry>(project.scenario, path)!);
const count = computed(() => verticesOf(geometry.value).length);
const typing = ref(false);
</script>

<template>
  <div class="row">
    <p class="hint grow">
      <template v-if="geometry.type === 'Point'">Drag it on the map to move it.</template>
      <template v-else-if="canReshape(geometry)"
        >Drag its outline on the map to reshape it. Alt-click removes a corner.</template
      >
      <template v-else
        >{{ countOf(partsOf(geometry).length, 'part') }}, {{ countOf(count, 'vertex', 'vertices') }}.</template
      >
    </p>
    <AppButton v-if="count <= MOST_TYPED" @click="typing = true">Coordinates…</AppButton>
  </div>
  <VerticesDialog v-if="typing" :path="path" :geometry="geometry" @close="typing = false" />
</template>
