<script setup lang="ts">
import { layOutProfile } from '@domain/drawing/profile-chart';
import type { Cable } from '@domain/result/result';
import type { ProfileSample } from '@domain/route/route-documents';
import type { Scenario } from '@domain/scenario/scenario';
import { computed, useTemplateRef } from 'vue';
import { cableColour } from '../cable-colour';
import { chartFrame } from '../chart-frame';
import ChartMarks from '../ChartMarks.vue';
import CursorSlider from './CursorSlider.vue';
import { useInspection } from './inspection-store';
import { useProfileZoom } from './profile-zoom-store';
import { useSelection } from './selection-store';

/** Turning the wheel this far doubles the scale. */
const WHEEL_PER_DOUBLING_PX = 240;
const KEY_FACTORS: Record<string, number> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

const { scenario, cable, profile } = defineProps<{ scenario: Scenario; cable: Cable; profile: ProfileSample[] }>();
const inspection = useInspection();
const selection = useSelection();
const zoom = useProfileZoom();
const slider = useTemplateRef('slider');

const layout = computed(() =>
  layOutProfile(chartFrame(slider.value?.size), {
    cable,
    profile,
    findings: inspection.findings.filter(({ cableId }) => cableId === cable.id),
    colourOf: (span) => cableColour(scenario, span),
    kpRange: zoom.range,
  }),
);
const inRange = (kp: number): number => Math.max(zoom.range[0], Math.min(zoom.range[1], kp));

const selectedPx = computed(() => {
  const { positions } = selection;
  return positions.length > 1 && [positions[0], positions.at(-1)!].map(({ pathKp }) => layout.value.x(inRange(pathKp)));
});

function onWheel({ deltaX, deltaY, shiftKey }: WheelEvent): void {
  const { x } = layout.value;
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) zoom.panBy(x.invert(deltaX || deltaY) - x.invert(0));
  else zoom.zoomBy(2 ** (-deltaY / WHEEL_PER_DOUBLING_PX));
}

function onKey({ key, ctrlKey, metaKey }: KeyboardEvent): void {
  if (key in KEY_FACTORS && !ctrlKey && !metaKey) zoom.zoomBy(KEY_FACTORS[key]);
}
</script>

<template>
  <CursorSlider
    ref="slider"
    label="Depth and slope profile"
    :kp-at="(px) => inRange(layout.x.invert(px))"
    :span-km="zoom.spanKm"
    @wheel.prevent="onWheel"
    @keydown="onKey"
  >
    <ChartMarks :marks="layout.marks" />
    <rect
      v-if="selectedPx"
      class="selected"
      :x="selectedPx[0]"
      :width="selectedPx[1] - selectedPx[0]"
      :height="layout.base"
    />
    <g
      v-if="inspection.sample && inRange(inspection.kp) === inspection.kp"
      class="cursor"
      :transform="`translate(${layout.x(inspection.kp)})`"
    >
      <line :y2="layout.base" /><circle :cy="layout.y(-inspection.sample.elevationM)" r="4.5" />
    </g>
  </CursorSlider>
</template>

<style scoped>
.selected {
  fill: var(--accent);
  opacity: 0.14;
}
</style>
