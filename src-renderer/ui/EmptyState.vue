<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import type { IconName } from './icons';

defineProps<{ icon: IconName; title: string }>();
</script>

<template>
  <div class="empty stack">
    <span class="emblem"><AppIcon :name="icon" :size="24" /></span>
    <h3>{{ title }}</h3>
    <p class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row wrap"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  gap: 6px;
  padding: 22px 16px;
  text-align: center;
}
.emblem {
  display: grid;
  margin-bottom: 4px;
  padding: 12px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}
h3 {
  font-size: 14px;
}
p {
  max-width: 300px;
}
.row {
  justify-content: center;
  margin-top: 8px;
}
</style>
