import type { Watch as GridWatch } from '../../../bathymetry/grid-source';
import { CancelledError } from '../../../domain/errors';
import type { Progress } from '../../../domain/jobs';
import type { Draft } from '../../../domain/result/draft';
import type { Result } from '../../../domain/result/result';
import type { Events, JobId } from '../../api';

/** How long work reports, and learns that it is no longer wanted. */
export interface Watch {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onDraft?: (draft: Draft) => void;
  onNetwork?: (result: Result) => void;
}

const PROGRESS_INTERVAL_MS = 50;

export function throwIfCancelled({ signal }: Watch): void {
  if (signal?.aborted) throw new CancelledError();
}

/** For one of `count` equal parts of a piece of work. */
export const partOf = ({ signal, onProgress }: Watch, index: number, count: number): Watch => ({
  signal,
  onProgress: ({ phase, fraction }) => onProgress?.({ phase, fraction: (index + fraction) / count }),
});

/** For the readers of grids, which report only a fraction. */
export const inPhase = ({ signal, onProgress }: Watch, phase: string): GridWatch => ({
  signal,
  onProgress: (fraction) => onProgress?.({ phase, fraction }),
});

/** The calls that are running, by the names that their callers gave them. */
export class RunningJobs {
  private readonly running = new Map<AbortController, JobId>();

  constructor(private readonly report: (progress: Events['progress']) => void) {}

  async run<Value>(job: JobId, work: (watch: Watch) => Promise<Value>): Promise<Value> {
    const controller = new AbortController();
    const { signal } = controller;
    let last = { phase: '', at: 0 };
    const onProgress = ({ phase, fraction }: Progress): void => {
      if (signal.aborted || (phase === last.phase && performance.now() - last.at < PROGRESS_INTERVAL_MS)) return;
      last = { phase, at: performance.now() };
      this.report({ job, phase, fraction });
    };
    this.running.set(controller, job);
    try {
      return await work({ signal, onProgress });
    } catch (error) {
      throw signal.aborted ? new CancelledError() : error;
    } finally {
      this.running.delete(controller);
    }
  }

  cancel(job: JobId): void {
    for (const [controller, name] of this.running) if (name === job) controller.abort();
  }

  cancelAll(): void {
    for (const controller of this.running.keys()) controller.abort();
  }
}
