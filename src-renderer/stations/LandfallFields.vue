<script setup lang="ts">
import type { Station } from '@domain/scenario/scenario';
import { computed } from 'vue';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { removeAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import ScenarioField from '../scenario/ScenarioField.vue';
import AppButton from '../ui/AppButton.vue';
import { designLandfall, zoomToLandfall } from './landfall-edits';

/** Where a candidate's cables meet the sea. `path` is the candidate's. */
const { station, path } = defineProps<{ station: Station; path: Path }>();
const project = useProject();
const own = computed(() => [...path, 'landfall']);
const isHalfSet = computed(() => (station.landfall?.bearingDeg === undefined) !== !station.landfall?.straightKm);

const remove = (): Promise<void> => project.editScenario('Remove landfall', (draft) => removeAt(draft, own.value));
</script>

<template>
  <div v-if="station.landfall" class="stack" role="group" aria-label="Landfall">
    <div class="row">
      <h4 class="grow">Landfall</h4>
      <AppButton icon="target" label="Show the landfall" @click="zoomToLandfall(station, station.landfall)" />
      <AppButton icon="trash" label="Remove the landfall" @click="remove" />
    </div>
    <ProblemNotes :path="own" />
    <div class="columns">
      <ScenarioField :path="[...own, 'lat']" kind="lat" label="Manhole latitude" />
      <ScenarioField :path="[...own, 'lon']" kind="lon" label="Manhole longitude" />
      <ScenarioField :path="[...own, 'bearingDeg']" label="Bearing seawards" unit="°T" optional="Any" />
      <ScenarioField :path="[...own, 'straightKm']" label="Held for" unit="km" optional="None" />
    </div>
    <p class="hint">
      {{
        isHalfSet
          ? 'A straight needs both a bearing and a distance.'
          : 'On the map, drag the square to move the beach manhole, and the arrow to aim the straight.'
      }}
    </p>
  </div>
  <AppButton v-else icon="coast" @click="designLandfall(path, station)">Design its landfall</AppButton>
</template>
