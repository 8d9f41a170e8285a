<script setup lang="ts">
import { describeBudgetLine } from '@domain/result/owning-lines';
import { PRESETS } from '@domain/scenario/presets';
import { countOf } from '@domain/text/format';
import { computed } from 'vue';
import type { Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { addAndReveal } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ItemList from '../scenario/ItemList.vue';
import { unusedName } from '../scenario/names';
import ScenarioField from '../scenario/ScenarioField.vue';
import ScenarioSection from '../scenario/ScenarioSection.vue';
import AppButton from '../ui/AppButton.vue';

const project = useProject();
const lines = computed(() => project.scenario.budget ?? []);

/** It goes above the percentages, so that a contingency covers it. */
const add = (): Promise<void> =>
  addAndReveal('Add budget line', (draft) => {
    const budget = (draft.budget ??= []);
    const place = budget.findLastIndex(({ percent }) => percent === undefined) + 1;
    budget.splice(place, 0, { name: unusedName('Line', budget), fixed: 0 });
    return ['budget', place];
  });

const addUsual = (): Promise<void> =>
  project.editScenario('Add budget', (draft) => (draft.budget = structuredClone(PRESETS.engineering.prices.budget)));

const move = (path: Path, by: number): Promise<void> =>
  addAndReveal('Move budget line', ({ budget }) => {
    const from = path[1] as number;
    budget!.splice(from + by, 0, ...budget!.splice(from, 1));
    return ['budget', from + by];
  });
</script>

<template>
  <ScenarioSection
    title="Budget"
    :paths="[['budget']]"
    :summary="lines.length ? countOf(lines.length, 'line') : 'None'"
  >
    <p class="hint">Added to the network’s cost. They never move a route.</p>
    <ItemList v-slot="{ item, path }" :items="lines" :path="['budget']">
      <ItemCard :path="path" icon="coins" :title="item.name" :summary="describeBudgetLine(item, project.currency)">
        <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
        <div class="columns">
          <ScenarioField :path="[...path, 'fixed']" kind="money" label="Once" optional="None" />
          <ScenarioField :path="[...path, 'perKm']" kind="money" label="By seabed" unit="/km" optional="None" />
          <ScenarioField :path="[...path, 'perStation']" kind="money" label="For each station" optional="None" />
          <ScenarioField :path="[...path, 'percent']" label="Of all above it" unit="%" optional="None" />
        </div>
        <div class="row">
          <AppButton :disabled="item === lines[0]" @click="move(path, -1)">Move up</AppButton>
          <AppButton :disabled="item === lines.at(-1)" @click="move(path, 1)">Move down</AppButton>
        </div>
      </ItemCard>
    </ItemList>
    <div class="row wrap">
      <AppButton icon="plus" @click="add">Add a line</AppButton>
      <AppButton v-if="!lines.length" @click="addUsual">Add the usual lines</AppButton>
    </div>
  </ScenarioSection>
</template>
