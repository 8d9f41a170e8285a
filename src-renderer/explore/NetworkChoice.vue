<script setup lang="ts">
import type { NetworkStudy } from '@api';
import AppButton from '../ui/AppButton.vue';
import { useExplore } from './explore-store';
import { openNetwork } from './study';

/** One network of a study: a click draws it over the best, and it can then be opened as a result of its own. */
defineProps<{ from: NetworkStudy; index: number; title: string; figure: string; lines: string[] }>();
const explore = useExplore();
</script>

<template>
  <li class="card" :class="{ picked: explore.picked === index }">
    <button class="choice" :aria-pressed="explore.picked === index" @click="explore.pick(index)">
      <span class="row">
        <b class="grow">{{ title }}</b>
        <b>{{ figure }}</b>
      </span>
      <span v-for="line in lines" :key="line" class="hint">{{ line }}</span>
    </button>
    <AppButton v-if="explore.picked === index" class="open" @click="openNetwork(from, index)">
      Open as a result
    </AppButton>
  </li>
</template>

<style scoped>
.card {
  border-radius: 8px;
}
.card:hover {
  background: var(--surface-sunken);
}
.card.picked {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.choice {
  display: grid;
  width: 100%;
  padding: 6px 10px;
  border-radius: 8px;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
b {
  font-weight: 600;
}
.open {
  margin: 0 10px 8px;
}
</style>
