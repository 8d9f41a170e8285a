<script setup lang="ts">
import { LAND_CROSSING_CAVEAT, landCrossingsOf } from '@domain/result/land-crossings';
import type { Result } from '@domain/result/result';
import { sumOf } from '@domain/sum';
import { formatKm, formatMoney, formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';

const { result } = defineProps<{ result: Result }>();
const crossings = computed(() => landCrossingsOf(result));
</script>

<template>
  <FoldSection
    v-if="crossings.length"
    title="Over land"
    :summary="formatKm(sumOf(crossings, ({ cableKm }) => cableKm))"
  >
    <table class="table selectable" aria-label="Stretches over land">
      <tbody>
        <tr v-for="({ cable, fromKp, toKp, cableKm, cost }, i) in crossings" :key="i">
          <th scope="row">
            {{ cable.name }}
            <span class="hint">KP {{ formatNumber(fromKp, 1) }} to {{ formatNumber(toKp, 1) }}</span>
          </th>
          <td class="number">
            {{ formatMoney(cost, result.currency) }}
            <span class="hint">{{ formatKm(cableKm) }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <p class="hint">{{ LAND_CROSSING_CAVEAT }}</p>
  </FoldSection>
</template>
