<script setup lang="ts">
import type { ResultSummary } from '@api';
import { CHART_SCALES, PAPER_SIZES } from '@domain/files/outputs';
import { countOf, formatNumber } from '@domain/text/format';
import { ref, shallowRef, watch } from 'vue';
import { api } from '../../project/api';
import { useJob } from '../../project/job';
import ScenarioDetailsDialog from '../../scenario/ScenarioDetailsDialog.vue';
import { preferences } from '../../settings/preferences';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import AppNotice from '../../ui/AppNotice.vue';
import CheckField from '../../ui/CheckField.vue';
import ProgressBar from '../../ui/ProgressBar.vue';
import SelectField from '../../ui/SelectField.vue';
import AttributeChoice from '../documents/AttributeChoice.vue';
import { useInspection } from '../documents/inspection-store';
import JobProgress from '../JobProgress.vue';
import { useResults } from '../result-store';
import { useOutputs } from './output-store';
import PdfPages from './PdfPages.vue';

const { summary } = defineProps<{ summary: ResultSummary }>();
const emit = defineEmits<{ close: [] }>();
const outputs = useOutputs();
const job = useJob();
const results = useResults();
const inspection = useInspection();
const pdf = shallowRef<Uint8Array>();
const pageCount = ref(0);
const editsTitleBlock = ref(false);
const failure = ref('');
const papers = PAPER_SIZES.map((size) => [size, size] as const);
const scales = [
  [undefined, 'Scale to suit'] as const,
  ...CHART_SCALES.map((scale) => [scale, `1:${formatNumber(scale)}`] as const),
];

async function attempt(work: () => Promise<unknown>): Promise<void> {
  failure.value = '';
  await work().catch((error: Error) => (failure.value = error.message));
}

async function compose(): Promise<void> {
  pdf.value = undefined;
  pageCount.value = 0;
  const composed = await job.run((id) => api.reportPdf(id, summary.id, outputs.paper, outputs.parts));
  if (composed) pdf.value = composed;
}

const finish = (send: () => Promise<boolean>): Promise<void> => attempt(async () => (await send()) && emit('close'));

const inputs = [
  () => summary.id,
  () => outputs.paper,
  () => outputs.parts,
  ...(['name', 'description', 'titleBlock', 'crossingTable'] as const).map((key) => () => results.shown?.scenario[key]),
];
watch(inputs, () => attempt(compose), { immediate: true });
</script>

<template>
  <AppDialog
    :title="pdf && pageCount ? `Report: ${countOf(pageCount, 'page')}` : 'Report'"
    :width="1000"
    @close="emit('close')"
  >
    <div class="sheet">
      <AppNotice v-if="failure" kind="error">{{ failure }}</AppNotice>
      <AppNotice v-else-if="summary.stale" kind="warning">
        The scenario has changed since this network was worked out. The report shows the inputs as they were then.
      </AppNotice>
      <PdfPages v-if="pdf" :pdf="pdf" @counted="pageCount = $event" />
      <div v-else-if="job.running" class="waiting stack">
        <p class="muted">Composing the report…</p>
        <ProgressBar :fraction="job.progress.fraction" label="Composing the report" />
      </div>
    </div>
    <template #actions>
      <AppButton @click="editsTitleBlock = true">Title block…</AppButton>
      <AttributeChoice :crossings="inspection.documents?.crossings ?? []" label="Crossings…" />
      <SelectField
        class="paper"
        label="Paper"
        hide-label
        :options="papers"
        :model-value="outputs.paper"
        @update:model-value="outputs.setPaper($event!)"
      />
      <CheckField v-model="preferences.reportsRouteLists" class="lists" label="Position lists" />
      <CheckField v-model="preferences.reportsRouteCharts" class="lists" label="Route charts" />
      <SelectField
        v-if="preferences.reportsRouteCharts"
        v-model="outputs.chartScale"
        class="scale"
        label="Scale of the charts"
        hide-label
        :options="scales"
      />
      <span class="grow" />
      <JobProgress v-if="outputs.job.running" class="grow" :job="outputs.job" />
      <AppButton icon="print" :disabled="outputs.job.running" @click="finish(outputs.print)">Print…</AppButton>
      <AppButton icon="document" variant="primary" :disabled="outputs.job.running" @click="finish(outputs.savePdf)">
        Save as PDF…
      </AppButton>
    </template>
  </AppDialog>
  <ScenarioDetailsDialog v-if="editsTitleBlock" @close="editsTitleBlock = false" />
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
.waiting {
  width: 240px;
  margin: auto;
  text-align: center;
}
.lists {
  margin-left: 12px;
}
.scale {
  width: 130px;
}
.paper {
  width: 90px;
}
</style>
