<script setup lang="ts">
import type { ChartSymbol, Mark } from '@domain/drawing/marks';

/** How the charts that `@domain/drawing` lays out look in the window. */
defineProps<{ marks: Mark[] }>();

const SYMBOLS: Record<ChartSymbol, string> = {
  station: 'M-6.5 0a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0',
  branchingUnit: 'M0-8.5l8.5 8.5-8.5 8.5-8.5-8.5z',
  crossing: 'M-4-6 0-2 4-6 6-4 2 0 6 4 4 6 0 2-4 6-6 4-2 0-6-4z',
  transition: 'M-1.5-7h3v14h-3z',
  repeater: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  finding: 'M0-5l5 9h-10z',
};
</script>

<template>
  <g class="marks">
    <template v-for="(mark, i) in marks" :key="i">
      <path v-if="mark.kind === 'path'" :class="mark.role" :d="mark.d" :stroke="mark.colour" />
      <path
        v-else-if="mark.kind === 'symbol'"
        :class="['symbol', mark.symbol]"
        :d="SYMBOLS[mark.symbol]"
        :transform="`translate(${mark.at}) scale(${mark.scale})`"
      />
      <text
        v-else
        :class="{ strong: mark.strong }"
        :text-anchor="mark.anchor"
        :transform="`translate(${mark.at}) rotate(${mark.turned ? -90 : 0})`"
      >
        {{ mark.text }}
      </text>
    </template>
  </g>
</template>

<style scoped>
.marks {
  pointer-events: none;
}
path {
  fill: none;
  stroke-linejoin: round;
}
.rule,
.axis {
  stroke: var(--border-strong);
  shape-rendering: crispEdges;
}
.rule {
  stroke-opacity: 0.45;
}
.limit {
  stroke: var(--text-muted);
  stroke-dasharray: 4 3;
}
.water {
  fill: var(--accent-soft);
}
.ground {
  fill: var(--ground);
}
.cable {
  stroke-width: 2.5;
}
.assembly {
  stroke-width: 6;
}
.burial {
  stroke: var(--text-muted);
  stroke-width: 4;
  stroke-dasharray: 1.5 2;
}
.slope {
  stroke: var(--text);
}
.sideSlope {
  fill: var(--border-strong);
}
.total {
  stroke: var(--accent);
  stroke-width: 2;
}
.units {
  stroke: var(--units);
  stroke-width: 2;
}
.symbol {
  fill: var(--text);
  stroke: var(--surface);
}
.finding {
  fill: var(--danger);
}
</style>
