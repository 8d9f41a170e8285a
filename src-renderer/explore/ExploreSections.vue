<script setup lang="ts">
import { moduleOfStudy, STUDY_KINDS } from '@domain/studies';
import type { Component } from 'vue';
import { useResults } from '../results/result-store';
import AlternativesSection from './AlternativesSection.vue';
import CompareSection from './CompareSection.vue';
import PinSection from './pins/PinSection.vue';
import RouteSection from './RouteSection.vue';

const SECTIONS = import.meta.glob<Component>('./studies/*.vue', { eager: true, import: 'default' });

const results = useResults();
</script>

<template>
  <div class="explore" role="tabpanel" aria-label="Explore">
    <template v-if="results.shown">
      <AlternativesSection :shown="results.shown" />
      <component :is="moduleOfStudy(kind, SECTIONS)" v-for="kind in STUDY_KINDS" :key="kind" :shown="results.shown" />
    </template>
    <PinSection />
    <RouteSection />
    <CompareSection v-if="results.shown" :shown="results.shown" />
  </div>
</template>

<style scoped>
.explore :deep(.choices) {
  gap: 6px;
}
</style>
