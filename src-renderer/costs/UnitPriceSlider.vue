<script setup lang="ts">
import type { Scenario } from '@domain/scenario/scenario';
import { formatMoneyShort } from '@domain/text/format';
import { computed, ref, watch } from 'vue';
import { useProject } from '../project/project-store';
import { useLive } from '../results/drafts/live-store';

const STEPS = 100;

const project = useProject();
const live = useLive();
const price = computed(() => project.scenario.branchingUnits.cost);
const shown = ref(price.value);

/** A round figure well above both the price and what 100 km of cable cost, so that every unit can be priced out. */
const roundAbove = (amount: number): number =>
  5 * 10 ** Math.ceil(Math.log10(Math.max(amount, 100 * project.scenario.cable.costPerKm, 1) / 2.5));
const most = ref(roundAbove(price.value));

watch(price, (now) => {
  shown.value = now;
  if (now > most.value) most.value = roundAbove(now);
});

const setPrice = (draft: Scenario): unknown => (draft.branchingUnits.cost = shown.value);
const release = (): Promise<void> => project.editScenario('Change the price of a unit', setPrice).then(live.settle);
</script>

<template>
  <label class="row">
    <input
      v-model.number="shown"
      class="grow"
      type="range"
      aria-label="Slide the price of a unit"
      :aria-valuetext="formatMoneyShort(shown, project.currency)"
      min="0"
      :max="most"
      :step="most / STEPS"
      @input="live.follow(setPrice)"
      @change="release"
      @pointerup="shown === price && live.settle()"
    />
    <output class="hint">{{ formatMoneyShort(shown, project.currency) }}</output>
  </label>
</template>

<style scoped>
output {
  flex: 0 0 64px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
