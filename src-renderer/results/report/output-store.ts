import type { Paper, TaskId } from '@api';
import { defineStore } from 'pinia';
import { ref } from 'vue';
import { api, onEvent } from '../../project/api';
import { useTask } from '../../project/task';
import { preferences } from '../../settings/preferences';
import { showToast } from '../../ui/toasts';
import { useResults } from '../result-store';

/** Prints and exports the result on show. Each call says whether it went through. */
export const useOutputs = defineStore('outputs', () => {
  const results = useResults();
  const task = useTask('Exporting');
  const paper = ref<Paper>('A4');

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

  async function save(write: (task: TaskId, resultId: number) => Promise<string | null>): Promise<boolean> {
    const [id, stale] = [resultId(), results.summary?.stale];
    const path = id !== undefined && (await task.run((taskId) => write(taskId, id)));
    if (!path) return false;
    const caution = stale ? '\nIt shows the network from before your latest changes.' : '';
    showToast('success', `Saved ${path}${caution}`, { label: 'Show', run: () => api.showInFolder(path) });
    return true;
  }

  async function print(): Promise<boolean> {
    const id = resultId();
    return (
      id !== undefined &&
      Boolean(await task.run((taskId) => api.print(taskId, id, paper.value, preferences.reportsRouteLists)))
    );
  }

  return {
    ...{ task, paper, setPaper, resultId, print },
    savePdf: (): Promise<boolean> =>
      save((taskId, id) => api.savePdf(taskId, id, paper.value, preferences.reportsRouteLists)),
    exportFormat: (format: string): Promise<boolean> => save((taskId, id) => api.exportResult(taskId, id, format)),
    exportAll: (): Promise<boolean> => save(api.exportAll),
  };
});
