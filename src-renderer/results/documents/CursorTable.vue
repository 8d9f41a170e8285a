<script setup lang="ts">
import { onMounted, useTemplateRef, watch } from 'vue';
import { isTyping } from '../../shell/keys';
import { useInspection } from './inspection-store';

/**
 * A table along a segment with one `tbody` for each of `kps`, from `firstShown` on.
 * The one that the shared cursor is on stays in view.
 */
const {
  kps,
  current,
  firstShown = 0,
} = defineProps<{ label: string; kps: number[]; current: number; firstShown?: number }>();
const emit = defineEmits<{ choose: [index: number, withShift: boolean] }>();
const inspection = useInspection();
const scroller = useTemplateRef('scroller');

const STEPS: Record<string, number> = {
  ...{ ArrowDown: 1, PageDown: 10, End: Infinity },
  ...{ ArrowUp: -1, PageUp: -10, Home: -Infinity },
};

const groups = (): HTMLElement[] => [...scroller.value!.querySelectorAll('tbody')];

let frame = 0;
/** Scrolling needs the table laid out, which is done once for the frame that is drawn anyway. */
function keepInView(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(
    () => scroller.value && groups()[current - firstShown]?.scrollIntoView({ block: 'nearest' }),
  );
}
onMounted(keepInView);
watch([() => current, () => kps], keepInView, { flush: 'post' });

function choose(index: number, withShift: boolean): void {
  inspection.moveTo(kps[index]);
  emit('choose', index, withShift);
}

function onClick({ target, shiftKey }: MouseEvent): void {
  const index = groups().indexOf((target as Element).closest('tbody')!);
  if (index < 0 || isTyping(target)) return;
  choose(firstShown + index, shiftKey);
  if (!shiftKey) inspection.showCursorOnMap();
}

function onKey(event: KeyboardEvent): void {
  if (event.target !== scroller.value) return;
  const step = STEPS[event.key];
  if (step) {
    let next = Math.max(0, Math.min(kps.length - 1, current + step));
    // Two rows may share a KP, and the cursor then stands on the later.
    while (step < 0 && next > 0 && kps[next] >= kps[current]) next--;
    choose(next, event.shiftKey);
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
