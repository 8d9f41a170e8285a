<script setup lang="ts">
import { formatMoneyShort } from '@domain/text/format';
import type { Station } from '@domain/scenario/scenario';
import AttributeList from '../layers/AttributeList.vue';
import type { Path } from '../project/paths';
import { useProject } from '../project/project-store';
import ItemCard from '../scenario/ItemCard.vue';
import ScenarioField from '../scenario/ScenarioField.vue';
import MoveToSea from './MoveToSea.vue';

const { path, priceLabel = 'Price' } = defineProps<{ station: Station; path: Path; priceLabel?: string }>();
const project = useProject();
</script>

<template>
  <ItemCard
    :path="path"
    icon="station"
    :title="station.name"
    :summary="formatMoneyShort(station.cost, project.currency)"
  >
    <MoveToSea v-bind="{ station, path }" />
    <div class="columns">
      <ScenarioField :path="[...path, 'name']" kind="text" label="Name" />
      <ScenarioField :path="[...path, 'cost']" kind="money" :label="priceLabel" />
      <ScenarioField :path="[...path, 'lat']" kind="lat" label="Latitude" />
      <ScenarioField :path="[...path, 'lon']" kind="lon" label="Longitude" />
    </div>
    <slot />
    <AttributeList :properties="station.properties" :name="station.name" />
  </ItemCard>
</template>
