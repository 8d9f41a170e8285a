<script setup lang="ts">
import type { SourceSummary } from '@api';
import { formatBytes } from '@domain/text/format';
import { ref } from 'vue';
import { zoomToBounds } from '../map/view';
import { api } from '../project/api';
import AppButton from '../ui/AppButton.vue';
import { textCodec } from '../ui/codecs';
import ValueField from '../ui/ValueField.vue';
import { formatCell } from './format-cell';
import GridFactList from './GridFactList.vue';

defineProps<{ source: SourceSummary }>();
const used = defineModel<boolean>('used');
const open = ref(false);
</script>

<template>
  <section class="source card" :aria-label="source.name">
    <header class="row">
      <input v-model="used" type="checkbox" :aria-label="`Plan on ${source.name}`" title="Use in this scenario" />
      <div class="grow">
        <h3 class="truncate">{{ source.name }}</h3>
        <p class="hint truncate">{{ formatCell(source.cellKm) }} cells · {{ formatBytes(source.bytes) }}</p>
      </div>
      <AppButton icon="target" label="Show on the map" @click="zoomToBounds(source.bounds)" />
      <AppButton
        :icon="open ? 'chevronUp' : 'chevronDown'"
        label="Details"
        :aria-expanded="open"
        @click="open = !open"
      />
    </header>
    <div v-if="open" class="details stack">
      <ValueField
        label="Name"
        :value="source.name"
        :codec="textCodec"
        :commit="(name) => api.edit({ kind: 'renameSource', id: source.id, name })"
      />
      <GridFactList :facts="source" :content="source.content" />
      <p v-if="source.credit" class="hint selectable">{{ source.credit }}</p>
      <div>
        <AppButton icon="trash" @click="api.edit({ kind: 'deleteSource', id: source.id })"
          >Remove from the project</AppButton
        >
      </div>
    </div>
  </section>
</template>

<style scoped>
header {
  gap: 0;
  padding: 8px 6px 8px 12px;
}
header input {
  width: 15px;
  height: 15px;
  margin-right: 10px;
}
.details {
  padding: 0 12px 12px;
}
</style>
