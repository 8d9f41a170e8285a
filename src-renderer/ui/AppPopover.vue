<script setup lang="ts">
import { nextTick, onBeforeUnmount, ref, useTemplateRef } from 'vue';

const { align = 'left' } = defineProps<{ align?: 'left' | 'right' }>();
const root = useTemplateRef('root');
const sheet = useTemplateRef('sheet');
const open = ref(false);
const place = ref<Record<string, string>>({});
const MARGIN_PX = 6;

async function toggle(): Promise<void> {
  if (open.value) return close();
  // Fixed, so that no scrolling panel clips it.
  const { left, right, top, bottom } = root.value!.getBoundingClientRect();
  const below = bottom < innerHeight * 0.62;
  place.value = {
    ...(align === 'left' ? { left: `${left}px` } : { right: `${innerWidth - right}px` }),
    ...(below ? { top: `${bottom + MARGIN_PX}px` } : { bottom: `${innerHeight - top + MARGIN_PX}px` }),
    maxHeight: `${(below ? innerHeight - bottom : top) - 3 * MARGIN_PX}px`,
  };
  open.value = true;
  await nextTick();
  (sheet.value?.querySelector<HTMLElement>('button:enabled, input, select') ?? sheet.value)?.focus();
}

function close(): void {
  if (sheet.value?.contains(document.activeElement)) root.value?.querySelector('button')?.focus();
  open.value = false;
}

function closeFromOutside({ target }: Event): void {
  if (!root.value?.contains(target as Node)) open.value = false;
}

function onEscape(event: KeyboardEvent): void {
  if (!open.value) return;
  event.stopPropagation();
  event.preventDefault();
  close();
}

const OUTSIDE_EVENTS = ['pointerdown', 'focusin'];
for (const type of OUTSIDE_EVENTS) document.addEventListener(type, closeFromOutside, true);
onBeforeUnmount(() => OUTSIDE_EVENTS.forEach((type) => document.removeEventListener(type, closeFromOutside, true)));
</script>

<template>
  <div ref="root" class="popover" @keydown.esc="onEscape">
    <slot name="trigger" :toggle="toggle" :open="open" />
    <div v-if="open" ref="sheet" class="sheet" tabindex="-1" :style="place"><slot :close="close" /></div>
  </div>
</template>

<style scoped>
.popover {
  display: flex;
  min-width: 0;
}
.sheet {
  position: fixed;
  z-index: 30;
  overflow: auto;
  border-radius: var(--radius-large);
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow-large);
}
</style>
