<script setup lang="ts">
import type { Cuts } from '@domain/resilience/cuts';
import { formatSmall, likeliestFaultRemark, outagesMethod } from '@domain/resilience/outage-wording';
import { outagesOf, worstPairsOf } from '@domain/resilience/outages';
import { formatNumber } from '@domain/text/format';
import { computed, ref } from 'vue';
import SelectField from '../../ui/SelectField.vue';

/** A hundred regions have 4,950 pairs, so it shows the worst few, or all those of one region. */
const { cuts } = defineProps<{ cuts: Cuts }>();
const MOST_PAIRS = 10;

const outages = computed(() => outagesOf(cuts)!);
const pairs = computed(() => worstPairsOf(outages.value));
const choices = computed((): [string | undefined, string][] => [
  [undefined, `The worst ${MOST_PAIRS} of ${formatNumber(pairs.value.length)} pairs`],
  ...cuts.scenario.regions.map(({ name }): [string, string] => [name, `All pairs with ${name}`]),
]);
const region = ref<string>();
const listed = computed(() => {
  const own = pairs.value.filter(({ from, to }) => from === region.value || to === region.value);
  return own.length && pairs.value.length > MOST_PAIRS ? own : pairs.value.slice(0, MOST_PAIRS);
});
</script>

<template>
  <p class="selectable">{{ likeliestFaultRemark(cuts) }}</p>
  <SelectField
    v-if="pairs.length > MOST_PAIRS"
    v-model="region"
    label="Pairs of regions"
    hide-label
    :options="choices"
  />
  <table v-if="listed.length" class="table selectable" aria-label="Outages">
    <thead>
      <tr>
        <th>Each year</th>
        <th class="number">Faults</th>
        <th class="number">Hours down</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ from, to, faultsPerYear, hoursDownPerYear }, i) in listed" :key="i">
        <th scope="row">{{ from }} and {{ to }}</th>
        <td class="number">{{ formatSmall(faultsPerYear) }}</td>
        <td class="number">{{ formatSmall(hoursDownPerYear) }}</td>
      </tr>
    </tbody>
  </table>
  <p class="hint">{{ outages.obstacle ?? outagesMethod(cuts.scenario) }}</p>
</template>
