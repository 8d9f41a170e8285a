<script setup lang="ts">
import { riskRows } from '@domain/result/bill';
import { repairsRemark } from '@domain/result/owning-lines';
import { formatMoney, formatMoneyShort } from '@domain/text/format';
import type { Result } from '@domain/result/result';
import { againstBaseline } from '@domain/result/wording';
import FoldSection from '../../ui/FoldSection.vue';
import { useInspection } from '../documents/inspection-store';

defineProps<{ result: Result }>();
const inspection = useInspection();
</script>

<template>
  <FoldSection
    title="Risk"
    :summary="`${formatMoneyShort(result.risk.total, result.currency)}, ${result.risk.repairs ? 'with repairs' : 'not paid'}`"
  >
    <p v-if="repairsRemark(result)" class="hint">{{ repairsRemark(result) }} Nobody pays the other penalties.</p>
    <p v-else class="hint">Penalties steer the route. Nobody pays them, and they are in no cost.</p>
    <table class="table selectable" aria-label="Risk penalties">
      <tbody>
        <tr v-for="{ item, amount } in riskRows(result.risk)" :key="item">
          <th scope="row">{{ item }}</th>
          <td class="number">{{ formatMoney(amount, result.currency) }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Risk that remains</th>
          <td class="number">{{ formatMoney(result.risk.total, result.currency) }}</td>
        </tr>
      </tfoot>
    </table>
    <p v-if="result.risk.breaches" class="hint">
      The breaches include any ways out from the landings.
      <button class="link" @click="inspection.showTab('checks')">Show where they are</button>
    </p>
    <p v-if="result.withoutPenalties">
      Beside the network that ignores risk, this one {{ againstBaseline(result, result.withoutPenalties) }}.
    </p>
  </FoldSection>
</template>
