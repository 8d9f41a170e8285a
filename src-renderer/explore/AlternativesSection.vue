<script setup lang="ts">
import type { StoredResult } from '@api';
import { countOf, formatKm, showsAsMoney } from '@domain/text/format';
import type { Result } from '@domain/result/result';
import { RANKED_WITH_RISK } from '@domain/result/wording';
import { unitCountOf } from '@domain/result/topology';
import { computed, ref } from 'vue';
import { formatExtra } from '../results/labels';
import SelectField from '../ui/SelectField.vue';
import { useExplore } from './explore-store';
import NetworkChoice from './NetworkChoice.vue';
import { useOverlaidNetworks } from './overlaid-networks';
import { useStudy } from './study';
import StudySection from './StudySection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const study = useStudy('alternatives', 'Finding alternatives');
const COUNTS = [1, 2, 3, 5, 10].map((most) => [most, countOf(most, 'alternative')] as const);
const count = ref(3);
const alternatives = computed(() => shown.studies.alternatives);

const explore = useExplore();

useOverlaidNetworks(() => {
  const { onMap, picked, pick } = explore;
  if (onMap !== 'alternatives') return [];
  const named = (alternatives.value ?? []).map((result, i) => ({
    name: `Alternative ${i + 1}`,
    number: i + 1,
    result,
  }));
  if (picked !== undefined) return named.slice(picked, picked + 1);
  return named.map((each, i) => ({ ...each, onPick: () => pick(i) }));
});

function linesOf(other: Result): string[] {
  const riskMore = other.risk.total - shown.result.risk.total;
  const figures = [
    formatKm(other.lengthKm),
    countOf(unitCountOf(other), 'unit'),
    ...(!showsAsMoney(riskMore) ? [] : [`risk ${formatExtra(riskMore, shown.currency)}`]),
  ];
  return [figures.join(' · '), ...(other.differences ?? [])];
}
</script>

<template>
  <StudySection
    :study="study"
    title="Alternatives"
    :summary="alternatives ? `${alternatives.length} found` : 'What else is nearly as good?'"
    about="The next best networks that really differ: in topology, in stations, or in the side on which they pass an island."
    action="Find alternatives"
    @run="study.run({ kind: 'alternatives', count })"
  >
    <template #fields><SelectField v-model="count" label="Look for up to" :options="COUNTS" /></template>
    <p v-if="alternatives?.some(({ cost }) => cost.total < shown.result.cost.total)" class="hint">
      {{ RANKED_WITH_RISK }}
    </p>
    <ul v-if="alternatives?.length" class="stack choices" aria-label="Alternatives">
      <NetworkChoice
        v-for="(other, i) in alternatives"
        :key="i"
        from="alternatives"
        :index="i"
        :title="`Alternative ${i + 1}`"
        :figure="formatExtra(other.cost.total - shown.result.cost.total, shown.currency)"
        :lines="linesOf(other)"
      />
    </ul>
    <p v-else-if="alternatives">No other network was found that really differs from this one.</p>
  </StudySection>
</template>
