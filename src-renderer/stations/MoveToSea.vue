<script setup lang="ts">
import { InputError } from '@domain/errors';
import { reliefOf } from '@domain/scenario/reliefs';
import type { Station } from '@domain/scenario/scenario';
import { ref, watchEffect } from 'vue';
import { toPlace } from '../map/view';
import { useProblems } from '../problems/problems-store';
import { api } from '../project/api';
import type { Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { moveStation } from '../scenario/item-edits';
import { useUsedSources } from '../seabed/used-sources';
import AppButton from '../ui/AppButton.vue';
import { nearestWater } from './nearest-water';

/** A click on a map of a whole ocean easily lands too far inland. This mends that in one more. */
const { station, path } = defineProps<{ station: Station; path: Path }>();
const project = useProject();
const problems = useProblems();
const sources = useUsedSources();
const stranded = ref(false);

watchEffect(async () => {
  stranded.value =
    problems.at(path).length > 0 && ((await api.elevationAt([station.lon, station.lat]))?.elevationM ?? 0) > 0;
});

async function move(): Promise<void> {
  const ids = sources.value.map(({ id }) => id);
  const water = await nearestWater([station.lon, station.lat], async (bounds, stepDeg) =>
    (await api.elevationWindows(bounds, stepDeg, ids)).slice(reliefOf(project.scenario) ? 0 : 1),
  );
  if (!water) throw new InputError(`The bathymetry shows no sea anywhere near "${station.name}".`);
  await moveStation(path, toPlace(water));
}
</script>

<template>
  <AppButton v-if="stranded" icon="coast" @click="move">Move it to the nearest shore</AppButton>
</template>
