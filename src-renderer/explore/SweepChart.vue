<script setup lang="ts">
import type { SweepRange } from '@domain/studies';
import { scaleLinear } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import { useElementSize } from '../results/element-size';
import { formatTick } from '../results/labels';
import ValueAxis from '../results/ValueAxis.vue';
import { useExplore } from './explore-store';

/** `price` is that of a unit in the result itself. */
const { ranges, price } = defineProps<{ ranges: SweepRange[]; price: number; currency: string }>();
const explore = useExplore();
const size = useElementSize(useTemplateRef('figure'));

const [TOP_Y, TOTAL_BASE_Y, UNITS_TOP_Y, BASE_Y, HEIGHT] = [20, 100, 128, 156, 190];
const inMillions = (amount: number): string => formatTick(amount / 1e6);

const x = computed(() => scaleLinear([ranges[0].from, ranges.at(-1)!.to], [40, size.width - 10]));
const totalY = computed(() => {
  const totals = ranges.flatMap(({ totalFrom, totalTo }) => [totalFrom, totalTo]);
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const margin = (most - least) * 0.08 || most * 0.01;
  return scaleLinear([least - margin, most + margin], [TOTAL_BASE_Y, TOP_Y]);
});
const unitsY = computed(() =>
  scaleLinear([0, Math.max(1, ...ranges.map(({ branchingUnits }) => branchingUnits))], [BASE_Y, UNITS_TOP_Y]),
);

const through = (heights: (range: SweepRange) => number[]): string =>
  ranges.flatMap((range) => heights(range).map((y, end) => `${x.value(end ? range.to : range.from)},${y}`)).join(' ');
const totals = computed(() => through(({ totalFrom, totalTo }) => [totalFrom, totalTo].map(totalY.value)));
const units = computed(() => through(({ branchingUnits }) => [branchingUnits, branchingUnits].map(unitsY.value)));

const now = computed(() => {
  const range = ranges.find(({ from, to }) => from <= price && price <= to);
  const total = range && scaleLinear([range.from, range.to], [range.totalFrom, range.totalTo])(price);
  return total === undefined ? undefined : { x: x.value(price), y: totalY.value(total) };
});
</script>

<template>
  <div
    ref="figure"
    role="img"
    aria-label="Total cost and number of units against the price of a unit"
    :style="{ height: `${HEIGHT}px` }"
  >
    <svg v-if="size.width" class="chart" :width="size.width" :height="HEIGHT">
      <g v-for="({ from, to }, i) in ranges" :key="i">
        <rect
          :class="{ picked: explore.picked === i }"
          :x="x(from)"
          :y="TOP_Y"
          :width="x(to) - x(from)"
          :height="BASE_Y - TOP_Y"
          @click="explore.pick(i)"
        />
        <line v-if="i" class="limit" :x1="x(from)" :x2="x(from)" :y1="TOP_Y" :y2="BASE_Y" />
      </g>
      <g class="marks">
        <text class="strong" y="11">Total cost, {{ currency }} M</text>
        <ValueAxis :x="x" :y="totalY" :values="totalY.ticks(4)" :format="inMillions" />
        <polyline class="total" :points="totals" />
        <g v-if="now" :transform="`translate(${now.x} ${now.y})`">
          <circle class="cursor" r="4" />
          <text :x="now.x > size.width - 70 ? -7 : 7" y="13" :text-anchor="now.x > size.width - 70 ? 'end' : 'start'">
            Your price
          </text>
        </g>
        <text class="strong" :y="UNITS_TOP_Y - 9">Units</text>
        <ValueAxis :x="x" :y="unitsY" :values="unitsY.domain()" :format="formatTick" />
        <polyline class="units" :points="units" />
        <text v-for="tick in x.ticks(5)" :key="tick" :x="x(tick)" :y="BASE_Y + 15" text-anchor="middle">
          {{ inMillions(tick) }}
        </text>
        <text :x="(size.width + 30) / 2" :y="HEIGHT - 3" text-anchor="middle">Price of a unit, {{ currency }} M</text>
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
.marks {
  pointer-events: none;
}
polyline {
  fill: none;
  stroke-width: 2;
}
.total {
  stroke: var(--accent);
}
.units {
  stroke: var(--units);
}
</style>
