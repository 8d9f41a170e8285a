<script setup lang="ts">
import type { LineGeometry } from '@domain/geo/geometry';
import { computed } from 'vue';
import { askForRoute } from '../imports/list-questions';
import { drawShape, pickPlace } from '../map/tools';
import ProblemNotes from '../problems/ProblemNotes.vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { addAndReveal, addItem, zoomToItem } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ItemList from '../scenario/ItemList.vue';
import { unusedName } from '../scenario/names';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import ShapeControls from '../scenario/ShapeControls.vue';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import type { MenuItem } from '../ui/menu-item';
import StationCard from './StationCard.vue';

const project = useProject();
const extend = computed(() => project.scenario.extend);

const JOINS = [
  {
    list: 'spareBranches',
    title: 'Spare branches',
    noun: 'Spare branch',
    priceLabel: 'Price of using it',
    note: 'Each takes one new cable.',
  },
  {
    list: 'stations',
    title: 'Its stations',
    noun: 'Existing station',
    priceLabel: 'Price for each cable',
    note: 'Each takes any number of new cables.',
  },
] as const;

const setLine = (name: string, geometry: LineGeometry): Promise<void> =>
  addAndReveal('Set the cable to extend', (draft) => ((draft.extend = { name, geometry }), ['extend']));

async function draw(): Promise<void> {
  const line = await drawShape('extend', 'LineString', 'the cable that exists');
  if (line) await setLine('Existing cable', line);
}

async function importLine(): Promise<void> {
  const [path] = await api.chooseFiles('route');
  const route = path && (await askForRoute(path, 'Use this route'));
  if (!route) return;
  const { name, lines } = route;
  await setLine(name, { type: 'MultiLineString', coordinates: lines.map(({ points }) => points) });
  zoomToItem(['extend']);
}

async function addJoin({ list, noun }: (typeof JOINS)[number]): Promise<void> {
  const place = await pickPlace('join', `Click the place of the ${noun.toLowerCase()}.`);
  if (!place || !extend.value) return;
  const join = { name: unusedName(noun, extend.value[list]), lon: place[0], lat: place[1], cost: 0 };
  await addItem(`Add ${noun.toLowerCase()}`, ['extend', list], join);
}

const sources: MenuItem[] = [
  { label: 'Draw it on the map', icon: 'line', run: draw },
  { label: 'Import its route…', icon: 'import', run: importLine },
];
</script>

<template>
  <ScenarioSection title="Extend a cable that exists" :paths="[['extend']]" :summary="extend?.name">
    <template v-if="extend">
      <div class="line">
        <ItemCard :path="['extend']" icon="line" :title="extend.name">
          <ProblemNotes :path="['extend', 'geometry']" />
          <div class="columns">
            <ScenarioField :path="['extend', 'name']" kind="text" label="Name" />
            <ScenarioField
              :path="['extend', 'newUnitCost']"
              kind="money"
              label="A new unit on it"
              optional="As elsewhere"
            />
          </div>
          <ShapeControls :path="['extend', 'geometry']" />
        </ItemCard>
      </div>
      <template v-for="join in JOINS" :key="join.list">
        <div class="row">
          <div class="grow">
            <h4>{{ join.title }}</h4>
            <p class="hint">{{ join.note }}</p>
          </div>
          <AppButton icon="plus" :label="`Add ${join.noun.toLowerCase()}`" @click="addJoin(join)" />
        </div>
        <ItemList v-slot="{ item, path }" :items="extend[join.list]" :path="['extend', join.list]">
          <StationCard :station="item" :path="path" :price-label="join.priceLabel" />
        </ItemList>
      </template>
    </template>
    <template v-else>
      <p class="muted">
        Join the regions to a cable that is already laid, at the cheapest of a new unit anywhere along it, a spare
        branch or one of its stations.
      </p>
      <AppMenu :items="sources" icon="plus">Add the cable</AppMenu>
    </template>
  </ScenarioSection>
</template>

<style scoped>
.line {
  margin: 0 -8px;
}
</style>
