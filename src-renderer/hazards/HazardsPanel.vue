<script setup lang="ts">
import { formatNumber } from '@domain/text/format';
import { computed } from 'vue';
import AttributeList from '../layers/AttributeList.vue';
import { api } from '../project/api';
import { setAt } from '../project/paths';
import { useProject } from '../project/project-store';
import ItemCard from '../scenario/ItemCard.vue';
import ItemList from '../scenario/ItemList.vue';
import ScenarioCheck from '../scenario/ScenarioCheck.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import ShapeControls from '../scenario/ShapeControls.vue';
import { handOverFiles } from '../shell/dropped-files';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import type { MenuItem } from '../ui/menu-item';
import SelectField from '../ui/SelectField.vue';
import SidePanel from '../ui/SidePanel.vue';
import { drawExistingLine, drawHazard, drawZone } from './hazard-edits';
import { useHazardLayers } from './hazard-layers';
import LineJoins from './LineJoins.vue';
import RasterSection from './RasterSection.vue';
import SeabedMapSection from './seabed-maps/SeabedMapSection.vue';
import { hazardSummary, lineSummary, zoneSummary } from './summaries';
import ZoneSeabed from './ZoneSeabed.vue';

const project = useProject();
const scenario = computed(() => project.scenario);
useHazardLayers();

const importHazards = async (): Promise<unknown> => handOverFiles('hazards', await api.chooseFiles('layer'));

const KINDS = [
  ['cable', 'Cable'],
  ['pipeline', 'Pipeline'],
] as const;
const hazardShapes: MenuItem[] = [
  { label: 'A point, such as a wreck', icon: 'point', run: () => drawHazard('Point') },
  { label: 'A line, such as a fault', icon: 'line', run: () => drawHazard('LineString') },
  { label: 'An area, such as an anchorage', icon: 'polygon', run: () => drawHazard('Polygon') },
];
const lineKinds = KINDS.map(([kind]): MenuItem => ({ label: `A ${kind}`, run: () => drawExistingLine(kind) }));
const countOrNone = (items?: unknown[]): string => (items?.length ? formatNumber(items.length) : 'None');
</script>

<template>
  <SidePanel title="Zones and hazards">
    <template #actions><AppButton icon="import" @click="importHazards">Import…</AppButton></template>
    <p class="muted">Draw what the route should keep clear of, or import it from GeoJSON, KML or a zipped Shapefile.</p>

    <template #sections>
      <ScenarioSection title="Zones" :paths="[['zones']]" :summary="countOrNone(scenario.zones)" starts-open>
        <p v-if="!scenario.zones" class="hint">
          An area that is forbidden, has prices or seabed of its own, or lets cable cross land.
        </p>
        <ItemList v-slot="{ item, path }" :items="scenario.zones" :path="['zones']">
          <ItemCard
            :path="path"
            icon="polygon"
            :title="item.name ?? 'Zone'"
            :summary="zoneSummary(item, project.currency)"
          >
            <ScenarioField :path="[...path, 'name']" kind="text" label="Name" optional="None" />
            <ScenarioCheck :path="[...path, 'forbidden']" label="No cable may enter" />
            <template v-if="!item.forbidden">
              <ScenarioCheck :path="[...path, 'allowLand']" label="Cable may cross land here" />
              <ScenarioCheck :path="[...path, 'noBranchingUnits']" label="No branching units" />
              <div class="columns">
                <ScenarioField :path="[...path, 'cableCostFactor']" label="Cable price factor" unit="×" optional="1" />
                <ScenarioField
                  v-if="!item.noBranchingUnits"
                  :path="[...path, 'branchingUnitCost']"
                  kind="money"
                  label="Price of a unit"
                  optional="As elsewhere"
                />
              </div>
              <ZoneSeabed :zone="item" :path="path" />
            </template>
            <ShapeControls :path="[...path, 'geometry']" />
            <AttributeList :properties="item.properties" :name="item.name" />
          </ItemCard>
        </ItemList>
        <div><AppButton icon="plus" @click="drawZone">Draw a zone</AppButton></div>
      </ScenarioSection>

      <ScenarioSection title="Hazards" :paths="[['hazards']]" :summary="countOrNone(scenario.hazards)" starts-open>
        <p v-if="!scenario.hazards" class="hint">A risk that steers the route, and is kept apart from the bill.</p>
        <ItemList v-slot="{ item, path }" :items="scenario.hazards" :path="['hazards']">
          <ItemCard :path="path" icon="hazard" :title="item.name" :summary="hazardSummary(item, project.currency)">
            <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
            <ScenarioCheck :path="[...path, 'forbidden']" label="No cable may enter" />
            <div class="columns">
              <ScenarioField :path="[...path, 'bufferKm']" label="Buffer" unit="km" optional="None" />
              <ScenarioField
                v-if="!item.forbidden"
                :path="[...path, 'penaltyPerKm']"
                kind="money"
                label="Risk inside"
                unit="/km"
                optional="None"
              />
            </div>
            <ShapeControls :path="[...path, 'geometry']" />
            <AttributeList :properties="item.properties" :name="item.name" />
          </ItemCard>
        </ItemList>
        <AppMenu icon="plus" :items="hazardShapes">Draw a hazard</AppMenu>
      </ScenarioSection>

      <ScenarioSection
        title="Existing cables and pipelines"
        :paths="[['existingLines']]"
        :summary="countOrNone(scenario.existingLines)"
      >
        <p v-if="!scenario.existingLines" class="hint">A line that costs money to cross, and is best not run beside.</p>
        <ItemList v-slot="{ item, path }" :items="scenario.existingLines" :path="['existingLines']">
          <ItemCard :path="path" icon="line" :title="item.name" :summary="lineSummary(item, project.currency)">
            <div class="columns">
              <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
              <SelectField
                label="Kind"
                :options="KINDS"
                :model-value="item.kind ?? 'cable'"
                @update:model-value="
                  (kind) => project.editScenario('Change kind', (draft) => setAt(draft, [...path, 'kind'], kind))
                "
              />
              <ScenarioField :path="[...path, 'crossingCost']" kind="money" label="Price of a crossing" optional="0" />
              <ScenarioField :path="[...path, 'separationDepths']" label="Keep away" unit="× depth" optional="0" />
              <ScenarioField
                v-if="item.separationDepths"
                :path="[...path, 'separationPenaltyPerKm']"
                kind="money"
                label="Risk when nearer"
                unit="/km"
                :optional="formatNumber(scenario.cable.costPerKm)"
              />
            </div>
            <LineJoins :line="item" :path="path" />
            <ShapeControls :path="[...path, 'geometry']" />
            <AttributeList :properties="item.properties" :name="item.name" />
          </ItemCard>
        </ItemList>
        <AppMenu icon="plus" :items="lineKinds">Draw a line</AppMenu>
      </ScenarioSection>

      <SeabedMapSection />
      <RasterSection :summary="countOrNone(scenario.hazardRasters)" />
    </template>
  </SidePanel>
</template>
