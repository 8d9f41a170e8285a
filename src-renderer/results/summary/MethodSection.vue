<script setup lang="ts">
import type { StoredResult } from '@api';
import { formatKm, formatMoney, formatNumber } from '@domain/text/format';
import { objectiveOf } from '@domain/result/topology';
import { formatGap, hasRisk, standing } from '@domain/result/wording';
import { computed } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();

const facts = computed(() => {
  const { lowerBound, gap, grid, currency } = shown.result;
  const isRisky = hasRisk(shown.result);
  return Object.entries({
    // The bound holds risk, so it may lie above the total. What it bounds stands beside it.
    'Cost plus risk': isRisky && lowerBound !== undefined && formatMoney(objectiveOf(shown.result), currency),
    'Lower bound': lowerBound !== undefined && `${formatMoney(lowerBound, currency)}${isRisky ? ', with risk' : ''}`,
    Gap: gap !== undefined && formatGap(gap),
    Grid: `${formatNumber(grid.columns)} × ${formatNumber(grid.rows)} at ${formatKm(grid.cellKm)}`,
    'Worked out': new Date(shown.createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
  }).filter(([, value]) => value);
});
</script>

<template>
  <FoldSection title="Method and data" :summary="`${formatKm(shown.result.grid.cellKm)} grid`">
    <template v-if="shown.origin === 'alternative'">
      <p>This is one of the next best networks. It differs from the best so:</p>
      <p v-for="line in shown.result.differences" :key="line">{{ line }}</p>
    </template>
    <p v-else>{{ standing(shown.result) }}</p>
    <dl class="facts selectable">
      <template v-for="[label, value] in facts" :key="label">
        <dt>{{ label }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <div v-for="{ name, credit, cellKm } in shown.result.sources" :key="name" class="source selectable">
      <p>{{ name }}, {{ formatKm(cellKm) }}</p>
      <p class="hint">{{ credit }}</p>
    </div>
  </FoldSection>
</template>

<style scoped>
.source {
  overflow-wrap: anywhere;
}
</style>
