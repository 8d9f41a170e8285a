<script setup lang="ts">
import { onMounted, useTemplateRef, watch } from 'vue';
import { useInspection } from './inspection-store';

/** A table along a segment with one `tbody` for each of `kps`. The one that the shared cursor is on stays in view. */
const { kps, current } = defineProps<{ label: string; kps: number[]; current: number }>();
const inspection = useInspection();
const scroller = useTemplateRef('scroller');

const STEPS: Record<string, number> = {
  ...{ ArrowDown: 1, PageDown: 10, End: Infinity },
  ...{ ArrowUp: -1, PageUp: -10, Home: -Infinity },
};

const groups = (): HTMLElement[] => [...scroller.value!.querySelectorAll('tbody')];
const keepInView = (): void => groups()[current]?.scrollIntoView({ block: 'nearest' });
onMounted(keepInView);
watch([() => current, () => kps], keepInView, { flush: 'post' });

function onClick({ target }: MouseEvent): void {
  const index = groups().indexOf((target as Element).closest('tbody')!);
  if (index < 0) return;
  inspection.moveTo(kps[index]);
  inspection.showCursorOnMap();
}

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step) {
    let next = Math.max(0, Math.min(kps.length - 1, current + step));
    // Two rows may share a KP, and the cursor then stands on the later.
    while (step < 0 && next > 0 && kps[next] >= kps[current]) next--;
    inspection.moveTo(kps[next]);
  } else if (event.key === 'Enter') inspection.showCursorOnMap();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div ref="scroller" class="scroller" role="region" tabindex="0" :aria-label="label" @click="onClick" @keydown="onKey">
    <table class="table">
      <slot />
    </table>
    <p class="note hint"><slot name="note" /></p>
  </div>
</template>

<style scoped>
.scroller {
  outline-offset: -2px;
  scroll-padding-top: 30px;
}
:deep(tbody) {
  cursor: pointer;
}
:deep(tbody:hover) {
  background: var(--surface-sunken);
}
:deep(tbody[aria-current='true']) {
  background: var(--accent-soft);
}
</style>
