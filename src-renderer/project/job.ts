import type { JobId } from '@api';
import { CancelledError } from '@domain/errors';
import type { Progress } from '@domain/jobs';
import { onScopeDispose, shallowReactive } from 'vue';
import { api, onEvent } from './api';
import { timeLeft } from './time-left';

/** One long call at a time, with its progress. */
export interface WatchedJob {
  label: string;
  running: boolean;
  progress: Progress;
  /** In words, once the job has run long enough to tell. */
  timeLeft: string;
  /** Cancels any earlier run. Gives nothing where it was cancelled, and throws where it failed. */
  run<Output>(call: (job: JobId) => Promise<Output>): Promise<Output | undefined>;
  cancel(): void;
}

/** The jobs that the status bar shows while they run. */
export const listedJobs = shallowReactive(new Set<WatchedJob>());

/** With a label, the status bar shows its progress and a Cancel button. It is cancelled when its owner goes. */
export function useJob(label = ''): WatchedJob {
  let current: JobId | undefined;
  let startedMs = 0;
  const job: WatchedJob = shallowReactive({
    label,
    running: false,
    progress: { phase: label, fraction: 0 },
    timeLeft: '',

    async run(call) {
      job.cancel();
      const id = (current = crypto.randomUUID());
      startedMs = performance.now();
      Object.assign(job, { running: true, timeLeft: '', progress: { phase: label || 'Starting', fraction: 0 } });
      try {
        const output = await call(id);
        return current === id ? output : undefined;
      } catch (error) {
        if (current !== id || error instanceof CancelledError) return undefined;
        throw error;
      } finally {
        if (current === id) [current, job.running] = [undefined, false];
      }
    },

    cancel() {
      if (current) void api.cancel(current);
      current = undefined;
      job.running = false;
    },
  });

  onEvent('progress', ({ job: id, ...progress }) => {
    if (id !== current) return;
    job.progress = progress;
    // Reading grids comes before the work whose pace is judged.
    if (!progress.fraction) startedMs = performance.now();
    job.timeLeft = timeLeft((performance.now() - startedMs) / 1000, progress.fraction);
  });
  if (label) listedJobs.add(job);
  onScopeDispose(() => (job.cancel(), listedJobs.delete(job)));
  return job;
}
