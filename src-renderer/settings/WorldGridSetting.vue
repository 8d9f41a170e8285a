<script setup lang="ts">
import { ref } from 'vue';
import { api } from '../project/api';
import { useJob } from '../project/job';
import AppButton from '../ui/AppButton.vue';
import AppNotice from '../ui/AppNotice.vue';
import { useSettings } from './settings';

const settings = useSettings();
const checking = useJob();
const failure = ref('');

async function choose(): Promise<void> {
  const [path] = await api.chooseFiles('bathymetry');
  if (!path) return;
  failure.value = '';
  try {
    const facts = await checking.run((job) => api.inspectGrid(job, { path, content: 'elevation' }));
    if (facts) await api.changeSettings({ worldGrid: path });
  } catch (error) {
    failure.value = (error as Error).message;
  }
}
</script>

<template>
  <p class="muted">
    If you have the whole GEBCO or ETOPO grid, name it here. The Seabed tab then copies what a project needs from it in
    one click.
  </p>
  <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
  <div class="row">
    <output class="grow truncate" aria-label="Your grid of the world" :title="settings?.worldGrid?.path">
      {{ checking.running ? 'Reading the file…' : (settings?.worldGrid?.path ?? 'None') }}
    </output>
    <span v-if="settings?.worldGrid?.isFromEnvironment" class="hint">Set by SEABRANCH_WORLD_GRID</span>
    <template v-else>
      <AppButton v-if="settings?.worldGrid" @click="api.changeSettings({ worldGrid: null })">Forget</AppButton>
      <AppButton icon="folder" :disabled="checking.running" @click="choose">Choose…</AppButton>
    </template>
  </div>
</template>
