import type { JobRequest } from '@api';
import type { JobKind, JobOutput } from '@domain/jobs';
import { ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import { api } from './api';
import { useProject } from './project-store';
import { useJob } from './job';

const PAUSE_MS = 300;

/** Runs a job on the open scenario, and again after every edit, for as long as `request` gives one. */
export function useLiveJob<Kind extends JobKind>(
  label: string,
  request: () => JobRequest<Kind> | undefined,
): { output: ShallowRef<JobOutput<Kind> | undefined>; failure: Ref<string> } {
  const project = useProject();
  const job = useJob(label);
  const output = shallowRef<JobOutput<Kind>>();
  const failure = ref('');

  async function run(wanted: JobRequest<Kind>): Promise<void> {
    try {
      const found = await job.run((id) => api.runJob<Kind>(id, { scenarioId: project.scenarioId }, wanted));
      if (found) [output.value, failure.value] = [found, ''];
    } catch (error) {
      output.value = undefined;
      failure.value = (error as Error).message;
    }
  }

  watch([request, () => project.scenario], ([wanted, scenario], [, before], onCleanup) => {
    if (!wanted || scenario === before) [output.value, failure.value] = [undefined, ''];
    const timer =
      wanted && project.state ? setTimeout(() => run(wanted), scenario === before ? 0 : PAUSE_MS) : undefined;
    onCleanup(() => (clearTimeout(timer), job.cancel()));
  });
  return { output, failure };
}
