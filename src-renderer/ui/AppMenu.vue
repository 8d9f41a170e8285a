<script setup lang="ts">
import AppButton from './AppButton.vue';
import AppIcon from './AppIcon.vue';
import AppPopover from './AppPopover.vue';
import type { IconName } from './icons';
import type { MenuItem } from './menu-item';
import { moveFocus } from './roving-focus';

/** With content, a button with a chevron; without, an icon named by `label`. */
defineProps<{
  items: MenuItem[];
  label?: string;
  icon?: IconName;
  align?: 'left' | 'right';
  variant?: 'primary' | 'plain' | 'quiet';
}>();
</script>

<template>
  <AppPopover :align="align">
    <template #trigger="{ toggle, open }">
      <AppButton v-bind="{ icon, label, variant }" aria-haspopup="menu" :aria-expanded="open" @click="toggle">
        <template v-if="$slots.default" #default><slot /><AppIcon name="chevronDown" :size="14" /></template>
      </AppButton>
    </template>
    <template #default="{ close }">
      <div role="menu" @keydown="moveFocus">
        <template v-for="(item, i) in items" :key="i">
          <hr v-if="item.startsGroup && i" />
          <button role="menuitem" class="row" :disabled="item.disabled" @click="(close(), item.run())">
            <AppIcon v-if="item.icon" :name="item.icon" class="muted" />
            <span v-else-if="items.some(({ icon }) => icon)" class="no-icon" />
            <span class="truncate">{{ item.label }}</span>
          </button>
        </template>
      </div>
    </template>
  </AppPopover>
</template>

<style scoped>
[role='menu'] {
  min-width: 180px;
  max-width: 360px;
  padding: 5px;
}
[role='menuitem'] {
  gap: 9px;
  width: 100%;
  height: var(--control-height);
  padding: 0 14px 0 8px;
  border-radius: var(--radius);
  outline-offset: -2px;
}
[role='menuitem']:hover:enabled {
  background: var(--surface-hover);
}
[role='menuitem']:disabled {
  opacity: 0.45;
}
.no-icon {
  flex: 0 0 16px;
}
hr {
  margin: 5px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
