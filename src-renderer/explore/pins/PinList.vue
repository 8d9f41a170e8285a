<script setup lang="ts">
import { countOf, listOf } from '@domain/text/format';
import { computed } from 'vue';
import { zoomToPlace } from '../../map/view';
import { useProblems } from '../../problems/problems-store';
import type { Path } from '../../project/paths';
import ScenarioField from '../../scenario/ScenarioField.vue';
import AppButton from '../../ui/AppButton.vue';
import AppNotice from '../../ui/AppNotice.vue';
import { usePins } from './pin-store';

const store = usePins();
const problems = useProblems();

const rows = computed((): { path: Path; name: string; detail: string; at?: number[] }[] => {
  const { stations = [], units = [], waypoints = [], topology = [] } = store.pins;
  return [
    ...stations.map(({ region, station }, i) => ({
      path: ['pins', 'stations', i],
      name: station,
      detail: `${store.hasTwoLandings(region) ? 'A' : 'The'} station of ${region}`,
    })),
    ...units.map(({ name, lon, lat }, i) => ({
      path: ['pins', 'units', i],
      name,
      detail: 'Branching unit',
      at: [lon, lat],
    })),
    ...waypoints.map(({ lon, lat, side }, i) => ({
      path: ['pins', 'waypoints', i],
      name: `Waypoint ${i + 1}`,
      detail: side ? `On the way to ${listOf(side)}` : 'On the nearest segment',
      at: [lon, lat],
    })),
    ...(topology.length
      ? [
          {
            path: ['pins', 'topology'],
            name: 'Topology',
            detail: `What each of ${countOf(topology.length, 'segment')} joins`,
          },
        ]
      : []),
  ];
});
</script>

<template>
  <ul class="stack choices" aria-label="Pins">
    <li v-for="{ path, name, detail, at } in rows" :key="path.join()" class="card stack">
      <div class="row">
        <div class="grow">
          <button v-if="at" class="name link" title="Show on the map" @click="zoomToPlace(at, 0)">{{ name }}</button>
          <p v-else class="name">{{ name }}</p>
          <p class="hint">{{ detail }}</p>
        </div>
        <AppButton v-if="store.editable" variant="quiet" :aria-label="`Release ${name}`" @click="store.release(path)">
          Release
        </AppButton>
      </div>
      <div v-if="at" class="columns">
        <ScenarioField :path="[...path, 'lat']" kind="lat" unit="latitude" :label="`Latitude of ${name}`" hide-label />
        <ScenarioField
          :path="[...path, 'lon']"
          kind="lon"
          unit="longitude"
          :label="`Longitude of ${name}`"
          hide-label
        />
      </div>
      <AppNotice v-for="{ message } in problems.within(path)" :key="message" kind="error">{{ message }}</AppNotice>
    </li>
  </ul>
</template>

<style scoped>
.card {
  gap: 6px;
  padding: 6px 8px 8px 10px;
  border-radius: 8px;
  overflow-wrap: anywhere;
}
.name {
  font-weight: 600;
}
</style>
