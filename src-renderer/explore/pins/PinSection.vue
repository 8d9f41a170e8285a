<script setup lang="ts">
import { countOf, formatMoneyShort } from '@domain/text/format';
import { againstBaseline } from '@domain/result/wording';
import { computed } from 'vue';
import { pickPlace } from '../../map/tools';
import { useProject } from '../../project/project-store';
import { useInspection } from '../../results/documents/inspection-store';
import { endNames } from '../../results/labels';
import { useResults } from '../../results/result-store';
import { useSolver } from '../../results/solver-store';
import { onRevealed } from '../../scenario/revealing';
import AppButton from '../../ui/AppButton.vue';
import AppMenu from '../../ui/AppMenu.vue';
import type { MenuItem } from '../../ui/menu-item';
import { useExplore } from '../explore-store';
import TopicSection from '../TopicSection.vue';
import { usePins } from './pin-store';
import PinList from './PinList.vue';

const project = useProject();
const results = useResults();
const solver = useSolver();
const explore = useExplore();
const store = usePins();
const inspection = useInspection();

const count = computed(() => {
  const { stations = [], units = [], waypoints = [], topology = [] } = store.pins;
  return stations.length + units.length + waypoints.length + Math.sign(topology.length);
});
const withoutPins = computed(() => (results.stale ? undefined : results.result?.withoutPins));
const summary = computed(() => {
  if (!count.value) return 'What do you know better?';
  const price = withoutPins.value && results.result!.cost.total - withoutPins.value.cost;
  return `${countOf(count.value, 'pin')}${price === undefined ? '' : `, for ${formatMoneyShort(price, project.currency)}`}`;
});

const orElse = (items: MenuItem[], label: string): MenuItem[] =>
  items.length ? items : [{ label, disabled: true, run: () => {} }];

const stations = computed(() =>
  project.scenario.regions.flatMap(({ name: region, stations: candidates = [] }) =>
    candidates
      .filter(({ name }) => store.canPinStation(region, name) && !store.isStationPinned(region, name))
      .map(({ name }, i) => ({
        label: `${name} (${region})`,
        startsGroup: !i,
        run: () => store.toggleStation(region, name),
      })),
  ),
);

const units = computed(() =>
  (store.network?.nodes ?? [])
    .filter((node) => node.kind === 'branchingUnit' && store.canPinUnit(node))
    .flatMap((unit): MenuItem[] => [
      {
        label: `${unit.name}, where it is`,
        startsGroup: true,
        disabled: store.isUnitPinned(unit.name),
        run: () => store.toggleUnit(unit),
      },
      {
        label: `${unit.name}, somewhere else…`,
        run: async () => {
          const at = await pickPlace('pin', `Click where ${unit.name} must stand.`);
          if (at) await store.pinUnit(unit.name, at);
        },
      },
    ]),
);

const segments = computed(() =>
  (store.network?.cables ?? []).map((cable) => ({
    label: `${cable.name}: ${endNames(store.network!, cable)}`,
    run: async () => {
      inspection.singledOutId = cable.id;
      const at = await pickPlace('pin', `Click a place that ${cable.name} must pass.`);
      inspection.singledOutId = undefined;
      if (at) await store.addWaypoint(at, cable);
    },
  })),
);

onRevealed(
  ([field]) => field === 'pins',
  () => explore.show('pins'),
);
</script>

<template>
  <TopicSection v-if="results.shown || count" topic="pins" title="Pins" :summary="summary" :output="withoutPins">
    <p class="hint">Fix what you know, and the rest is optimised around it. A unit can also be dragged on the map.</p>
    <div v-if="store.editable" class="columns">
      <AppMenu :items="orElse(stations, 'No region has another candidate')">Pin a station</AppMenu>
      <AppMenu :items="orElse(units, 'There is no unit to pin')">Pin a unit</AppMenu>
      <AppMenu :items="orElse(segments, 'It needs a solved network')">Add a waypoint</AppMenu>
      <AppButton :disabled="Boolean(store.topologyObstacle || store.pins.topology)" @click="store.keepTopology">
        Keep this topology
      </AppButton>
    </div>
    <p v-if="store.editable && store.topologyObstacle" class="hint">{{ store.topologyObstacle }}</p>
    <template v-if="count">
      <PinList />
      <output v-if="withoutPins" class="selectable" aria-label="Price of the pins">
        Beside the best network with no pins, this one {{ againstBaseline(results.result!, withoutPins) }}.
      </output>
      <AppButton v-else-if="!results.optimum && !solver.job.running" icon="play" @click="solver.solve()"
        >Solve around the pins</AppButton
      >
      <AppButton v-if="count > 1 && store.editable" @click="store.release(['pins'], 'Release all pins')"
        >Release all</AppButton
      >
    </template>
  </TopicSection>
</template>

<style scoped>
.columns :deep(.popover > .button) {
  flex: 1;
}
</style>
