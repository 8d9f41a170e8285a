<script setup lang="ts">
import { DIAGRAM_HEIGHT_EMS, layOutDiagram } from '@domain/drawing/line-diagram';
import { cableKmAtKp, kpAtCableKm, type StraightLineDiagram } from '@domain/route/diagram';
import type { Scenario } from '@domain/scenario/scenario';
import { computed, useTemplateRef } from 'vue';
import { cableColour } from '../cable-colour';
import { CHART_FONT_PX, chartFrame } from '../chart-frame';
import ChartMarks from '../ChartMarks.vue';
import CursorSlider from './CursorSlider.vue';
import { useInspection } from './inspection-store';
import { useProfileZoom } from './profile-zoom-store';

const { scenario, diagram } = defineProps<{ scenario: Scenario; diagram: StraightLineDiagram }>();
const inspection = useInspection();
const zoom = useProfileZoom();
const slider = useTemplateRef('slider');

const layout = computed(() =>
  layOutDiagram(chartFrame(slider.value?.size), diagram, (span) => cableColour(scenario, span)),
);

/** The stretch that the profile under it is zoomed to. */
const zoomedPx = computed(
  () =>
    zoom.isZoomed && inspection.tab === 'profile' && zoom.range.map((kp) => layout.value.x(cableKmAtKp(diagram, kp))),
);
</script>

<template>
  <CursorSlider
    ref="slider"
    :style="{ flex: `0 0 ${Math.round(DIAGRAM_HEIGHT_EMS * CHART_FONT_PX)}px` }"
    label="Straight line diagram"
    :kp-at="(px) => kpAtCableKm(diagram, layout.x.invert(px))"
  >
    <rect
      v-if="zoomedPx"
      class="zoomed"
      :x="zoomedPx[0]"
      :y="layout.lineY - 9"
      :width="zoomedPx[1] - zoomedPx[0]"
      height="18"
      rx="3"
    />
    <ChartMarks :marks="layout.marks" />
    <g class="cursor" :transform="`translate(${layout.x(cableKmAtKp(diagram, inspection.kp))} ${layout.lineY})`">
      <line y1="-11" y2="11" /><circle r="4" />
    </g>
  </CursorSlider>
</template>

<style scoped>
.zoomed {
  fill: var(--accent-soft);
  stroke: var(--accent);
}
</style>
