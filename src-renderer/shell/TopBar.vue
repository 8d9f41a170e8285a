<script setup lang="ts">
import { computed, ref } from 'vue';
import ProblemMenu from '../problems/ProblemMenu.vue';
import { api } from '../project/api';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import SolveControl from '../results/SolveControl.vue';
import ScenarioMenu from '../scenario/ScenarioMenu.vue';
import SettingsDialog from '../settings/SettingsDialog.vue';
import ShortcutsDialog from '../settings/ShortcutsDialog.vue';
import AppButton from '../ui/AppButton.vue';
import AppMenu from '../ui/AppMenu.vue';
import type { MenuItem } from '../ui/menu-item';
import { showToast } from '../ui/toasts';
import AppLogo from './AppLogo.vue';

const project = useProject();
const dialog = ref<'settings' | 'shortcuts'>();
const repeatsName = computed(() => project.state?.name === project.scenario.name);

onCommand('undo', () => project.state?.undo && api.undo());
onCommand('redo', () => project.state?.redo && api.redo());
onCommand('projectSettings', () => (dialog.value = 'settings'));

async function saveCopy(how: 'saveCopy' | 'saveCopyToSend'): Promise<void> {
  const path = await api[how]();
  if (path) showToast('success', `Saved a copy as ${path}`, { label: 'Show', run: () => api.showInFolder(path) });
}

const items: MenuItem[] = [
  { label: 'Settings…', icon: 'settings', run: () => runCommand('projectSettings') },
  { label: 'Keyboard shortcuts', icon: 'keyboard', run: () => (dialog.value = 'shortcuts') },
  { label: 'Save a copy…', icon: 'copy', run: () => saveCopy('saveCopy'), startsGroup: true },
  { label: 'Save a copy to send…', icon: 'export', run: () => saveCopy('saveCopyToSend') },
  { label: 'Close project', icon: 'home', run: () => api.closeProject() },
];

const history = computed(() =>
  (['undo', 'redo'] as const).map((command) => {
    const verb = command === 'undo' ? 'Undo' : 'Redo';
    const step = project.state?.[command];
    return { command, label: step ? `${verb}: ${step}` : verb, disabled: !step };
  }),
);
</script>

<template>
  <header class="top-bar row">
    <button class="home" title="Close the project" aria-label="First screen" @click="api.closeProject()">
      <AppLogo :size="32" />
    </button>
    <h1 :class="repeatsName ? 'visually-hidden' : 'truncate'" :title="project.state?.path">
      {{ project.state?.name }}
    </h1>
    <span v-if="!repeatsName" class="muted" aria-hidden="true">/</span>
    <ScenarioMenu />
    <span class="rule" />
    <AppButton
      v-for="{ command, ...attributes } in history"
      :key="command"
      :icon="command"
      v-bind="attributes"
      @click="runCommand(command)"
    />
    <span class="grow" />
    <ProblemMenu />
    <SolveControl />
    <AppMenu icon="more" label="More" align="right" :items="items" />
    <SettingsDialog v-if="dialog === 'settings'" @close="dialog = undefined" />
    <ShortcutsDialog v-if="dialog === 'shortcuts'" @close="dialog = undefined" />
  </header>
</template>

<style scoped>
.top-bar {
  flex: 0 0 48px;
  padding: 0 10px 0 16px;
  border-bottom: 1px solid var(--border);
}
.home {
  display: flex;
  margin-right: 26px;
  border-radius: 7px;
}
h1 {
  max-width: 220px;
  color: var(--text-muted);
  font-size: 13px;
  font-weight: 400;
}
.rule {
  height: 20px;
  margin: 0 4px;
  border-left: 1px solid var(--border);
}
</style>
