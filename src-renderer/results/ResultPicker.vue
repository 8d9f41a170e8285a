<script setup lang="ts">
import type { ResultSummary } from '@api';
import { computed, ref } from 'vue';
import { api } from '../project/api';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppMenu from '../ui/AppMenu.vue';
import { textCodec } from '../ui/codecs';
import type { MenuItem } from '../ui/menu-item';
import SelectField from '../ui/SelectField.vue';
import ValueField from '../ui/ValueField.vue';
import { describeSummary } from './labels';
import { useResults } from './result-store';

const { summary } = defineProps<{ summary: ResultSummary }>();
const results = useResults();
const renaming = ref(false);

const options = computed(() => results.all.map((each) => [each.id, describeSummary(each)] as const));
const rename = (name: string): unknown => api.edit({ kind: 'renameResult', id: summary.id, name });

const items: MenuItem[] = [
  { label: 'Rename result…', icon: 'edit', run: () => (renaming.value = true) },
  { label: 'Delete result', icon: 'trash', run: () => api.edit({ kind: 'deleteResult', id: summary.id }) },
];
</script>

<template>
  <div class="row">
    <SelectField
      class="grow"
      label="Stored result"
      hide-label
      :options="options"
      :model-value="summary.id"
      @update:model-value="results.show($event!)"
    />
    <AppMenu icon="more" label="Rename or delete this result" align="right" :items="items" />
    <AppDialog v-if="renaming" title="Rename result" :width="380" @close="renaming = false">
      <ValueField
        label="Name"
        :value="summary.name"
        :codec="textCodec"
        :commit="rename"
        @keydown.enter.prevent="renaming = false"
      />
      <template #actions><AppButton variant="primary" @click="renaming = false">Done</AppButton></template>
    </AppDialog>
  </div>
</template>
