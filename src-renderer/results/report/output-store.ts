import type { Paper, JobId } from '@api';
import type { ReportParts } from '@domain/files/outputs';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { api, onEvent } from '../../project/api';
import { useJob } from '../../project/job';
import { preferences } from '../../settings/preferences';
import { showToast } from '../../ui/toasts';
import { useResults } from '../result-store';

/** Prints and exports the result on show. Each call says whether it went through. */
export const useOutputs = defineStore('outputs', () => {
  const results = useResults();
  const job = useJob('Exporting');
  const paper = ref<Paper>('A4');
  /** What suits one route need not suit the next, so it is not remembered. */
  const chartScale = ref<number>();
  watch(
    () => results.summary?.scenarioId,
    () => (chartScale.value = dxfCrs.value = undefined),
  );
  const dxfCrs = ref<string>();
  const parts = computed((): ReportParts => ({
    routeLists: preferences.reportsRouteLists,
    routeCharts: preferences.reportsRouteCharts,
    chartScale: chartScale.value,
  }));

  onEvent('settings', (settings) => (paper.value = settings.paper));
  void api.settings().then((settings) => (paper.value = settings.paper));

  async function setPaper(next: Paper): Promise<void> {
    paper.value = next;
    await api.changeSettings({ paper: next });
  }

  /** The id of the result to print or export. Where there is none, it says so. */
  function resultId(): number | undefined {
    if (!results.summary) showToast('info', 'There is no result yet. Choose Solve first.');
    return results.summary?.id;
  }

  async function save(write: (job: JobId, resultId: number) => Promise<string | null>): Promise<boolean> {
    const id = resultId();
    const stale = results.summary?.stale;
    const path = id !== undefined && (await job.run((jobId) => write(jobId, id)));
    if (!path) return false;
    const caution = stale ? '\nIt shows the network from before your latest changes.' : '';
    showToast('success', `Saved ${path}${caution}`, { label: 'Show', run: () => api.showInFolder(path) });
    return true;
  }

  async function print(): Promise<boolean> {
    const id = resultId();
    return id !== undefined && Boolean(await job.run((jobId) => api.print(jobId, id, paper.value, parts.value)));
  }

  return {
    ...{ job, paper, chartScale, dxfCrs, parts, setPaper, resultId, print },
    savePdf: (): Promise<boolean> => save((jobId, id) => api.savePdf(jobId, id, paper.value, parts.value)),
    exportFormat: (format: string): Promise<boolean> =>
      save((jobId, id) => api.exportResult(jobId, id, format, dxfCrs.value)),
    exportAll: (): Promise<boolean> => save((jobId, id) => api.exportAll(jobId, id, dxfCrs.value)),
  };
});
