<script setup lang="ts">
import type { Layer } from '@domain/scenario/scenario';
import { countOf, formatNumber } from '@domain/text/format';
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { activeTool, drawBounds, stopTool } from '../map/tools';
import { anchorLon } from '../map/view';
import AppButton from '../ui/AppButton.vue';
import AppIcon from '../ui/AppIcon.vue';
import AppPopover from '../ui/AppPopover.vue';
import SelectField from '../ui/SelectField.vue';
import { drawnNear } from './drawn-features';
import { searchFeatures, sortFeatures, type Order } from './feature-search';
import FeatureRows from './FeatureRows.vue';
import { useLayers } from './layer-store';
import LayerSettings from './LayerSettings.vue';
import LayerSwatch from './LayerSwatch.vue';
import { restingExtent } from './resting-extent';

/** Its `features` must stay the same for as long as this is mounted. */
const { layer } = defineProps<{ layer: Layer }>();
const { features } = layer;
const layers = useLayers();
const searchBox = useTemplateRef('searchBox');
const rows = useTemplateRef('rows');

const BOX_TOOL_ID = 'features';
const SCOPES = [
  ['all', 'All features'],
  ['view', 'On the map now'],
  ['selected', 'Selected'],
] as const;

const query = ref('');
const scope = ref<(typeof SCOPES)[number][0]>('all');
const order = shallowRef<Order>();

const sorted = computed(() => order.value && sortFeatures(features, order.value));
const found = computed(() => {
  const matches = searchFeatures(features, query.value);
  if (!sorted.value) return matches;
  const matching = new Set(matches);
  return sorted.value.filter((index) => matching.has(index));
});
const inScope = computed(() => {
  if (scope.value === 'view') return drawnNear(features, anchorLon.value).indicesIn(restingExtent.value);
  return scope.value === 'selected' ? layers.selected : undefined;
});
const listed = computed(() => (inScope.value ? found.value.filter((index) => inScope.value!.has(index)) : found.value));
const tally = computed(() =>
  listed.value.length < features.length
    ? `${formatNumber(listed.value.length)} of ${formatNumber(features.length)}`
    : countOf(features.length, 'feature'),
);
watch([query, scope, order], () => rows.value?.scrollToTop());
watch(
  () => layers.selected.size,
  (size) => !size && scope.value === 'selected' && (scope.value = 'all'),
);

/** The text is left selected, so that typing the next name replaces it. */
function selectFirst(): void {
  if (query.value.trim()) layers.select(listed.value.slice(0, 1));
  searchBox.value!.select();
}

async function selectInBox(): Promise<void> {
  if (activeTool.value?.id === BOX_TOOL_ID) return stopTool();
  const box = await drawBounds(BOX_TOOL_ID, 'the features to select');
  if (box && layers.inTable?.features === features) layers.select(drawnNear(features, anchorLon.value).indicesIn(box));
}

// A dialog that is closing hands the focus back first.
onMounted(() => setTimeout(() => searchBox.value?.focus()));
</script>

<template>
  <header class="row">
    <AppPopover>
      <template #trigger="{ toggle, open }">
        <AppButton class="name" variant="quiet" title="Colour and labels" :aria-expanded="open" @click="toggle">
          <LayerSwatch :layer="layer" />
          <span class="truncate">{{ layer.name }}</span>
          <AppIcon name="chevronDown" :size="14" />
        </AppButton>
      </template>
      <LayerSettings class="settings" :layer="layer" />
    </AppPopover>
    <input
      ref="searchBox"
      v-model="query"
      class="search control"
      type="search"
      aria-label="Search the layer"
      placeholder="Search; Enter selects"
      spellcheck="false"
      data-saved
      @keydown.enter="selectFirst"
    />
    <SelectField v-model="scope" class="scope" label="List" hide-label :options="SCOPES" />
    <span class="tally hint grow truncate" role="status">{{ tally }}</span>
    <AppButton
      icon="selectBox"
      label="Select in a box on the map"
      :pressed="activeTool?.id === BOX_TOOL_ID"
      @click="selectInBox"
    />
    <AppButton v-if="layers.selected.size" variant="quiet" @click="layers.select(layers.selected, false)"
      >Clear</AppButton
    >
    <AppButton
      :variant="layers.selected.size ? 'primary' : 'plain'"
      :disabled="!layers.selected.size"
      title="Make the selected features stations, hazards, zones or existing lines"
      @click="layers.askForUse(layer, layers.selected)"
    >
      {{ layers.selected.size ? `Use ${formatNumber(layers.selected.size)} as…` : 'Use selected as…' }}
    </AppButton>
    <AppButton icon="close" label="Close the table" @click="layers.showTable()" />
  </header>
  <FeatureRows ref="rows" v-model:order="order" :features="features" :listed="listed">
    <template #empty>
      <p class="none muted">
        {{ query.trim() ? `Nothing listed holds “${query.trim()}”.` : 'There is nothing to list.' }}
      </p>
    </template>
  </FeatureRows>
</template>

<style scoped>
header {
  --control-height: 28px;
  flex: none;
  padding: 5px 6px;
  border-bottom: 1px solid var(--border);
}
header .name {
  flex: 0 1 auto;
  min-width: 0;
  max-width: 190px;
  color: var(--text);
  font-weight: 600;
}
.settings {
  width: 270px;
  padding: 14px;
}
.search {
  flex: 0 20 190px;
  min-width: 90px;
}
.scope {
  flex: 0 20 140px;
  min-width: 90px;
}
.tally {
  font-variant-numeric: tabular-nums;
}
.none {
  padding: 14px;
}
</style>
