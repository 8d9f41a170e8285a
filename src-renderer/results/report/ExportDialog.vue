<script setup lang="ts">
import type { ExportFormat, ResultSummary } from '@api';
import { computed, shallowRef } from 'vue';
import { api } from '../../project/api';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppIcon from '../../ui/AppIcon.vue';
import { moveFocus } from '../../ui/roving-focus';
import JobProgress from '../JobProgress.vue';
import DxfSystemField from './DxfSystemField.vue';
import { useOutputs } from './output-store';

const { summary } = defineProps<{ summary: ResultSummary }>();
const emit = defineEmits<{ close: [] }>();
const outputs = useOutputs();
const formats = shallowRef<ExportFormat[]>([]);
void api.exportFormats(summary.id).then((found) => (formats.value = found));

const choices = computed(() => [
  { label: 'Report (PDF)', send: outputs.savePdf },
  ...formats.value.map(({ id, label }) => ({ label, send: () => outputs.exportFormat(id) })),
]);

async function finish(send: () => Promise<boolean>): Promise<void> {
  if (await send()) emit('close');
}
</script>

<template>
  <AppDialog :title="`Export ${summary.name}`" :width="440" @close="emit('close')">
    <ul class="card" aria-label="Formats" @keydown="moveFocus">
      <li v-for="{ label, send } in choices" :key="label">
        <button class="row" :disabled="outputs.job.running" @click="finish(send)">
          <span class="grow">{{ label }}</span><AppIcon name="export" class="muted" />
        </button>
      </li>
    </ul>
    <DxfSystemField v-model="outputs.dxfCrs" />
    <template #actions>
      <JobProgress v-if="outputs.job.running" class="grow" :job="outputs.job" />
      <AppButton v-else icon="folder" variant="primary" @click="finish(outputs.exportAll)">
        Export all to a folder…
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
ul {
  overflow: hidden;
}
li + li {
  border-top: 1px solid var(--border);
}
li button {
  width: 100%;
  height: 32px;
  padding: 0 12px;
  outline-offset: -3px;
}
li button:hover:enabled {
  background: var(--surface-hover);
}
li button:disabled {
  opacity: 0.45;
}
</style>
