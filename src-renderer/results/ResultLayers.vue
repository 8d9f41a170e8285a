<script setup lang="ts">
import { usePinLayer } from '../explore/pins/pin-layer';
import { useComparisonLayer } from '../explore/overlaid-networks';
import { useCutLayers } from './cuts/cut-layers';
import { useDraftLayer } from './drafts/draft-layer';
import { useCrossingLayer } from './map/crossing-layer';
import { useCursorLayers } from './map/cursor-layers';
import { useKpMarks } from './map/kp-marks';
import { useNetworkLayers } from './map/network-layers';
import { useSharedLayer } from './map/shared-layer';

useNetworkLayers();
useSharedLayer();
useCrossingLayer();
useCutLayers();
useDraftLayer();
useCursorLayers();
useKpMarks();
usePinLayer();
useComparisonLayer();
</script>

<template>
  <slot />
</template>
