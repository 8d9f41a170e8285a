<script setup lang="ts">
import { useId } from 'vue';

/** The label above a control and the note or error below it. The slot gets the attributes that tie them together. */
defineProps<{ label: string; hideLabel?: boolean; hint?: string; error?: string }>();
const id = useId();
</script>

<template>
  <div class="field" :class="{ invalid: error }">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'hint truncate'">{{ label }}</label>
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
