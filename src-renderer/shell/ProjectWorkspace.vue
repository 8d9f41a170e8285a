<script setup lang="ts">
import { onMounted } from 'vue';
import PriceCard from '../costs/PriceCard.vue';
import RouteEditor from '../editor/RouteEditor.vue';
import LayerDrawer from '../layers/LayerDrawer.vue';
import MapLayers from '../layers/MapLayers.vue';
import MapView from '../map/MapView.vue';
import { useProblemLayer } from '../problems/problem-layer';
import { runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import ResultDrawer from '../results/ResultDrawer.vue';
import ResultLayers from '../results/ResultLayers.vue';
import AppNotice from '../ui/AppNotice.vue';
import EditingTools from './EditingTools.vue';
import PanelTabs from './PanelTabs.vue';
import StatusBar from './StatusBar.vue';
import TopBar from './TopBar.vue';
import { useWorkspace } from './workspace-store';

const project = useProject();
const workspace = useWorkspace();
useProblemLayer();

const results = project.state!.results.filter(({ scenarioId }) => scenarioId === project.scenarioId);
workspace.showTab(results.length ? 'result' : project.scenario.regions.length ? 'stations' : 'seabed');

onMounted(async () => {
  const wanted = project.solveOnOpen && !results.some(({ stale }) => !stale);
  project.solveOnOpen = false;
  if (wanted) await runCommand('solve');
});
</script>

<template>
  <div class="workspace">
    <TopBar />
    <AppNotice v-if="project.state?.readOnly" kind="warning">{{ project.state.readOnly }}</AppNotice>
    <div class="middle">
      <PanelTabs />
      <main>
        <MapView class="grow">
          <template #tools><EditingTools /></template>
          <MapLayers /><PriceCard /><ResultLayers
        /></MapView>
        <LayerDrawer />
        <RouteEditor />
        <ResultDrawer />
      </main>
    </div>
    <StatusBar />
  </div>
</template>

<style scoped>
.workspace,
main {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.middle {
  display: flex;
  flex: 1;
  min-height: 0;
}
main {
  flex: 1;
  min-width: 0;
}
</style>
