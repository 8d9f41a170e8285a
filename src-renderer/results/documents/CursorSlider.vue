<script setup lang="ts">
import { formatNumber } from '@domain/text/format';
import { useTemplateRef } from 'vue';
import { useElementSize } from '../element-size';
import { useInspection } from './inspection-store';

/** A drawing along a segment, over which the pointer and the arrow keys move the shared cursor. */
const { kpAt, spanKm } = defineProps<{
  label: string;
  kpAt: (xPx: number) => number;
  /** Of the stretch that is drawn. Default: the whole segment. */
  spanKm?: number;
}>();
const inspection = useInspection();
const element = useTemplateRef('element');
const size = useElementSize(element);
defineExpose({ size });

/** As shares of what is drawn. */
const STEPS: Record<string, number> = {
  ...{ ArrowRight: 0.01, ArrowUp: 0.01, PageUp: 0.1, End: Infinity },
  ...{ ArrowLeft: -0.01, ArrowDown: -0.01, PageDown: -0.1, Home: -Infinity },
};

const follow = ({ clientX }: MouseEvent): void =>
  inspection.moveTo(kpAt(clientX - element.value!.getBoundingClientRect().left));

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step)
    inspection.moveTo(inspection.kp + step * (event.shiftKey ? 0.1 : 1) * (spanKm ?? inspection.cable!.routeKm));
  else if (event.key === 'Enter') inspection.showCursorOnMap();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div
    ref="element"
    class="slider"
    role="slider"
    tabindex="0"
    :aria-label="label"
    aria-valuemin="0"
    :aria-valuemax="inspection.cable?.routeKm"
    :aria-valuenow="inspection.kp"
    :aria-valuetext="`KP ${formatNumber(inspection.kp, 1)}`"
    @pointermove="follow"
    @click="(follow($event), inspection.showCursorOnMap())"
    @keydown="onKey"
  >
    <svg v-if="size.width" class="chart" :width="size.width" :height="size.height" aria-hidden="true"><slot /></svg>
  </div>
</template>

<style scoped>
.slider {
  position: relative;
  outline-offset: -2px;
  cursor: crosshair;
}
svg {
  position: absolute;
}
</style>
