<script setup lang="ts">
import { layOutTradeoff } from '@domain/drawing/tradeoff-chart';
import type { Tradeoff } from '@domain/studies';
import { computed, useTemplateRef } from 'vue';
import { chartFrame } from '../results/chart-frame';
import ChartMarks from '../results/ChartMarks.vue';
import { useElementSize } from '../results/element-size';
import { useExplore } from './explore-store';

const { tradeoff, currency } = defineProps<{ tradeoff: Tradeoff; currency: string }>();
const explore = useExplore();
const size = useElementSize(useTemplateRef('figure'));

const HEIGHT_PX = 190;

const layout = computed(() => layOutTradeoff(chartFrame({ width: size.width, height: HEIGHT_PX }), tradeoff, currency));
</script>

<template>
  <div ref="figure" role="img" aria-label="Faults a year against money" :style="{ height: `${HEIGHT_PX}px` }">
    <svg v-if="size.width" class="chart" :width="size.width" :height="HEIGHT_PX">
      <circle
        v-for="([x, y], i) in layout.places"
        :key="i"
        :class="{ picked: explore.picked === i }"
        :cx="x"
        :cy="y"
        r="10"
        @click="explore.pick(i)"
      />
      <ChartMarks :marks="layout.marks" />
    </svg>
  </div>
</template>

<style scoped>
circle {
  fill: transparent;
  cursor: pointer;
}
circle:hover {
  fill: var(--surface-hover);
}
circle.picked {
  fill: var(--accent-soft);
  stroke: var(--accent);
}
</style>
