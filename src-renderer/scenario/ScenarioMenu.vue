<script setup lang="ts">
import type { Command } from '@api';
import { computed, ref } from 'vue';
import { api } from '../project/api';
import { onCommand, runCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';
import { onDroppedFiles } from '../shell/dropped-files';
import AppMenu from '../ui/AppMenu.vue';
import type { IconName } from '../ui/icons';
import type { MenuItem } from '../ui/menu-item';
import { showToast } from '../ui/toasts';
import ScenarioDetailsDialog from './ScenarioDetailsDialog.vue';

const project = useProject();
const importing = useJob('Importing the scenario');
const exporting = useJob('Exporting the scenario');
const renaming = ref(false);
const nameOf = ({ name }: { name?: string }): string => name || 'Untitled scenario';

async function importFiles(paths: string[]): Promise<void> {
  for (const path of paths) {
    if (await importing.run((job) => api.importScenario(job, path))) await runCommand('zoomToFit');
  }
}

onDroppedFiles('scenario', importFiles);
onCommand('importScenario', async () => importFiles(await api.chooseFiles('scenario')));
onCommand('newScenario', () => api.edit({ kind: 'addScenario' }));
onCommand('duplicateScenario', () => api.edit({ kind: 'duplicateScenario', id: project.scenarioId }));
onCommand('renameScenario', () => (renaming.value = true));
onCommand('deleteScenario', async () => {
  const name = nameOf(project.scenario);
  await api.edit({ kind: 'deleteScenario', id: project.scenarioId });
  showToast('info', `Deleted "${name}". Undo brings it back.`);
});
onCommand('exportScenario', async () => {
  const path = await exporting.run((job) => api.exportScenario(job, project.scenarioId));
  if (path) showToast('success', `Exported to ${path}`, { label: 'Show', run: () => api.showInFolder(path) });
});

const item = (label: string, icon: IconName, command: Command): MenuItem => ({
  label,
  icon,
  run: () => runCommand(command),
});

const items = computed((): MenuItem[] => {
  const scenarios = project.state?.scenarios ?? [];
  return [
    ...scenarios.map(({ id, scenario }): MenuItem => ({
      label: nameOf(scenario),
      icon: id === project.scenarioId ? 'check' : undefined,
      run: () => api.openScenario(id),
    })),
    { ...item('New scenario', 'plus', 'newScenario'), startsGroup: true },
    item('Duplicate', 'copy', 'duplicateScenario'),
    item('Rename and describe…', 'edit', 'renameScenario'),
    { ...item('Delete', 'trash', 'deleteScenario'), disabled: scenarios.length < 2 },
    { ...item('Import a scenario file…', 'import', 'importScenario'), startsGroup: true },
    item('Export as a scenario file…', 'export', 'exportScenario'),
  ];
});
</script>

<template>
  <AppMenu variant="quiet" :label="`Scenario: ${nameOf(project.scenario)}`" :items="items">
    <span class="name truncate">{{ nameOf(project.scenario) }}</span>
  </AppMenu>
  <ScenarioDetailsDialog v-if="renaming" @close="renaming = false" />
</template>

<style scoped>
.name {
  max-width: 240px;
  color: var(--text);
  font-weight: 600;
}
</style>
