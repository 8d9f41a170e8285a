<script setup lang="ts">
import { fileNameOf } from '@domain/text/format';
import { computed } from 'vue';
import { api } from '../project/api';
import { useJob } from '../project/job';
import { useProject } from '../project/project-store';
import { useSettings } from '../settings/settings';
import AppButton from '../ui/AppButton.vue';
import { showToast } from '../ui/toasts';

const project = useProject();
const settings = useSettings();
const taking = useJob('Taking from your grid of the world');
const hasArea = computed(() => project.scenario.regions.length > 0 || Boolean(project.scenario.grid?.bounds));

async function take(): Promise<void> {
  const source = await taking.run((job) => api.takeFromWorldGrid(job));
  if (source)
    showToast('success', [`The project now holds its part of ${source.name}.`, ...source.warnings].join('\n'));
}
</script>

<template>
  <div v-if="settings?.worldGrid" class="offer stack">
    <AppButton icon="raster" :disabled="!hasArea || taking.running" @click="take">
      Take this area from your world grid
    </AppButton>
    <p class="hint">
      Copies what lies round the stations from {{ fileNameOf(settings.worldGrid.path) }} into the project.
      {{ hasArea ? '' : 'Place them first.' }}
    </p>
  </div>
</template>

<style scoped>
.offer {
  gap: 5px;
  margin: 6px 0;
  overflow-wrap: anywhere;
}
</style>
