<script setup lang="ts">
import { useId } from 'vue';

/** The label above a control and the note or error below it. The slot gets the attributes that tie them together. */
defineProps<{
  label: string;
  hideLabel?: boolean; /** Puts the label beside the control. */
  inline?: boolean;
  hint?: string;
  error?: string;
}>();
const id = useId();
</script>

<template>
  <div class="field" :class="{ invalid: error, inline }">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : ['hint', { truncate: !inline }]">{{ label }}</label>
    <slot :id="id" :aria-invalid="Boolean(error)" :aria-describedby="error || hint ? `${id}-note` : undefined" />
    <p v-if="error" :id="`${id}-note`" class="error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.inline {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: center;
  column-gap: 10px;
}
.inline p {
  grid-column: span 2;
}
.error {
  color: var(--danger);
  font-size: 12px;
  font-weight: 400;
  overflow-wrap: anywhere;
}
.invalid :deep(.control) {
  border-color: var(--danger);
  outline-color: var(--danger);
}
</style>
