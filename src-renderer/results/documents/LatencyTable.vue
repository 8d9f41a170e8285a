<script setup lang="ts">
import type { Scenario } from '@domain/scenario/scenario';
import { formatKm, formatNumber } from '@domain/text/format';
import { FIBRE_GROUP_INDEX, latenciesOf, latencyCaveat } from '@domain/result/latency';
import type { Result } from '@domain/result/result';
import { stationsOf } from '@domain/result/topology';
import { computed } from 'vue';

const { result, scenario } = defineProps<{ result: Result; scenario: Scenario }>();
const stations = computed(() => stationsOf(result));

const cells = computed(() => {
  const entries = latenciesOf(result, scenario).flatMap(({ from, to, cableKm, latencyMs }) => {
    const cell = {
      text: formatNumber(latencyMs, 2),
      title: `${from.name} – ${to.name}: ${formatKm(cableKm)} of cable`,
    };
    return [`${from.id} ${to.id}`, `${to.id} ${from.id}`].map((pair) => [pair, cell] as const);
  });
  return new Map(entries);
});
</script>

<template>
  <div class="scroller selectable" role="region" tabindex="0" aria-label="One-way latency">
    <table v-if="cells.size" class="table">
      <thead>
        <tr>
          <th>One way, ms</th>
          <th v-for="{ id, name } in stations" :key="id" class="number truncate" :title="name">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="from in stations" :key="from.id">
          <th scope="row" class="truncate">{{ from.name }}</th>
          <td v-for="to in stations" :key="to.id" class="number" :title="cells.get(`${from.id} ${to.id}`)?.title">
            {{ cells.get(`${from.id} ${to.id}`)?.text ?? '–' }}
          </td>
        </tr>
      </tbody>
    </table>
    <p class="note hint">
      {{
        cells.size
          ? `Along the cable, in fibre of group index ${FIBRE_GROUP_INDEX}. Terminal equipment adds to it. ${latencyCaveat(result, scenario)}`
          : 'No two stations are joined by new cable alone, so there is no latency to give.'
      }}
    </p>
  </div>
</template>

<style scoped>
.table {
  width: auto;
  min-width: 50%;
}
th {
  max-width: 160px;
}
.number {
  min-width: 76px;
}
tr > :first-child {
  position: sticky;
  left: 0;
  background: var(--surface);
}
.table thead tr > :first-child {
  z-index: 2;
}
</style>
