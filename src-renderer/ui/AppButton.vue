<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import type { IconName } from './icons';

const { variant = undefined, pressed = undefined } = defineProps<{
  icon?: IconName;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  variant?: 'primary' | 'plain' | 'quiet';
  /** Makes it a toggle. */
  pressed?: boolean;
  shortcut?: string;
}>();
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[variant ?? ($slots.default ? 'plain' : 'quiet'), { square: !$slots.default }]"
    :aria-label="label"
    :aria-pressed="pressed"
    :aria-keyshortcuts="shortcut"
    :title="label && shortcut ? `${label} (${shortcut})` : (label ?? shortcut)"
  >
    <AppIcon v-if="icon" :name="icon" :size="$slots.default ? 16 : 18" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 11px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.plain {
  border-color: var(--border-strong);
  background: var(--surface);
}
.quiet {
  color: var(--text-muted);
}
.quiet:not(.square) {
  padding: 0 7px;
}
.button:hover:enabled {
  background: var(--surface-hover);
  color: var(--text);
}
.button.primary,
.button.primary:hover:enabled {
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.button.primary:hover:enabled {
  background: var(--accent-hover);
}
.button[aria-pressed='true']:enabled {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.42;
}
</style>
