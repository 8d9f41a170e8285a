<script setup lang="ts">
import type { Layer } from '@domain/scenario/scenario';
import { colourOf } from './layer-colours';
import { useLayers } from './layer-store';

defineProps<{ layer: Layer }>();
const layers = useLayers();
</script>

<template><i :style="{ background: colourOf(layer, layers.all.indexOf(layer)) }" /></template>

<style scoped>
i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 3px;
}
</style>
