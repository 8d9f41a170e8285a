<script setup lang="ts">
import type { RouteDocuments } from '@domain/route/route-documents';
import { describeWaysOut, waysOutTitle } from '@domain/route/ways-out';
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import { useResults } from '../result-store';
import { useInspection } from './inspection-store';

const { documents } = defineProps<{ documents: RouteDocuments }>();
const results = useResults();
const inspection = useInspection();

const about = computed(() => results.result && describeWaysOut(results.result, documents.waysOut));
const nameOf = (id: string): string | undefined => documents.segments.find(({ cableId }) => cableId === id)?.name;
</script>

<template>
  <p v-if="about" class="note hint selectable">{{ about }}</p>
  <table v-if="documents.waysOut.length" class="table" :aria-label="waysOutTitle(documents.waysOut)">
    <thead>
      <tr>
        <th>{{ waysOutTitle(documents.waysOut) }}</th>
        <th class="number">KP</th>
        <th>Way out</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(way, i) in documents.waysOut" :key="i" class="choosable" @click="inspection.showStretch(way)">
        <td>
          <button class="link" title="Show on the map">{{ nameOf(way.cableId) }}</button>
        </td>
        <td class="number">{{ formatNumber(way.fromKp, 1) }} – {{ formatNumber(way.toKp, 1) }}</td>
        <td>{{ way.message }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table tr > :last-child {
  padding-left: 18px;
}
</style>
