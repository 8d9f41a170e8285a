import type { AnalysisRequest } from '@api';
import { reactive } from 'vue';
import { api } from '../project/api';
import { useTask, type Task } from '../project/task';
import { useResults } from '../results/result-store';

/** A question put to the result on show. Its answer is kept with that result, and goes into its report. */
export interface Study {
  kind: AnalysisRequest['kind'];
  task: Task;
  /** Of the latest run. */
  resultId?: number;
  failure: string;
  run(request: AnalysisRequest): Promise<void>;
  remove(): Promise<void>;
}

export function useStudy(kind: Study['kind'], label: string): Study {
  const results = useResults();
  const study: Study = reactive({
    kind,
    task: useTask(label),
    failure: '',

    async run(request: AnalysisRequest) {
      const resultId = (study.resultId = results.shown!.id);
      study.failure = '';
      try {
        const stored = await study.task.run((id) => api.analyse(id, resultId, request));
        if (stored) results.update(stored);
      } catch (error) {
        study.failure = (error as Error).message;
      }
    },

    remove: async () => results.update(await api.removeAnalysis(results.shown!.id, kind)),
  });
  return study;
}

/** Opens one network of a study as a result of its own, with its documents and report. */
export async function openNetwork(from: 'alternatives' | 'sweep', index: number): Promise<void> {
  const results = useResults();
  results.show(await api.adopt(results.shown!.id, from, index));
  results.showView('summary');
}
