<script setup lang="ts">
import { formatBytes, formatNumber } from '@domain/text/format';
import { MAX_LATITUDE, normaliseBounds, type Bounds } from '@domain/geo/geodesy';
import { computed } from 'vue';
import { drawBounds } from '../map/tools';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { useProblems } from '../problems/problems-store';
import { removeAt, setAt } from '../project/paths';
import { useProject } from '../project/project-store';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import AppButton from '../ui/AppButton.vue';
import BoundsFields from './BoundsFields.vue';
import { formatCell } from './format-cell';
import { usePlanningArea } from './planning-area';

const project = useProject();
const problems = useProblems();
const PATH = ['grid', 'bounds'];
const chosen = computed(() => project.scenario.grid?.bounds);
const bounds = usePlanningArea();

function setArea(area: Bounds): Promise<void> {
  const [west, south, east, north] = area.map((degrees) => Number(degrees.toFixed(5)));
  // A scenario writes longitudes up to 360.
  const turn = east > 360 ? 360 : 0;
  const stored = [west - turn, Math.max(-MAX_LATITUDE, south), east - turn, Math.min(MAX_LATITUDE, north)];
  return project.editScenario('Set planning area', (draft) => setAt(draft, PATH, stored));
}

async function draw(): Promise<void> {
  const area = await drawBounds('area', 'the planning area');
  if (area) await setArea(normaliseBounds(area));
}
</script>

<template>
  <ScenarioSection
    title="Planning area and resolution"
    :paths="[['grid']]"
    :summary="project.scenario.grid ? 'Set' : 'Automatic'"
  >
    <p class="muted">
      {{ chosen ? 'Cables stay inside this area.' : 'The area is chosen round the stations, with room for detours.' }}
    </p>
    <ProblemNotes :path="['grid']" />
    <ProblemNotes :path="PATH" />
    <BoundsFields v-if="bounds" :bounds="bounds" :commit="setArea" />
    <div class="row">
      <AppButton icon="area" @click="draw">Draw the area</AppButton>
      <AppButton v-if="chosen" @click="project.editScenario('Free planning area', (draft) => removeAt(draft, PATH))"
        >Make it automatic</AppButton
      >
    </div>
    <ScenarioField
      :path="['grid', 'cellKm']"
      label="Cell size"
      unit="km"
      optional="Automatic"
      hint="Halving it takes four times the memory and time."
    />
    <dl v-if="problems.grid" class="facts" :class="{ muted: !problems.upToDate }" aria-label="What a solve would use">
      <dt>Grid</dt>
      <dd>
        {{ formatNumber(problems.grid.columns) }} × {{ formatNumber(problems.grid.rows) }} cells of
        {{ formatCell(problems.grid.cellKm) }}
      </dd>
      <dt>Memory</dt>
      <dd>About {{ formatBytes(problems.grid.memoryBytes) }}</dd>
    </dl>
  </ScenarioSection>
</template>
