<script setup lang="ts">
import { countOf } from '@domain/format';
import { computed, nextTick, ref } from 'vue';
import { useProblems } from '../problems/problems-store';
import { api } from '../project/api';
import { onCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { useTask } from '../project/task';
import { useInspection } from '../results/documents/inspection-store';
import { zoomToNetworks } from '../results/map/network-shapes';
import { useResults } from '../results/result-store';
import TaskProgress from '../results/TaskProgress.vue';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import ComparisonTable from './ComparisonTable.vue';
import { useExplore } from './explore-store';
import TopicSection from './TopicSection.vue';

const [project, results, problems] = [useProject(), useResults(), useProblems()];
const [explore, inspection] = [useExplore(), useInspection()];
const task = useTask('Pricing the route');
const failure = ref('');

const route = computed(() => (results.shown?.origin === 'route' ? results.shown : undefined));
const beside = computed(() => explore.besideRoute);

/** Such as regions that it does not reach. Those that the optimum shares are about the scenario. */
const ownWarnings = computed(() =>
  route.value?.result.warnings.filter((text) => !beside.value?.result.warnings.includes(text)),
);

async function attempt(work: (id: string) => Promise<unknown>): Promise<void> {
  failure.value = '';
  await task.run(work).catch((error: Error) => (failure.value = error.message));
}

/** Solves the scenario first, unless its optimum is known. */
async function setBesideOptimum(id: string, routeId: number): Promise<void> {
  const optimum = results.optimum ?? (await api.solve(id, project.scenarioId));
  const stored = await api.analyse(id, routeId, { kind: 'comparison', resultId: optimum.id });
  results.update(stored);
  await nextTick();
  if (results.shown?.id === routeId) zoomToNetworks(stored.result, stored.analyses.comparison!.result);
}

async function priceRoute(): Promise<void> {
  const [path] = await api.chooseFiles('route');
  if (!path) return;
  explore.show('route');
  await attempt(async (id) => {
    const priced = await api.priceRoute(id, project.scenarioId, await api.readRoute(path));
    if (priced.scenarioId !== project.scenarioId) return;
    results.show(priced);
    await nextTick();
    zoomToNetworks(priced.result);
    if (!problems.all.length) await setBesideOptimum(id, priced.id);
  });
}
onCommand('importRoute', priceRoute);

const checks = computed(() => {
  const { findings } = inspection;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  if (errors)
    return { kind: 'error', text: `It goes where no cable may lie, in ${countOf(errors, 'place')}.` } as const;
  if (findings.length)
    return { kind: 'warning', text: `The checks have ${countOf(findings.length, 'finding')}.` } as const;
  return { kind: 'success', text: 'It passes every check.' } as const;
});
</script>

<template>
  <TopicSection
    topic="route"
    title="Price your own route"
    :summary="route?.name ?? 'How good is mine?'"
    :answered="beside?.result"
  >
    <p class="hint">
      Prices a route under this scenario’s model and checks, beside the optimum. It may be GeoJSON, KML, or a position
      list in CSV or Excel.
    </p>
    <TaskProgress v-if="task.running" :task="task" />
    <AppButton v-else icon="import" @click="priceRoute">Choose a route file…</AppButton>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <template v-if="route">
      <AppNotice v-if="inspection.documents" :kind="checks.kind">
        {{ checks.text }}
        <button v-if="inspection.findings.length" class="link" @click="inspection.showTab('checks')">
          Show the checks
        </button>
      </AppNotice>
      <AppNotice v-for="warning in ownWarnings" :key="warning" kind="warning">{{ warning }}</AppNotice>
      <ComparisonTable
        v-if="beside"
        :a="{ ...beside, dashed: true }"
        :b="{ name: 'Your route', result: route.result }"
      />
      <p v-else-if="problems.all.length" class="hint">
        There is no optimum to set beside it until the scenario can be solved.
      </p>
      <AppButton v-else-if="!task.running" icon="compare" @click="attempt((id) => setBesideOptimum(id, route!.id))">
        Set the optimum beside it
      </AppButton>
    </template>
  </TopicSection>
</template>
