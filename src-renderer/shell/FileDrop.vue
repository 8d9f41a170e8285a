<script setup lang="ts">
import type { FilePurpose } from '@api';
import { fileNameOf, listOf } from '@domain/text/format';
import { nextTick, ref, shallowRef } from 'vue';
import { whileReading } from '../imports/file-reading';
import { listQuestion } from '../imports/list-questions';
import ListDialog from '../imports/ListDialog.vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import EmptyState from '../ui/EmptyState.vue';
import { showToast } from '../ui/toasts';
import { handOverFiles, type Purpose } from './dropped-files';
import PurposeDialog from './PurposeDialog.vue';

const ONE_AT_A_TIME: Purpose[] = ['stationList', 'route'];

const project = useProject();
const dragging = ref(false);
/** Dropped files, while the user is asked what the first of them holds. */
const undecided = shallowRef<{ path: string; purposes: FilePurpose[] }[]>();

async function importAs(purpose: Purpose, files = undecided.value!): Promise<unknown> {
  undecided.value = undefined;
  if (!project.state && !(await api.newProject())) return;
  await nextTick();
  const fitting = files.filter(({ purposes }) =>
    purposes.some((one) => one === (purpose === 'hazards' ? 'layer' : purpose)),
  );
  const taken = ONE_AT_A_TIME.includes(purpose) ? fitting.slice(0, 1) : fitting;
  const others = files.filter((file) => !taken.includes(file));
  if (others.length)
    showToast('info', `Drop ${listOf(others.map(({ path }) => fileNameOf(path)))} again once this import is done.`);
  const paths = taken.map(({ path }) => path);
  return handOverFiles(purpose, paths);
}

async function receive(paths: string[]): Promise<unknown> {
  if (!paths.length) throw new Error('Save the file to a folder first, then drop it here.');
  const projectPath = paths.find((path) => /\.seabranch$/i.test(path));
  if (projectPath) return api.openProject(projectPath);
  const files = [];
  for (const path of paths) {
    const purposes = await whileReading((job) => api.purposesOfFile(path, job));
    if (!purposes) return;
    files.push({ path, purposes });
  }
  const [{ purposes }] = files;
  return purposes.length > 1 ? (undecided.value = files) : importAs(purposes[0], files);
}

addEventListener('dragenter', ({ dataTransfer }) => (dragging.value = dataTransfer?.types.includes('Files') ?? false));
addEventListener('dragover', (event) => dragging.value && event.preventDefault());
addEventListener('drop', async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  dragging.value = false;
  if (!files.length) return;
  event.preventDefault();
  await receive(files.map((file) => window.seabranch.pathForFile(file)).filter(Boolean));
});
</script>

<template>
  <div v-if="dragging" class="veil" @dragleave="dragging = false">
    <EmptyState icon="import" title="Drop to import">
      Bathymetry, a station list, a layer, a route, a scenario or a project.
    </EmptyState>
  </div>
  <PurposeDialog
    v-if="undecided"
    :file-name="fileNameOf(undecided[0].path)"
    :purposes="undecided[0].purposes"
    @choose="importAs($event)"
    @close="undecided = undefined"
  />
  <ListDialog v-if="listQuestion" :key="listQuestion.path" :question="listQuestion" />
</template>

<style scoped>
.veil {
  position: fixed;
  z-index: 50;
  inset: 0;
  display: grid;
  place-items: center;
  outline: 2px dashed var(--accent);
  outline-offset: -16px;
  background: color-mix(in srgb, var(--surface) 88%, transparent);
}
.veil > * {
  pointer-events: none;
}
</style>
