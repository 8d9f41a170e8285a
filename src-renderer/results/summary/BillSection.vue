<script setup lang="ts">
import { billOfCosts, type BillRow } from '@domain/result/bill';
import { billLabelOf } from '@domain/result/estimate';
import { formatDays } from '@domain/result/schedule';
import { formatKm, formatMoney } from '@domain/text/format';
import type { Result } from '@domain/result/result';
import FoldSection from '../../ui/FoldSection.vue';

const { result } = defineProps<{ result: Result }>();
const money = (amount: number): string => formatMoney(amount, result.currency);

function quantityOf({ quantity, unit, unitPrice }: BillRow): string {
  if (unit === 'km') return `${formatKm(quantity)} at ${money(unitPrice)}`;
  if (unit === 'day') return `${formatDays(quantity)} at ${money(unitPrice)}`;
  return quantity > 1 ? `${quantity} at ${money(unitPrice)}` : '';
}
</script>

<template>
  <FoldSection title="Bill of costs">
    <table class="table selectable" aria-label="Bill of costs">
      <tbody v-for="group in billOfCosts(result)" :key="group.title">
        <tr class="group">
          <th scope="rowgroup">{{ group.title }}</th>
          <td class="number">{{ money(group.amount) }}</td>
        </tr>
        <tr v-for="(row, i) in group.rows" :key="i">
          <th scope="row" class="item">
            {{ row.item }}<span class="hint">{{ quantityOf(row) }}</span>
          </th>
          <td class="number">{{ money(row.amount) }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{{ billLabelOf(result, 'Total to pay') }}</th>
          <td class="number">{{ money(result.cost.total) }}</td>
        </tr>
      </tfoot>
    </table>
  </FoldSection>
</template>

<style scoped>
.table .item {
  padding-left: 18px;
}
</style>
