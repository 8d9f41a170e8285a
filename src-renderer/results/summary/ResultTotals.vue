<script setup lang="ts">
import type { StoredResult } from '@api';
import { estimateOf } from '@domain/result/estimate';
import { countOf, formatMoney, formatMoneyShort } from '@domain/text/format';
import { describeLength } from '@domain/result/ground-lengths';
import { formatGap, hasRisk, standing } from '@domain/result/wording';
import { stationsOf, unitCountOf } from '@domain/result/topology';
import { computed } from 'vue';

const { shown } = defineProps<{ shown: StoredResult }>();

const badge = computed(() => {
  const { optimality, gap } = shown.result;
  if (shown.origin === 'alternative') return { text: 'Alternative', title: 'A network from a study, beside the best.' };
  const name = {
    exact: estimate.value?.range ? 'Exact search' : 'Exact',
    refined: 'Refined',
    heuristic: 'Heuristic',
    given: 'Your route',
  }[optimality];
  const text = gap === undefined ? name : `${name}, within ${formatGap(gap)}`;
  return { text, title: standing(shown.result), proven: optimality === 'exact' };
});

const estimate = computed(() => shown.result.budget && estimateOf(shown.scenario, shown.result));
const money = (amount: number): string => formatMoney(amount, shown.currency);

const size = computed(() => {
  const { result } = shown;
  const stations = stationsOf(result).length;
  return [describeLength(result), countOf(unitCountOf(result), 'unit'), countOf(stations, 'station')];
});
</script>

<template>
  <section class="selectable" aria-label="Totals">
    <div class="row wrap">
      <output v-if="estimate" class="total" aria-label="Cost to build">{{ estimate.toBuild }}</output>
      <output v-else class="total" aria-label="Total cost">{{ money(shown.result.cost.total) }}</output>
      <span class="badge" :class="{ proven: badge.proven }" :title="badge.title">{{ badge.text }}</span>
    </div>
    <template v-if="estimate">
      <p v-if="estimate.range" :title="estimate.remark">To build; expect {{ estimate.range }}</p>
      <p class="muted">
        Network <output aria-label="Total cost">{{ money(shown.result.cost.total) }}</output> + budget lines
        {{ money(shown.result.budget!.total - shown.result.cost.total) }}
      </p>
    </template>
    <p class="muted">{{ size.join(' · ') }}</p>
    <p v-if="hasRisk(shown.result)" class="muted">
      {{ shown.result.risk.repairs ? 'Risk and later repairs' : 'Risk penalties' }} of
      {{ formatMoneyShort(shown.result.risk.total, shown.currency) }}, not in the total
    </p>
  </section>
</template>

<style scoped>
.row {
  justify-content: space-between;
}
.total {
  font-size: 24px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
.proven {
  background: var(--success-soft);
  color: var(--success);
}
</style>
