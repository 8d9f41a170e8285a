<script setup lang="ts">
import { bathymetryNames, isRelief, reliefOf, WORLD_RELIEF } from '@domain/scenario/reliefs';
import { computed } from 'vue';
import { useProblems } from '../problems/problems-store';
import { runCommand } from '../project/commands';
import { appendAt, removeAt } from '../project/paths';
import { useProject } from '../project/project-store';
import { placeStations } from '../stations/station-edits';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import EmptyState from '../ui/EmptyState.vue';
import SidePanel from '../ui/SidePanel.vue';
import GridImports from './GridImports.vue';
import PlanningAreaSection from './PlanningAreaSection.vue';
import { useSeabedLayers } from './seabed-layers';
import SourceCard from './SourceCard.vue';
import TrueCoastOffer from './TrueCoastOffer.vue';
import WorldGridOffer from './WorldGridOffer.vue';

const project = useProject();
const problems = useProblems();
const sources = computed(() => project.state?.sources.filter(({ content }) => content === 'elevation') ?? []);
const used = computed(() => bathymetryNames(project.scenario));
const usesFiles = computed(() => used.value.some((name) => !isRelief(name)));
useSeabedLayers();

const use = (name: string, on?: boolean): Promise<void> =>
  project.editScenario('Choose bathymetry', (draft) =>
    on ? appendAt(draft, ['bathymetry'], name) : removeAt(draft, ['bathymetry', used.value.indexOf(name)]),
  );
</script>

<template>
  <SidePanel title="Seabed">
    <template v-if="sources.length" #actions>
      <AppButton icon="import" @click="runCommand('importBathymetry')">Import…</AppButton>
    </template>

    <AppNotice v-for="{ message } in problems.within(['bathymetry'])" :key="message" kind="error">{{
      message
    }}</AppNotice>
    <TrueCoastOffer />
    <template v-if="sources.length">
      <SourceCard
        v-for="source in sources"
        :key="source.id"
        :source="source"
        :used="used.includes(source.name)"
        @update:used="use(source.name, $event)"
      />
      <CheckField
        label="Use the world relief beyond these files"
        hint="Its depths are about 9 km apart. Where files overlap, the finer wins."
        :disabled="!usesFiles"
        :model-value="Boolean(reliefOf(project.scenario))"
        @update:model-value="use(reliefOf(project.scenario) ?? WORLD_RELIEF, $event)"
      />
    </template>
    <EmptyState v-else icon="seabed" title="Start with the seabed">
      Import a GMRT, GEBCO or EMODnet download, or drop it on the map. Until then, the built-in world relief is used.
      Its depths are about 9 km apart, and filled in near the shore.
      <template #actions>
        <AppButton
          icon="import"
          :variant="project.scenario.regions.length ? 'plain' : 'primary'"
          @click="runCommand('importBathymetry')"
          >Import bathymetry…</AppButton
        >
      </template>
    </EmptyState>
    <div v-if="!project.scenario.regions.length" class="next" :class="{ alone: !sources.length }">
      <AppButton v-if="sources.length" variant="primary" icon="station" @click="placeStations()"
        >Next: place stations</AppButton
      >
      <button v-else class="link" @click="placeStations()">Skip, and place stations</button>
    </div>
    <WorldGridOffer />

    <template #sections><PlanningAreaSection /><GridImports /></template>
  </SidePanel>
</template>

<style scoped>
.next {
  margin: 6px 0;
}
.alone {
  margin: -18px 0 14px;
  text-align: center;
}
</style>
