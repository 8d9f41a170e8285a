<script setup lang="ts">
defineProps<{ label: string; hint?: string; disabled?: boolean }>();
const model = defineModel<boolean>();
</script>

<template>
  <label class="check">
    <input v-model="model" type="checkbox" :disabled="disabled" />
    <span class="grow">
      {{ label }}
      <span v-if="hint" class="hint">{{ hint }}</span>
    </span>
  </label>
</template>

<style scoped>
.check {
  display: flex;
  gap: 8px;
  cursor: pointer;
}
.check input {
  flex: none;
  width: 15px;
  height: 15px;
  margin-top: 2px;
}
.hint {
  display: block;
}
</style>
