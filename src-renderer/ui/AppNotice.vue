<script setup lang="ts">
import AppIcon from './AppIcon.vue';

const { kind = 'info' } = defineProps<{ kind?: 'info' | 'success' | 'warning' | 'error' }>();
const ICON = { info: 'info', success: 'check', warning: 'alert', error: 'alert' } as const;
</script>

<template>
  <div class="notice" :class="kind" :role="kind === 'error' ? 'alert' : 'status'">
    <AppIcon :name="ICON[kind]" />
    <div class="grow selectable"><slot /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 8px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  font-size: 12.5px;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.icon {
  margin-top: 1px;
  color: var(--mark, var(--accent));
}
.success {
  --mark: var(--success);
  background: var(--success-soft);
}
.warning {
  --mark: var(--warning);
  background: var(--warning-soft);
}
.error {
  --mark: var(--danger);
  background: var(--danger-soft);
}
</style>
