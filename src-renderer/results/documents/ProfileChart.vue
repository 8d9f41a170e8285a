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

const { scenario, cable, profile } = defineProps<{ scenario: Scenario; cable: Cable; profile: ProfileSample[] }>();
const inspection = useInspection();
const slider = useTemplateRef('slider');

const layout = computed(() =>
  layOutProfile(chartFrame(slider.value?.size), {
    cable,
    profile,
    findings: inspection.findings.filter(({ cableId }) => cableId === cable.id),
    colourOf: (span) => cableColour(scenario, span),
  }),
);
</script>

<template>
  <CursorSlider ref="slider" label="Depth and slope profile" :kp-at="layout.x.invert">
    <ChartMarks :marks="layout.marks" />
    <g v-if="inspection.sample" class="cursor" :transform="`translate(${layout.x(inspection.kp)})`">
      <line :y2="layout.base" /><circle :cy="layout.y(-inspection.sample.elevationM)" r="4.5" />
    </g>
  </CursorSlider>
</template>
