<script setup lang="ts">
import { countOf, formatKm, formatMoney, formatNumber } from '@domain/text/format';
import { greatestDepthM } from '@domain/route/profile';
import { groundOf } from '@domain/result/ground-lengths';
import type { Cable, Result } from '@domain/result/result';
import { hasRisk } from '@domain/result/wording';
import { computed } from 'vue';
import FoldSection from '../../ui/FoldSection.vue';
import { useInspection } from '../documents/inspection-store';
import { endNames } from '../labels';

const { result } = defineProps<{ result: Result }>();
const inspection = useInspection();
const money = (amount: number): string => formatMoney(amount, result.currency);
const inspectedId = computed(() => inspection.showsSegment && inspection.cable?.id);
const inspect = (cable: Cable): Promise<void> => inspection.showSegment(cable);
</script>

<template>
  <FoldSection title="Segments" :summary="`${countOf(result.cables.length, 'segment')}, ${formatKm(result.lengthKm)}`">
    <table class="table" aria-label="Segments">
      <thead>
        <tr>
          <th>Segment</th>
          <th class="number">{{ groundOf(result.cables) }}</th>
          <th class="number">Cost</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="cable in result.cables"
          :key="cable.id"
          class="choosable"
          :class="{ selected: cable.id === inspectedId }"
          @click="inspect(cable)"
        >
          <th scope="row">
            <button class="link" title="Show its profile">{{ cable.name }}</button>
            <span class="hint">{{ endNames(result, cable) }}</span>
          </th>
          <td class="number">
            {{ formatKm(cable.lengthKm) }}<span class="hint">to {{ formatNumber(greatestDepthM(cable)) }} m deep</span>
          </td>
          <td class="number">
            {{ money(cable.cost) }}<span v-if="hasRisk(result)" class="hint">risk {{ money(cable.risk.total) }}</span>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td class="number">{{ formatKm(result.lengthKm) }}</td>
          <td class="number">{{ money(result.cost.cable) }}</td>
        </tr>
      </tfoot>
    </table>
  </FoldSection>
</template>
