<script setup lang="ts">
import { usePinLayer } from '../explore/pins/pin-layer';
import { useStudyLayers } from '../explore/study-layers';
import { useCursorLayers } from './map/cursor-layers';
import { useNetworkLayers } from './map/network-layers';

useNetworkLayers();
useCursorLayers();
usePinLayer();
useStudyLayers();
</script>

<template>
  <slot />
</template>
