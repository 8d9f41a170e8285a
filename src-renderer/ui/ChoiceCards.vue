<script setup lang="ts" generic="Name extends string">
/** A few sets of values side by side, each applied by one click. */
const { choices } = defineProps<{
  label: string;
  choices: Record<Name, { label: string; summary: string }>;
  current?: Name;
}>();
const names = Object.keys(choices) as Name[];
defineEmits<{ choose: [name: Name] }>();
</script>

<template>
  <div class="columns" role="group" :aria-label="label">
    <button
      v-for="name in names"
      :key="name"
      class="card"
      :aria-pressed="current === name"
      @click="$emit('choose', name)"
    >
      <strong>{{ choices[name].label }}</strong>
      <span class="hint">{{ choices[name].summary }}</span>
    </button>
  </div>
</template>

<style scoped>
.columns {
  align-items: stretch;
}
.card {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  gap: 2px;
  padding: 9px 11px;
}
.card:hover {
  background: var(--surface-sunken);
}
.card[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
strong {
  font-weight: 600;
}
</style>
