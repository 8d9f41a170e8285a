<script setup lang="ts">
import { useResults } from '../results/result-store';
import AlternativesSection from './AlternativesSection.vue';
import CompareSection from './CompareSection.vue';
import PinSection from './pins/PinSection.vue';
import RoomSection from './RoomSection.vue';
import RouteSection from './RouteSection.vue';
import StationChoiceSection from './StationChoiceSection.vue';
import SweepSection from './SweepSection.vue';

const results = useResults();
</script>

<template>
  <div class="explore" role="tabpanel" aria-label="Explore">
    <template v-if="results.shown">
      <SweepSection :shown="results.shown" />
      <AlternativesSection :shown="results.shown" />
      <StationChoiceSection :shown="results.shown" />
      <RoomSection :shown="results.shown" />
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
