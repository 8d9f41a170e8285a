<script setup lang="ts">
import type { StoredResult } from '@api';
import { estimateOf } from '@domain/result/estimate';
import { owningLinesOf, repairsRemark } from '@domain/result/owning-lines';
import { formatMoney, formatMoneyShort } from '@domain/text/format';
import { computed } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const lines = computed(() => owningLinesOf(shown.scenario, shown.result));
const estimate = computed(() => estimateOf(shown.scenario, shown.result, formatMoneyShort));
const title = computed(() => (shown.result.ownership ? 'Cost to own' : 'Budget'));
const remarks = computed(() => [estimate.value.remark, repairsRemark(shown.result)].filter(Boolean));
</script>

<template>
  <FoldSection v-if="lines.length" :title="title" :summary="estimate.toOwn ?? estimate.toBuild">
    <table class="table selectable" :aria-label="title">
      <tbody>
        <tr v-for="({ item, basis, amount, isTotal }, i) in lines" :key="i" :class="{ group: isTotal }">
          <th scope="row">
            {{ item }}<span class="hint">{{ basis }}</span>
          </th>
          <td class="number">{{ formatMoney(amount, shown.currency) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-for="remark in remarks" :key="remark" class="hint">{{ remark }}</p>
  </FoldSection>
</template>

<style scoped>
.hint {
  font-weight: 400;
}
</style>
