<script setup lang="ts">
import AppIcon from './AppIcon.vue';

/** A part of a side panel. `summary` says what it holds while it is folded. */
defineProps<{ title: string; summary?: string; alert?: boolean }>();
const open = defineModel<boolean>('open', { default: false });
</script>

<template>
  <section class="fold">
    <h3>
      <button class="row" :aria-expanded="open" @click="open = !open">
        <AppIcon :name="open ? 'chevronDown' : 'chevronRight'" :size="14" class="muted" />
        <span class="title">{{ title }}</span>
        <span class="summary hint grow truncate">{{ open ? '' : summary }}</span>
        <AppIcon v-if="alert" name="alert" class="alert" />
      </button>
    </h3>
    <div v-if="open" class="body stack"><slot /></div>
  </section>
</template>

<style scoped>
.fold {
  border-top: 1px solid var(--border);
}
button {
  width: 100%;
  height: 40px;
  padding: 0 var(--inset, 16px) 0 calc(var(--inset, 16px) - 4px);
  outline-offset: -2px;
}
button:hover {
  background: var(--surface-sunken);
}
.title {
  white-space: nowrap;
}
.summary {
  font-weight: 400;
  text-align: right;
}
.alert {
  color: var(--danger);
}
.body {
  padding: 2px var(--inset, 16px) 16px;
}
</style>
