<script setup lang="ts" generic="Value">
import FieldFrame from './FieldFrame.vue';

defineProps<{
  label: string;
  options: readonly (readonly [value: Value, label: string])[];
  hint?: string;
  hideLabel?: boolean;
}>();
const model = defineModel<Value>();
</script>

<template>
  <FieldFrame v-slot="ties" v-bind="{ label, hideLabel, hint }">
    <select
      v-bind="ties"
      class="control"
      @change="model = options[($event.target as HTMLSelectElement).selectedIndex][0]"
    >
      <option v-for="([value, text], i) in options" :key="i" :selected="value === model">{{ text }}</option>
    </select>
  </FieldFrame>
</template>

<style scoped>
select {
  padding-right: 24px;
  background: var(--surface)
    url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Cpath d='M6 9.5l6 6 6-6' fill='none' stroke='%23788896' stroke-width='2'/%3E%3C/svg%3E")
    right 6px center / 14px no-repeat;
  text-overflow: ellipsis;
  appearance: none;
}
</style>
