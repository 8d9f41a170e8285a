<script setup lang="ts">
import { computed, toValue } from 'vue';
import OwnLayers from '../layers/OwnLayers.vue';
import AppButton from '../ui/AppButton.vue';
import AppPopover from '../ui/AppPopover.vue';
import CheckField from '../ui/CheckField.vue';
import { layerList } from './layer-list';

const listed = computed(() =>
  layerList.filter(({ label, present }) => label && present()).sort((a, b) => b.zIndex - a.zIndex),
);
</script>

<template>
  <AppPopover align="right">
    <template #trigger="{ toggle, open }">
      <AppButton icon="layers" label="Layers" :aria-expanded="open" @click="toggle" />
    </template>
    <template #default="{ close }">
      <div class="layers stack" role="group" aria-label="Layers">
        <h3>Layers</h3>
        <OwnLayers @done="close" />
        <CheckField
          v-for="(layer, i) in listed"
          :key="i"
          v-model="layer.visible.value"
          :label="toValue(layer.label)"
        /></div
    ></template>
  </AppPopover>
</template>

<style scoped>
.layers {
  gap: 7px;
  width: 290px;
  padding: 12px 14px;
}
</style>
