<script setup lang="ts">
import { formatMoney, formatNumber } from '@domain/text/format';
import type { CableType } from '@domain/scenario/scenario';
import { useProject } from '../project/project-store';
import { addItem } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ItemList from '../scenario/ItemList.vue';
import { unusedName } from '../scenario/names';
import ScenarioField from '../scenario/ScenarioField.vue';
import AppButton from '../ui/AppButton.vue';

const project = useProject();
const PATH = ['cable', 'types'];

const summaryOf = ({ maxDepthM, costPerKm }: CableType): string =>
  `${maxDepthM === undefined ? 'deeper' : `to ${formatNumber(maxDepthM)} m`} · ${formatMoney(costPerKm, project.currency)}`;

function add(): Promise<void> {
  const { types = [], costPerKm } = project.scenario.cable;
  const maxDepthM = Math.min(12_000, Math.max(0, ...types.map((type) => type.maxDepthM ?? 0)) + 1000);
  return addItem('Add cable type', PATH, { name: unusedName('Type', types), maxDepthM, costPerKm });
}
</script>

<template>
  <ItemList v-slot="{ item, path }" :items="project.scenario.cable.types" :path="PATH">
    <ItemCard :path="path" icon="line" :title="item.name" :summary="summaryOf(item)">
      <div class="columns">
        <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
        <ScenarioField :path="[...path, 'costPerKm']" kind="money" label="Price" unit="/km" />
        <ScenarioField :path="[...path, 'maxDepthM']" label="Used down to" unit="m" optional="Any depth" />
        <ScenarioField :path="[...path, 'slackPercent']" label="Its own slack" unit="%" optional="As elsewhere" />
        <ScenarioField :path="[...path, 'tonnesPerKm']" label="Weight" unit="t/km" optional="Not known" />
      </div>
    </ItemCard>
  </ItemList>
  <div><AppButton icon="plus" @click="add">Add a type by depth</AppButton></div>
</template>
