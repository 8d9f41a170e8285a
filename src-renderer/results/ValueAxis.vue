<script setup lang="ts">
import type { ScaleLinear } from 'd3-scale';

/** Rules across a chart, with their values on the left. */
defineProps<{
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  values: number[];
  format: (value: number) => string;
}>();
</script>

<template>
  <g v-for="value in values" :key="value" :transform="`translate(0 ${Math.round(y(value)) + 0.5})`">
    <line class="rule" :x1="x.range()[0]" :x2="x.range()[1]" />
    <text :x="x.range()[0] - 6" y="3.5" text-anchor="end">{{ format(value) }}</text>
  </g>
</template>
