<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useKeys } from '../shell/keys';
import { useFoundPlaceLayer } from './found-place';
import { nameListText } from './name-list';
import NameListDialog from './NameListDialog.vue';
import PlaceSearch from './PlaceSearch.vue';

const search = useTemplateRef('search');
useFoundPlaceLayer();
useKeys({ '/': () => search.value?.focus() });
</script>

<template>
  <div class="map-search">
    <PlaceSearch ref="search" action="show" label="Find a place" />
    <NameListDialog v-if="nameListText !== undefined" :names="nameListText" @close="nameListText = undefined" />
  </div>
</template>

<style scoped>
.map-search {
  width: 140px;
}
.map-search :deep(input:not(:focus)) {
  border-color: transparent;
}
</style>
