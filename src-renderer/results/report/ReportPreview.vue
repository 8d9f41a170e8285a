<script setup lang="ts">
import type { ResultSummary } from '@api';
import { PAPER_SIZES } from '@domain/files/outputs';
import { ref, watch } from 'vue';
import { api } from '../../project/api';
import { useJob } from '../../project/job';
import { preferences } from '../../settings/preferences';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppNotice from '../../ui/AppNotice.vue';
import CheckField from '../../ui/CheckField.vue';
import ProgressBar from '../../ui/ProgressBar.vue';
import SelectField from '../../ui/SelectField.vue';
import JobProgress from '../JobProgress.vue';
import { useOutputs } from './output-store';

const { summary } = defineProps<{ summary: ResultSummary }>();
const emit = defineEmits<{ close: [] }>();
const outputs = useOutputs();
const job = useJob();
const html = ref<string>();
const failure = ref('');
const papers = PAPER_SIZES.map((size) => [size, size] as const);

async function attempt(work: () => Promise<unknown>): Promise<void> {
  failure.value = '';
  await work().catch((error: Error) => (failure.value = error.message));
}

async function compose(): Promise<void> {
  const composed = await job.run((id) => api.reportHtml(id, summary.id, outputs.paper, preferences.reportsRouteLists));
  html.value = composed ?? html.value;
}

const finish = (send: () => Promise<boolean>): Promise<void> => attempt(async () => (await send()) && emit('close'));

watch([() => summary.id, () => outputs.paper, () => preferences.reportsRouteLists], () => attempt(compose), {
  immediate: true,
});
</script>

<template>
  <AppDialog title="Report" :width="920" @close="emit('close')">
    <div class="sheet">
      <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
      <AppNotice v-else-if="summary.stale" kind="warning">
        The scenario has changed since this network was worked out. The report shows the inputs as they were then.
      </AppNotice>
      <iframe v-if="html" title="Report preview" sandbox="" :srcdoc="html" />
      <div v-else-if="job.running" class="waiting stack">
        <p class="muted">Composing the report…</p>
        <ProgressBar :fraction="job.progress.fraction" label="Composing the report" />
      </div>
    </div>
    <template #actions>
      <span class="muted" aria-hidden="true">Paper</span>
      <SelectField
        class="paper"
        label="Paper"
        hide-label
        :options="papers"
        :model-value="outputs.paper"
        @update:model-value="outputs.setPaper($event!)"
      />
      <CheckField v-model="preferences.reportsRouteLists" class="lists" label="Add the route position lists" />
      <span class="grow" />
      <JobProgress v-if="outputs.job.running" class="grow" :job="outputs.job" />
      <AppButton icon="print" :disabled="outputs.job.running" @click="finish(outputs.print)">Print…</AppButton>
      <AppButton icon="document" variant="primary" :disabled="outputs.job.running" @click="finish(outputs.savePdf)">
        Save as PDF…
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
  height: calc(100vh - 160px);
  margin: 0 -20px -20px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}
.sheet .notice {
  padding-inline: 20px;
  border-radius: 0;
}
iframe {
  flex: 1;
  min-height: 0;
  border: 0;
}
.waiting {
  width: 240px;
  margin: auto;
  text-align: center;
}
.lists {
  margin-left: 12px;
}
.paper {
  width: 90px;
}
</style>
