<script setup lang="ts">
import { attributeText, type Attributes } from '@domain/route/listings';
import { computed } from 'vue';

/** Less any that only repeats `name`. */
const { properties = {}, name = undefined } = defineProps<{ properties?: Attributes; name?: string }>();
const entries = computed(() => Object.entries(properties).filter(([, value]) => value !== null && value !== name));
</script>

<template>
  <dl v-if="entries.length" class="selectable" aria-label="Attributes">
    <template v-for="[field, value] in entries" :key="field">
      <dt class="muted">{{ field }}</dt>
      <dd>{{ attributeText(value) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(40%) minmax(0, 1fr);
  gap: 2px 12px;
  max-height: 240px;
  overflow: auto;
  font-size: 12px;
  overflow-wrap: break-word;
}
dt {
  min-width: 0;
}
</style>
