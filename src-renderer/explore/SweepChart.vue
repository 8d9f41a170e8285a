<script setup lang="ts">
import { layOutSweep } from '@domain/drawing/sweep-chart';
import type { SweepRange } from '@domain/studies';
import { scaleLinear } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import { chartFrame } from '../results/chart-frame';
import ChartMarks from '../results/ChartMarks.vue';
import { useElementSize } from '../results/element-size';
import { useExplore } from './explore-store';

/** `price` is that of a unit in the result itself. */
const { ranges, price, currency } = defineProps<{ ranges: SweepRange[]; price: number; currency: string }>();
const explore = useExplore();
const size = useElementSize(useTemplateRef('figure'));

const HEIGHT_PX = 205;
const PRICE_LABEL_PX = 70;

const layout = computed(() => layOutSweep(chartFrame({ width: size.width, height: HEIGHT_PX }), ranges, currency));

const ownPrice = computed(() => {
  const range = ranges.find(({ from, to }) => from <= price && price <= to);
  if (!range) return undefined;
  const total = scaleLinear([range.from, range.to], [range.totalFrom, range.totalTo])(price);
  const x = layout.value.x(price);
  return { x, y: layout.value.totalY(total), labelOnLeft: x > size.width - PRICE_LABEL_PX };
});
</script>

<template>
  <div
    ref="figure"
    role="img"
    aria-label="Total cost and number of units against the price of a unit"
    :style="{ height: `${HEIGHT_PX}px` }"
  >
    <svg v-if="size.width" class="chart" :width="size.width" :height="HEIGHT_PX">
      <rect
        v-for="({ from, to }, i) in ranges"
        :key="i"
        :class="{ picked: explore.picked === i }"
        :x="layout.x(from)"
        :y="layout.top"
        :width="layout.x(to) - layout.x(from)"
        :height="layout.base - layout.top"
        @click="explore.pick(i)"
      />
      <ChartMarks :marks="layout.marks" />
      <g v-if="ownPrice" class="own-price" :transform="`translate(${ownPrice.x} ${ownPrice.y})`">
        <circle class="cursor" r="4" />
        <text :x="ownPrice.labelOnLeft ? -7 : 7" y="13" :text-anchor="ownPrice.labelOnLeft ? 'end' : 'start'">
          Your price
        </text>
      </g>
    </svg>
  </div>
</template>

<style scoped>
rect {
  fill: transparent;
  cursor: pointer;
}
rect:hover {
  fill: var(--surface-hover);
}
rect.picked {
  fill: var(--accent-soft);
}
.own-price {
  pointer-events: none;
}
</style>
