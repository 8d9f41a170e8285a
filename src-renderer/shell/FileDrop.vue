<script setup lang="ts">
import { nextTick, ref } from 'vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import EmptyState from '../ui/EmptyState.vue';
import { dropKindOf, handOverFiles } from './dropped-files';

const project = useProject();
const dragging = ref(false);

addEventListener('dragenter', ({ dataTransfer }) => (dragging.value = dataTransfer?.types.includes('Files') ?? false));
addEventListener('dragover', (event) => dragging.value && event.preventDefault());
addEventListener('drop', async (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  dragging.value = false;
  if (!files.length) return;
  event.preventDefault();
  const paths = files.map((file) => window.seabranch.pathForFile(file)).filter(Boolean);
  if (!paths.length) throw new Error('Save the file to a folder first, then drop it here.');
  const kinds = await Promise.all(paths.map(dropKindOf));
  const [kind] = kinds;
  if (kind === 'project') return api.openProject(paths[0]);
  if (!project.state && !(await api.newProject())) return;
  await nextTick();
  return handOverFiles(
    kind,
    paths.filter((_, i) => kinds[i] === kind),
  );
});
</script>

<template>
  <div v-if="dragging" class="veil" @dragleave="dragging = false">
    <EmptyState icon="import" title="Drop to import">
      Bathymetry, a station list, a layer of hazards, a scenario or a project.
    </EmptyState>
  </div>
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
