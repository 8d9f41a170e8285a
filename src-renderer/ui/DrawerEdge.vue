<script setup lang="ts">
/** The top edge of a drawer under the map, by which it is made taller or shorter. */
defineProps<{ label: string; heightPx: number }>();
const emit = defineEmits<{ grow: [byPx: number] }>();
const KEY_STEP_PX = 30;

function drag({ currentTarget, pointerId, clientY }: PointerEvent): void {
  const edge = currentTarget as HTMLElement;
  if (edge.hasPointerCapture(pointerId)) emit('grow', edge.parentElement!.getBoundingClientRect().top - clientY);
}
</script>

<template>
  <div
    class="edge"
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-valuenow="heightPx"
    @pointerdown="($event.currentTarget as HTMLElement).setPointerCapture($event.pointerId)"
    @pointermove="drag"
    @keydown.up="emit('grow', KEY_STEP_PX)"
    @keydown.down="emit('grow', -KEY_STEP_PX)"
  />
</template>

<style scoped>
.edge {
  position: absolute;
  z-index: 2;
  inset: -3px 0 auto;
  height: 5px;
  cursor: row-resize;
}
.edge:hover {
  background: var(--accent);
}
</style>
