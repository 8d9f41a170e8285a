<script setup lang="ts">
import { formatMoney } from '@domain/text/format';
import { ref } from 'vue';
import { useGridOverlay } from '../map/grid-overlay';
import { activeTool, stopTool } from '../map/tools';
import { useLiveJob } from '../project/live-job';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { usePriceProbe } from './price-probe';

const project = useProject();
const probe = usePriceProbe();
const shown = ref(false);
const { output, failure } = useLiveJob<'costSurface'>('Pricing the seabed', () =>
  shown.value ? { kind: 'costSurface' } : undefined,
);

useGridOverlay({
  label: 'Cost and risk of a km',
  grid: () => output.value,
  format: (perKm) => formatMoney(Number(perKm.toPrecision(2)), project.currency),
  logarithmic: true,
});
</script>

<template>
  <div class="columns">
    <AppButton icon="raster" :pressed="shown" @click="shown = !shown">Show cost surface</AppButton>
    <AppButton
      icon="target"
      :pressed="activeTool?.id === 'price'"
      @click="activeTool?.id === 'price' ? stopTool() : probe.start()"
    >
      Explain a price
    </AppButton>
  </div>
  <AppNotice v-if="failure" kind="warning">{{ failure }}</AppNotice>
  <p v-else-if="output" class="hint">Where no colour shows, no cable may lie.</p>
</template>
