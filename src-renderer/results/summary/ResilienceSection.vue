<script setup lang="ts">
import type { StoredResult } from '@api';
import type { Cuts } from '@domain/resilience/cuts';
import { cutVerdict, protectionBreaches, protectionVerdict, servedRemark } from '@domain/resilience/wording';
import {
  protectionPriceRemark,
  SHARED_TITLE,
  sharedKmOf,
  sharedRemark,
  sharedStretchesOf,
} from '@domain/result/protection';
import { formatKm, formatNumber, showsAsKm } from '@domain/text/format';
import { computed } from 'vue';
import { useExplore } from '../../explore/explore-store';
import AppButton from '../../ui/AppButton.vue';
import FoldSection from '../../ui/FoldSection.vue';
import { useInspection } from '../documents/inspection-store';

const { shown, cuts } = defineProps<{ shown: StoredResult; cuts: Cuts }>();
const inspection = useInspection();
const explore = useExplore();

const isBroken = computed(() => protectionBreaches(shown.scenario, shown.result)?.length !== 0);
const stretches = computed(() => sharedStretchesOf(shown.result));

const summary = computed(() => {
  if (isBroken.value) return 'Not protected as asked';
  // An edited route changes at every frame of a drag, so it is studied only once this is unfolded.
  if (!shown.scenario.protection)
    return shown.optimality !== 'given' && cuts.isTree ? 'Any one cut parts it' : 'What does a cut do?';
  const sharedKm = sharedKmOf(shown.result);
  return showsAsKm(sharedKm) ? `Protected, ${formatKm(sharedKm)} shared` : 'Protected';
});

const remarks = computed(() => {
  const { result, scenario } = shown;
  return [
    protectionVerdict(cuts) ?? cutVerdict(cuts),
    servedRemark(scenario, result),
    protectionPriceRemark(result, scenario),
    sharedRemark(result, scenario),
  ].filter((remark) => remark !== undefined);
});
</script>

<template>
  <FoldSection title="Resilience" :summary="summary" :alert="isBroken">
    <p v-for="remark in remarks" :key="remark" class="selectable">{{ remark }}</p>
    <table v-if="stretches.length" class="table" :aria-label="SHARED_TITLE">
      <tbody>
        <tr
          v-for="({ cable, fromKp, toKp, with: other }, i) in stretches"
          :key="i"
          class="choosable"
          @click="inspection.showStretch({ cableId: cable.id, fromKp, toKp })"
        >
          <th scope="row">
            <button class="link" title="Show on the map">{{ cable.name }}</button>
            <span class="hint">near {{ other }}</span>
          </th>
          <td class="number">
            KP {{ formatNumber(fromKp, 1) }} to {{ formatNumber(toKp, 1) }}
            <span class="hint">{{ formatKm(toKp - fromKp) }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <div class="row wrap">
      <AppButton @click="inspection.showTab('cuts')">Try a cut</AppButton>
      <AppButton v-if="!shown.scenario.extend" @click="explore.show('protectionPrices')">Price by region</AppButton>
    </div>
  </FoldSection>
</template>
