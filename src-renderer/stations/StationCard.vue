<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import type { Station } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { useProblems } from '../problems/problems-store';
import type { Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { moveStation } from '../scenario/item-edits';
import ItemCard from '../scenario/ItemCard.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import AppButton from '../ui/AppButton.vue';
import MoveToSea from './MoveToSea.vue';

const { path, priceLabel = 'Price' } = defineProps<{ station: Station; path: Path; priceLabel?: string }>();
const project = useProject();
const problems = useProblems();
const looksSwapped = computed(() => problems.at(path).some(({ message }) => message.includes('latitude swapped')));
</script>

<template>
  <ItemCard
    :path="path"
    icon="station"
    :title="station.name"
    :summary="formatMoneyShort(station.cost, project.currency)"
  >
    <AppButton v-if="looksSwapped" icon="compare" @click="moveStation(path, [station.lat, station.lon])">
      Swap latitude and longitude
    </AppButton>
    <MoveToSea v-else v-bind="{ station, path }" />
    <div class="columns">
      <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
      <ScenarioField :path="[...path, 'cost']" kind="money" :label="priceLabel" />
      <ScenarioField :path="[...path, 'lat']" kind="lat" label="Latitude" />
      <ScenarioField :path="[...path, 'lon']" kind="lon" label="Longitude" />
    </div>
    <slot />
  </ItemCard>
</template>
