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
  padding: 0 4px;
  text-overflow: ellipsis;
}
</style>
