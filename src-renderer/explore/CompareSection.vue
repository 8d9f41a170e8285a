<script setup lang="ts">
import type { StoredResult } from '@api';
import { computed } from 'vue';
import { useProject } from '../project/project-store';
import { describeSummary } from '../results/labels';
import { zoomToNetworks } from '../results/map/network-shapes';
import AppNotice from '../ui/AppNotice.vue';
import SelectField from '../ui/SelectField.vue';
import ComparisonTable from './ComparisonTable.vue';
import { useExplore } from './explore-store';
import { useStudy } from './study';
import TopicSection from './TopicSection.vue';

const { shown } = defineProps<{ shown: StoredResult }>();
const project = useProject();
const explore = useExplore();
const study = useStudy('comparison', '');
const comparison = computed(() => shown.studies.comparison);

const options = computed((): [number | undefined, string][] => {
  const { results = [], scenarios = [] } = project.state ?? {};
  const scenarioName = (id: number): string => scenarios.find((entry) => entry.id === id)?.scenario.name ?? '';
  const others = results
    .filter(({ id }) => id !== shown.id)
    .map((other): [number, string] => {
      const prefix = other.scenarioId === shown.scenarioId ? '' : `${scenarioName(other.scenarioId)}: `;
      return [other.id, prefix + describeSummary(other)];
    });
  const kept = comparison.value;
  if (kept && !others.some(([id]) => id === kept.resultId)) others.push([kept.resultId, `${kept.name} (deleted)`]);
  return [[undefined, 'No other result'], ...others];
});

async function compareWith(resultId?: number): Promise<void> {
  if (resultId === undefined) return study.remove();
  await study.run({ kind: 'comparison', resultId });
  const other = explore.studies.comparison;
  if (other) zoomToNetworks(shown.result, other.result);
}
</script>

<template>
  <TopicSection
    topic="comparison"
    title="Compare results"
    :summary="comparison ? `With ${comparison.name}` : 'How do two differ?'"
    :output="comparison"
  >
    <p class="hint">Sets any other result of this project beside this one, here, on the map and in the report.</p>
    <AppNotice v-if="options.length < 2">There is no other result yet. Change something and solve again.</AppNotice>
    <SelectField
      v-else
      label="Compare with"
      :options="options"
      :model-value="comparison?.resultId"
      @update:model-value="compareWith"
    />
    <AppNotice v-if="study.failure" kind="error">{{ study.failure }}</AppNotice>
    <ComparisonTable v-if="comparison" :a="shown" :b="{ ...comparison, dashed: true }" />
  </TopicSection>
</template>
