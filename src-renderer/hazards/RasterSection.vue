<script setup lang="ts">
import type { SourceSummary } from '@api';
import type { Grid } from '@domain/geo/grid';
import { computed, shallowRef, watch } from 'vue';
import { useGridOverlay } from '../map/grid-overlay';
import { api } from '../project/api';
import { runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { addItem } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ItemList from '../scenario/ItemList.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import GridFactList from '../seabed/GridFactList.vue';
import { useWorkspace } from '../shell/workspace-store';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { idleFactorsOf } from './seabed-choices';
import { rasterSummary } from './summaries';

const SHOWN_SAMPLES = 1200;
const project = useProject();
const workspace = useWorkspace();
const rasters = computed(() => project.scenario.hazardRasters ?? []);
const sources = computed(() => project.state?.sources.filter(({ content }) => content === 'values') ?? []);
const unused = computed(() => sources.value.filter(({ name }) => !rasters.value.some(({ file }) => file === name)));

/** The raster that is selected is the one on the map. */
const selected = computed(() => {
  const [field, i] = workspace.selection ?? [];
  return field === 'hazardRasters'
    ? sources.value.find(({ name }) => name === rasters.value[i as number].file)
    : undefined;
});
const grid = shallowRef<Grid>();
watch(selected, async (source) => {
  grid.value = undefined;
  if (!source) return;
  const [west, south, east, north] = source.bounds;
  const window = await api.sourceWindow(source.id, source.bounds, Math.max(east - west, north - south) / SHOWN_SAMPLES);
  if (selected.value === source) grid.value = window ?? undefined;
});
useGridOverlay({
  label: () => selected.value?.name ?? '',
  grid: () => grid.value,
  fadesLow: true,
  format: (value) => `${Number(value.toPrecision(3))}`,
});

const use = ({ name }: SourceSummary): Promise<void> => addItem('Use raster', ['hazardRasters'], { name, file: name });
</script>

<template>
  <ScenarioSection title="Hazard rasters" :paths="[['hazardRasters']]">
    <p v-if="!rasters.length" class="hint">A grid of values, such as hours of fishing or the density of shipping.</p>
    <ItemList v-slot="{ item, path }" :items="rasters" :path="['hazardRasters']">
      <ItemCard :path="path" icon="raster" :title="item.name" :summary="rasterSummary(item, project.currency)">
        <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
        <div class="columns">
          <ScenarioField
            :path="[...path, 'weight']"
            kind="money"
            label="Risk for a value of 1"
            unit="/km"
            optional="None"
          />
          <ScenarioField :path="[...path, 'forbiddenAbove']" label="Forbidden above" optional="No limit" />
        </div>
        <ScenarioField
          :path="[...path, 'faultFactorPerUnit']"
          label="Fault factor for a value of 1"
          optional="None"
          hint="For fishing or shipping: faults are multiplied by 1 plus this times the value."
        />
        <AppNotice
          v-for="remark in idleFactorsOf(project.scenario, { faultFactor: item.faultFactorPerUnit })"
          :key="remark"
          kind="warning"
          >{{ remark }}</AppNotice
        >
        <GridFactList v-if="selected" :facts="selected" content="values" />
      </ItemCard>
    </ItemList>
    <div v-for="source in unused" :key="source.id" class="row">
      <span class="grow truncate muted">{{ source.name }} (not used here)</span>
      <AppButton @click="use(source)">Use</AppButton>
      <AppButton
        icon="trash"
        :label="`Remove ${source.name} from the project`"
        @click="api.edit({ kind: 'deleteSource', id: source.id })"
      />
    </div>
    <div><AppButton icon="import" @click="runCommand('importHazardRaster')">Import a raster…</AppButton></div>
  </ScenarioSection>
</template>
