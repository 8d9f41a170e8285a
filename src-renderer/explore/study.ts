import type { NetworkStudy, StudyRequest } from '@api';
import { reactive } from 'vue';
import { api } from '../project/api';
import { useJob, type WatchedJob } from '../project/job';
import { useResults } from '../results/result-store';

/** A study of the result on show. Its output is kept with that result, and goes into its report. */
export interface Study {
  kind: StudyRequest['kind'];
  job: WatchedJob;
  /** Of the latest run. */
  resultId?: number;
  failure: string;
  run(request: StudyRequest): Promise<void>;
  remove(): Promise<void>;
}

export function useStudy(kind: Study['kind'], label: string): Study {
  const results = useResults();
  const study: Study = reactive({
    kind,
    job: useJob(label),
    failure: '',

    async run(request: StudyRequest) {
      const resultId = (study.resultId = results.shown!.id);
      study.failure = '';
      try {
        const stored = await study.job.run((id) => api.runStudy(id, resultId, request));
        if (stored) results.update(stored);
      } catch (error) {
        study.failure = (error as Error).message;
      }
    },

    remove: async () => results.update(await api.removeStudy(results.shown!.id, kind)),
  });
  return study;
}

/** Opens one network of a study as a result of its own, with its documents and report. */
export async function openNetwork(from: NetworkStudy, index: number): Promise<void> {
  const results = useResults();
  results.show(await api.adopt(results.shown!.id, from, index));
  results.showView('summary');
}
