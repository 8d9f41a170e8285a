<script setup lang="ts" generic="Id extends string">
import { moveFocus } from '../ui/roving-focus';

defineProps<{ label: string; tabs: readonly { id: Id; label: string; count?: number }[]; selected?: Id }>();
const emit = defineEmits<{ select: [id: Id] }>();
</script>

<template>
  <div class="strip" role="tablist" :aria-label="label" @keydown="moveFocus($event)?.click()">
    <button
      v-for="(tab, i) in tabs"
      :key="tab.id"
      class="row"
      role="tab"
      :aria-selected="tab.id === selected"
      :tabindex="tab.id === selected || (!selected && !i) ? 0 : -1"
      @click="emit('select', tab.id)"
    >
      {{ tab.label }}<span v-if="tab.count" class="badge">{{ tab.count }}</span>
    </button>
  </div>
</template>

<style scoped>
.strip {
  display: flex;
  flex: none;
}
button {
  height: 36px;
  padding: 0 10px;
  outline-offset: -3px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}
button:hover {
  color: var(--text);
}
[aria-selected='true'],
[aria-selected='true']:hover {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
</style>
