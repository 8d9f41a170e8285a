<script setup lang="ts">
import type { StoredResult } from '@api';
import { billOfCosts, billOfMaterials, type MaterialRow } from '@domain/result/bill';
import { formatMoney, formatNumber } from '@domain/text/format';
import { groundOf } from '@domain/result/ground-lengths';
import type { Cable } from '@domain/result/result';
import { computed } from 'vue';
import { cableColour } from '../cable-colour';

/** Of one segment, or else of the whole network. */
const { shown, cable = undefined } = defineProps<{ shown: StoredResult; cable?: Cable }>();

const km = (value: number): string => formatNumber(value, 2);
const money = (amount: number): string => formatMoney(amount, shown.currency);
type Column = [heading: string, key: Exclude<keyof MaterialRow, 'type' | 'onLand'>, format: typeof km];

const cables = computed(() => (cable ? [cable] : shown.result.cables));
const columns = computed((): Column[] => [
  ['Route, km', 'routeKm', km],
  [`${groundOf(cables.value)}, km`, 'lengthKm', km],
  ['Cable to order, km', 'cableKm', km],
  ['Buried, km', 'buriedKm', km],
  ['Cable cost', 'cableCost', money],
  ['Burial cost', 'burialCost', money],
]);

const rows = computed(() => billOfMaterials(cables.value));
const equipment = computed(() => {
  const network = cable ? { ...shown.result, nodes: [], cables: [cable], cableItems: cable.costItems } : shown.result;
  const counted = billOfCosts(network).flatMap(({ title, rows: items, amount }) =>
    title === 'Cable' ? items.filter(({ unit }) => unit === 'each') : { item: title, quantity: items.length, amount },
  );
  return counted.map(({ item, quantity, amount }) => `${item}: ${quantity}, for ${money(amount)}.`).join(' ');
});
</script>

<template>
  <div class="scroller selectable" role="region" tabindex="0" aria-label="Bill of materials">
    <table class="table">
      <thead>
        <tr>
          <th>Cable type</th>
          <th v-for="[heading] in columns" :key="heading" class="number">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.type">
          <th scope="row">
            <i class="swatch" :style="{ background: cableColour(shown.scenario, row) }" />{{ row.type }}
          </th>
          <td v-for="[, key, format] in columns" :key="key" class="number">{{ format(row[key]) }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td v-for="[, key, format] in columns" :key="key" class="number">
            {{ format(rows.reduce((sum, row) => sum + row[key], 0)) }}
          </td>
        </tr>
      </tfoot>
    </table>
    <p class="note hint">{{ equipment }}</p>
  </div>
</template>
