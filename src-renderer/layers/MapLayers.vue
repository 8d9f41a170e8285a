<script setup lang="ts">
import FeatureCard from './FeatureCard.vue';
import { useIdentify } from './identify';
import { colourOf } from './layer-colours';
import { keyOf, useLayers } from './layer-store';
import LayerImports from './LayerImports.vue';
import LayerOnMap from './LayerOnMap.vue';

const layers = useLayers();
useIdentify();
</script>

<template>
  <template v-for="(layer, i) in layers.all" :key="keyOf(layer)">
    <LayerOnMap v-if="layers.isShown(layer)" :layer="layer" :colour="colourOf(layer, i)" />
  </template>
  <FeatureCard />
  <LayerImports />
</template>
