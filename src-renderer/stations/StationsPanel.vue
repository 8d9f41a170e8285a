<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import { activeTool, stopTool } from '../map/tools';
import { hasNoCoordinates, nameListText } from '../places/name-list';
import PlaceSearch from '../places/PlaceSearch.vue';
import { api } from '../project/api';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { useResults } from '../results/result-store';
import ShortcutOffer from '../results/shortcuts/ShortcutOffer.vue';
import { onDroppedFiles } from '../shell/dropped-files';
import { onPastedTable } from '../shell/keys';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import AppNotice from '../ui/AppNotice.vue';
import EmptyState from '../ui/EmptyState.vue';
import type { MenuItem } from '../ui/menu-item';
import SidePanel from '../ui/SidePanel.vue';
import ExtendSection from './ExtendSection.vue';
import { useLandfallLayers } from './landfall-layers';
import ProtectionChoice from './ProtectionChoice.vue';
import ProtectionSection from './ProtectionSection.vue';
import RegionCard from './RegionCard.vue';
import { drawCoast, placeStations } from './station-edits';
import { useStationLayers } from './station-layers';
import StationListDialog from './StationListDialog.vue';
import StationTable from './StationTable.vue';
import TypedStationDialog from './TypedStationDialog.vue';

const project = useProject();
const results = useResults();
const workspace = useWorkspace();
const typing = ref(false);
const importing = shallowRef<{ path: string } | { text: string }>();
useStationLayers();
useLandfallLayers();

// Once the user has moved on, a click on the map must not add a station.
watch(
  () => workspace.tab,
  (tab) => tab !== 'stations' && ['stations', 'candidates'].includes(activeTool.value?.id ?? '') && stopTool(),
);

const importFile = ([path]: string[]): unknown => path && (importing.value = { path });
onDroppedFiles('stationList', importFile);
onCommand('importStations', async () => importFile(await api.chooseFiles('stationList')));
onPastedTable((text) => (hasNoCoordinates(text) ? (nameListText.value = text) : (importing.value = { text })));

const otherWays: MenuItem[] = [
  { label: 'Draw a stretch of coast', icon: 'coast', run: () => drawCoast() },
  { label: 'Type coordinates…', icon: 'keyboard', run: () => (typing.value = true) },
  { label: 'Import a station list…', icon: 'import', run: () => runCommand('importStations'), startsGroup: true },
  { label: 'Paste a list of names…', icon: 'search', run: () => (nameListText.value = '') },
  { label: 'Paste from a spreadsheet…', icon: 'clipboard', run: () => (importing.value = { text: '' }) },
];
</script>

<template>
  <SidePanel title="Stations">
    <template v-if="project.scenario.regions.length" #actions>
      <AppButton
        icon="table"
        label="Edit as a table"
        :pressed="workspace.stationsAsTable"
        @click="workspace.stationsAsTable = !workspace.stationsAsTable"
      />
    </template>

    <PlaceSearch action="add" label="Type a town or coordinates to add a station" />
    <EmptyState v-if="!project.scenario.regions.length" icon="station" title="Where must the cable land?">
      Type two or more towns, or click them on the map. Each starts a region, in which one station is built. Give a
      region several candidates, or a stretch of coast, and the cheapest is chosen.
    </EmptyState>
    <div class="row" :class="{ centred: !project.scenario.regions.length }">
      <AppButton v-if="activeTool?.id === 'stations'" icon="check" pressed @click="stopTool">Done placing</AppButton>
      <AppButton
        v-else
        icon="station"
        :variant="project.scenario.regions.length > 1 ? 'plain' : 'primary'"
        @click="placeStations()"
      >
        Place on the map
      </AppButton>
      <AppMenu :items="otherWays">Other ways</AppMenu>
    </div>

    <ShortcutOffer v-if="!results.summary" />
    <StationTable v-if="workspace.stationsAsTable && project.scenario.regions.length" />
    <template v-else>
      <RegionCard v-for="(region, index) in project.scenario.regions" :key="index" v-bind="{ region, index }" />
    </template>
    <AppNotice v-if="project.scenario.regions.length === 1 && !project.scenario.extend">
      Add a second region, and the two can be joined.
    </AppNotice>
    <ProtectionChoice v-if="project.scenario.regions.length > 1 || project.scenario.protection" />

    <TypedStationDialog v-if="typing" @close="typing = false" />
    <StationListDialog v-if="importing" :from="importing" @close="importing = undefined" />
    <template #sections><ProtectionSection /><ExtendSection /></template>
  </SidePanel>
</template>

<style scoped>
.centred {
  justify-content: center;
  margin: -16px 0 16px;
}
</style>
