<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import type { Region } from '@domain/scenario/scenario';
import { computed, ref } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { useProblems } from '../problems/problems-store';
import RemedyButtons from '../problems/RemedyButtons.vue';
import { useProject } from '../project/project-store';
import { deleteItem, zoomToItem } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ShapeControls from '../scenario/ShapeControls.vue';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import AppNotice from '../ui/AppNotice.vue';
import type { MenuItem } from '../ui/menu-item';
import LandfallFields from './LandfallFields.vue';
import RegionChoice from './RegionChoice.vue';
import { drawCoast, placeStations } from './station-edits';
import StationCard from './StationCard.vue';
import TypedStationDialog from './TypedStationDialog.vue';

const { region, index } = defineProps<{ region: Region; index: number }>();
const project = useProject();
const problems = useProblems();
const path = computed(() => ['regions', index]);
const typing = ref(false);

const items = computed((): MenuItem[] => [
  { label: 'Type a candidate’s coordinates…', icon: 'keyboard', run: () => (typing.value = true) },
  {
    label: region.coast ? 'Draw its coast again' : 'Draw a stretch of coast',
    icon: 'coast',
    run: () => drawCoast(region.name),
  },
  { label: 'Show on the map', icon: 'target', run: () => zoomToItem(path.value) },
  { label: 'Delete region', icon: 'trash', run: () => deleteItem(path.value), startsGroup: true },
]);
</script>

<template>
  <section class="region card" :aria-label="`Region ${region.name}`">
    <header>
      <ScenarioField :path="[...path, 'name']" kind="text" label="Region name" hide-label class="name grow" />
      <AppButton icon="plus" :label="`Add candidates to ${region.name}`" @click="placeStations(index)" />
      <AppMenu icon="more" :label="`More for ${region.name}`" align="right" :items="items" />
    </header>
    <ProblemNotes :path="path" />
    <ProblemNotes :path="[...path, 'stations']" />
    <template v-for="(station, s) in region.stations" :key="s">
      <StationCard :station="station" :path="[...path, 'stations', s]">
        <RegionChoice :path="[...path, 'stations', s]" />
        <LandfallFields :station="station" :path="[...path, 'stations', s]" />
      </StationCard>
      <AppNotice v-for="caution in problems.cautionsAt([...path, 'stations', s])" :key="caution.message" kind="warning">
        <span>{{ caution.message }}</span>
        <RemedyButtons :problem="caution" />
      </AppNotice>
    </template>
    <ItemCard
      v-if="region.coast"
      :path="[...path, 'coast']"
      icon="coast"
      title="Stretch of coast"
      :summary="formatMoneyShort(region.coast.cost, project.currency)"
    >
      <ProblemNotes :path="[...path, 'coast', 'area']" />
      <ScenarioField :path="[...path, 'coast', 'cost']" kind="money" label="Price of a station anywhere on it" />
      <ShapeControls :path="[...path, 'coast', 'area']" />
    </ItemCard>
    <TypedStationDialog v-if="typing" :region="region.name" @close="typing = false" />
  </section>
</template>

<style scoped>
.region {
  padding: 4px;
}
header {
  display: flex;
  margin-bottom: 1px;
}
.name {
  font-weight: 600;
}
.name:not(.invalid) :deep(.control:not(:hover, :focus-within)) {
  border-color: transparent;
}
</style>
