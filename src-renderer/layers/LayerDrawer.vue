<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { useInspection } from '../results/documents/inspection-store';
import DrawerEdge from '../ui/DrawerEdge.vue';
import { keyOf, useLayers } from './layer-store';
import LayerTable from './LayerTable.vue';

const LEAST_HEIGHT_PX = 130;
const LEAST_MAP_PX = 180;
const SHARE_OF_WINDOW = 0.33;

const layers = useLayers();
const inspection = useInspection();
const drawer = useTemplateRef('drawer');
const heightPx = ref(Math.round(innerHeight * SHARE_OF_WINDOW));

// The map has room for a table or for the route's documents, and not for both.
watch(
  () => layers.inTable?.features,
  (features) => features && inspection.tab && inspection.showTab(),
);
watch(
  () => inspection.tab,
  (tab) => tab && layers.showTable(),
);

function grow(byPx: number): void {
  heightPx.value = Math.max(LEAST_HEIGHT_PX, drawer.value!.offsetHeight + byPx);
}
</script>

<template>
  <section
    v-if="layers.inTable"
    ref="drawer"
    aria-label="Table of the layer"
    :style="{ height: `${heightPx}px`, maxHeight: `calc(100% - ${LEAST_MAP_PX}px)` }"
  >
    <DrawerEdge label="Height of the table" :height-px="heightPx" @grow="grow" />
    <LayerTable :key="keyOf(layers.inTable)" :layer="layers.inTable" />
  </section>
</template>

<style scoped>
section {
  position: relative;
  display: flex;
  flex: none;
  flex-direction: column;
  border-top: 1px solid var(--border);
}
</style>
