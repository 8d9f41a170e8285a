<script setup lang="ts">
import { useRevisions } from '../editor/revision-store';
import RouteActions from '../editor/RouteActions.vue';
import ExploreSections from '../explore/ExploreSections.vue';
import { useRoutePricing } from '../explore/route-store';
import { useProblems } from '../problems/problems-store';
import { runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import EmptyState from '../ui/EmptyState.vue';
import SidePanel from '../ui/SidePanel.vue';
import { useLive } from './drafts/live-store';
import PendingTotal from './drafts/PendingTotal.vue';
import ReportActions from './report/ReportActions.vue';
import { useResults, type ResultView } from './result-store';
import ResultPicker from './ResultPicker.vue';
import { useShortcutLayer } from './shortcuts/shortcut-layer';
import ShortcutOffer from './shortcuts/ShortcutOffer.vue';
import SolveFailure from './SolveFailure.vue';
import { useSolver } from './solver-store';
import ResultTotals from './summary/ResultTotals.vue';
import SummarySections from './summary/SummarySections.vue';
import TabStrip from './TabStrip.vue';
import './results.css';

const VIEWS: { id: ResultView; label: string }[] = [
  { id: 'summary', label: 'Summary' },
  { id: 'explore', label: 'Explore' },
];

const results = useResults();
const solver = useSolver();
const live = useLive();
const problems = useProblems();
const pricing = useRoutePricing();
const revisions = useRevisions();
const project = useProject();
useShortcutLayer();
</script>

<template>
  <SidePanel title="Result" class="results">
    <template #actions><ReportActions /></template>

    <SolveFailure v-if="solver.failure" :failure="solver.failure" />
    <ResultPicker v-if="results.summary" :summary="results.summary" />
    <EmptyState v-else-if="solver.job.running" icon="network" title="Solving…">
      The network appears here and on the map when it is found.
    </EmptyState>
    <EmptyState v-else-if="!solver.failure" icon="network" title="No result yet">
      {{
        problems.all.length
          ? 'Place stations in two or more regions and mend any problems, then choose Solve.'
          : 'The scenario is ready. Choose Solve to find its cheapest network.'
      }}
    </EmptyState>

    <template v-if="results.stale && results.shown?.origin === 'revision'">
      <AppNotice v-if="revisions.failures[results.shown.id] || project.state?.readOnly" kind="warning">
        This revision keeps its earlier prices. {{ revisions.failures[results.shown.id] ?? project.state?.readOnly }}
      </AppNotice>
    </template>
    <AppNotice v-else-if="results.stale && !live.isCatchingUp" kind="warning">
      <div class="row">
        <span class="grow">This result is out of date: the scenario has changed since.</span>
        <AppButton
          v-if="results.shown?.origin === 'route'"
          :disabled="pricing.job.running"
          @click="pricing.priceAgain(results.shown)"
          >Price again</AppButton
        >
        <AppButton v-else-if="results.optimum" @click="results.show(results.optimum.id)">Show current</AppButton>
        <AppButton v-else :disabled="solver.job.running" @click="runCommand('solve')">Solve again</AppButton>
      </div>
    </AppNotice>
    <template v-if="results.shown">
      <PendingTotal v-if="live.isCatchingUp" />
      <ResultTotals v-else :shown="results.shown" />
      <RouteActions :shown="results.shown" />
    </template>
    <ShortcutOffer />

    <template #sections>
      <template v-if="results.shown">
        <TabStrip class="views" label="Result" :tabs="VIEWS" :selected="results.view" @select="results.showView" />
        <SummarySections v-show="results.view === 'summary'" :shown="results.shown" />
      </template>
      <ExploreSections v-show="results.view === 'explore' || !results.summary" />
    </template>
  </SidePanel>
</template>

<style scoped>
.views {
  margin-top: -10px;
  padding: 0 6px;
}
</style>
