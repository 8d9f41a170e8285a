<script setup lang="ts">
import type { GridFacts, SourceContent, SourceSummary } from '@api';
import { normaliseBounds, type Bounds } from '@domain/geo/geodesy';
import { fileNameOf } from '@domain/text/format';
import type { GridOptions } from '@domain/scenario/scenario';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { viewBounds } from '../map/view';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';
import AppButton from '../ui/AppButton.vue';
import AppDialog from '../ui/AppDialog.vue';
import AppNotice from '../ui/AppNotice.vue';
import CheckField from '../ui/CheckField.vue';
import FoldSection from '../ui/FoldSection.vue';
import ProgressBar from '../ui/ProgressBar.vue';
import BoundsFields from './BoundsFields.vue';
import GridFactList from './GridFactList.vue';
import GridOptionFields from './GridOptionFields.vue';

const { path, content } = defineProps<{
  path: string;
  content: SourceContent;
  /** Files that wait their turn. */ waiting: number;
}>();
const emit = defineEmits<{ imported: [source: SourceSummary]; skip: []; close: [] }>();
const project = useProject();
const [inspecting, importing] = [useJob(), useJob()];
const facts = shallowRef<GridFacts>();
const failure = ref('');
const options = shallowRef<GridOptions>({});
const crop = shallowRef<Bounds>();
const importButton = useTemplateRef('importButton');
const planningArea = computed(() => project.scenario.grid?.bounds);

function fail(error: Error): undefined {
  failure.value = error.message;
}

watch(
  options,
  async (_now, before) => {
    [failure.value, facts.value] = ['', undefined];
    facts.value = await inspecting
      .run((job) => api.inspectGrid(job, { path, content, options: options.value }))
      .catch(fail);
    if (!before) void nextTick(() => importButton.value?.$el.focus());
  },
  { immediate: true },
);

async function start(): Promise<void> {
  failure.value = '';
  const request = { path, content, options: options.value, crop: crop.value };
  const source = await importing.run((job) => api.importGrid(job, request)).catch(fail);
  if (source) emit('imported', source);
}
</script>

<template>
  <AppDialog :title="content === 'elevation' ? 'Import bathymetry' : 'Import a hazard raster'" @close="emit('close')">
    <h3 class="truncate" :title="path">{{ fileNameOf(path) }}</h3>
    <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
    <GridFactList v-if="facts" v-bind="{ facts, content }" />
    <template v-for="job in [inspecting, importing].filter(({ running }) => running)" :key="`${job === importing}`">
      <ProgressBar :fraction="job.progress.fraction" :label="job === importing ? 'Importing' : 'Reading'" />
      <p class="hint" role="status">{{ job.progress.phase }}…</p>
    </template>

    <fieldset :disabled="importing.running">
      <FoldSection v-if="facts" title="Crop" :summary="crop ? 'Part of the file' : 'The whole file'">
        <CheckField
          label="Keep only part of the file"
          :model-value="Boolean(crop)"
          @update:model-value="crop = $event ? facts.bounds : undefined"
        />
        <template v-if="crop">
          <BoundsFields :bounds="crop" :commit="(bounds) => (crop = bounds)" />
          <div class="row">
            <AppButton @click="crop = viewBounds()">What the map shows</AppButton>
            <AppButton v-if="planningArea" @click="crop = normaliseBounds(planningArea)">The planning area</AppButton>
          </div>
        </template>
      </FoldSection>
      <FoldSection
        :title="content === 'elevation' ? 'Units, sign and projection' : 'Variable and projection'"
        :summary="Object.values(options).some(Boolean) ? 'Changed' : 'As the file says'"
      >
        <GridOptionFields v-model="options" :content="content" />
      </FoldSection>
    </fieldset>

    <template #actions>
      <span v-if="waiting" class="hint grow">{{ waiting }} more to follow</span>
      <AppButton v-if="waiting && !importing.running" @click="emit('skip')">Skip</AppButton>
      <AppButton @click="importing.running ? importing.cancel() : emit('close')">Cancel</AppButton>
      <AppButton ref="importButton" variant="primary" :disabled="!facts || importing.running" @click="start"
        >Import</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
fieldset {
  --inset: 20px;
  min-width: 0;
  margin: 4px -20px -20px;
}
</style>
