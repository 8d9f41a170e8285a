<script setup lang="ts">
import { compareResults, formatDifference, formatFigure, type Difference } from '@domain/result/compare';
import { formatMoneyShort } from '@domain/text/format';
import type { Result } from '@domain/result/result';
import { againstBaseline, describeChange } from '@domain/result/wording';
import { computed } from 'vue';
import { palette } from '../map/palette';
import { formatExtra } from '../results/labels';

export interface Side {
  name: string;
  result: Result;
  /** The one drawn dashed over the result on show. */
  dashed?: boolean;
}

/** How `b` differs from `a`. */
const { a, b } = defineProps<{ a: Side; b: Side }>();
const comparison = computed(() => compareResults(a.result, b.result));
const rows = computed(() => Object.values(comparison.value.figures).filter((row) => row.a || row.b));

const figure = (value: number, unit: Difference['unit'], { result }: Side): string =>
  unit === 'money' ? formatMoneyShort(value, result.currency) : formatFigure(value, unit, result.currency);

function differenceOf({ difference, unit }: Difference): string {
  if (unit === 'money' && !comparison.value.sameCurrency) return '';
  const isLarge = unit === 'money' && Math.abs(difference) >= 1e6;
  return isLarge ? formatExtra(difference, a.result.currency) : formatDifference(difference, unit, a.result.currency);
}

const verdict = computed(() =>
  comparison.value.sameCurrency
    ? `Beside “${a.name}”, “${b.name}” ${againstBaseline(b.result, { cost: a.result.cost.total, risk: a.result.risk.total })}.`
    : 'The two are priced in different currencies, so their costs are not compared.',
);
</script>

<template>
  <output class="words selectable" aria-label="Difference">{{ verdict }}</output>
  <table class="table selectable" aria-label="Side by side">
    <thead>
      <tr>
        <td />
        <th v-for="(side, i) in [a, b]" :key="i" class="side" :title="side.name">
          <span class="name">{{ side.name }}</span>
          <i :class="{ dashed: side.dashed }" :style="{ color: side.dashed ? palette.comparison : palette.network }" />
        </th>
        <th class="number">Difference</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, i) in rows" :key="row.label" :class="{ group: !i }">
        <th scope="row">{{ row.label }}</th>
        <td class="number">{{ figure(row.a, row.unit, a) }}</td>
        <td class="number">{{ figure(row.b, row.unit, b) }}</td>
        <td class="number" :class="{ muted: differenceOf(row) === 'same' }">{{ differenceOf(row) }}</td>
      </tr>
    </tbody>
  </table>
  <ul class="words hint selectable">
    <li v-if="!comparison.stations.length">Both land at the same stations.</li>
    <li v-for="(change, i) in comparison.stations" :key="i">{{ describeChange(change, [a.name, b.name]) }}</li>
  </ul>
</template>

<style scoped>
.words {
  overflow-wrap: anywhere;
}
table.table tr > * {
  padding: 4px 0 4px 9px;
  font-size: 11.5px;
}
table.table thead th {
  vertical-align: bottom;
}
table.table tr > :first-child {
  padding-left: 6px;
}
table.table tr > :last-child {
  padding-right: 6px;
}
table.table tbody th {
  overflow-wrap: break-word;
}
.table .side {
  text-align: right;
}
.name {
  display: -webkit-box;
  min-width: 58px;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
i {
  display: block;
  width: 26px;
  margin: 3px 0 1px auto;
  border-top: 3px solid;
}
.dashed {
  border-top-style: dashed;
}
</style>
