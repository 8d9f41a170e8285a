<script setup lang="ts">
import type { SourceContent, SourceSummary } from '@api';
import { shallowRef } from 'vue';
import { zoomToBounds } from '../map/view';
import { api } from '../project/api';
import { onCommand } from '../project/commands';
import { useProject } from '../project/project-store';
import { onDroppedFiles } from '../shell/dropped-files';
import { useWorkspace } from '../shell/workspace-store';
import GridImportDialog from './GridImportDialog.vue';

const project = useProject();
const workspace = useWorkspace();
/** Files are shown one at a time. */
const queue = shallowRef<{ path: string; content: SourceContent }[]>([]);

function enqueue(paths: string[], content: SourceContent): void {
  queue.value = [...queue.value, ...paths.map((path) => ({ path, content }))];
}
onDroppedFiles('bathymetry', (paths) => enqueue(paths, 'elevation'));
onCommand('importBathymetry', async () => enqueue(await api.chooseFiles('bathymetry'), 'elevation'));
onCommand('importHazardRaster', async () => enqueue(await api.chooseFiles('hazardRaster'), 'values'));

function finish({ bounds, content }: SourceSummary): void {
  queue.value = queue.value.slice(1);
  zoomToBounds(bounds);
  if (content === 'elevation') workspace.showTab('seabed');
  else workspace.reveal(['hazardRasters', project.scenario.hazardRasters!.length - 1]);
}
</script>

<template>
  <GridImportDialog
    v-if="queue.length"
    :key="queue[0].path"
    v-bind="queue[0]"
    :waiting="queue.length - 1"
    @imported="finish"
    @skip="queue = queue.slice(1)"
    @close="queue = []"
  />
</template>
